import { act, render, renderHook } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm, useJaneFormState, useJaneList } from 'jane-forms/react';
import { StrictMode } from 'react';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, NOT_SAVED, pause, renderForm, Select, slowHandler } from './fields.js';

const note = jane.form({ title: jane.field() });
const post = jane.form({ title: jane.field(), tags: jane.list(jane.field()) });
function Tags({ field }) {
  return useJaneList(field).rows.map((row, at) => (
    <Field key={row.key} field={row.field} label={`Tag ${at}`} />
  ));
}
const view = ({ fields }) => (
  <>
    <Field field={fields.title} />
    <Tags field={fields.tags} />
  </>
);
const first = { title: 'One', tags: ['news', 'sport'] };
const saved = { ...first, title: 'One!' };
const second = { title: 'Two', tags: ['sport', 'local'] };

describe('a record that is opened after a save shows its own rows', () => {
  it('if the handler returned no promise', async () => {
    const { update, sent } = renderForm(post, { view, defaultValues: first, resetKey: 1 });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: saved });
    await pause();
    update({ defaultValues: second, resetKey: 2 });
    await user.click(button('Send'));
    expect(sent()).toEqual([saved, second]);
  });

  it('if the handler has handed the record back and is still at work', async () => {
    const { handler, finish } = slowHandler();
    const { update, form } = renderForm(post, { view, defaultValues: first, resetKey: 1, onSubmit: handler });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: saved });
    update({ defaultValues: second, resetKey: 2 });
    await finish();
    expect(form().store.getState().input).toEqual(second);
  });

  it('if it has fewer rows', async () => {
    const { update, form } = renderForm(post, { view, defaultValues: first, resetKey: 1 });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: saved });
    update({ defaultValues: { title: 'Two', tags: ['sport'] }, resetKey: 2 });
    expect(form().store.getState().input.tags).toEqual(['sport']);
  });

  it('if the rows are groups that only resemble each other', async () => {
    const order = jane.form({
      title: jane.field(),
      lines: jane.list(jane.group({ item: jane.field(), count: jane.field() })),
    });
    const lines = [
      { item: 'Tea', count: '1' },
      { item: 'Jam', count: '2' },
    ];
    const next = {
      title: 'Two',
      lines: [
        { item: 'Rice', count: '2' },
        { item: 'Salt', count: '5' },
      ],
    };
    const { update, form } = renderForm(order, {
      view: ({ fields }) => <Field field={fields.title} />,
      defaultValues: { title: 'One', lines },
      resetKey: 1,
    });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: { title: 'One!', lines } });
    update({ defaultValues: next, resetKey: 2 });
    expect(form().store.getState().input).toEqual(next);
  });

  it('if the handler was awaited and has finished', async () => {
    const { update, form } = renderForm(post, {
      view,
      defaultValues: first,
      resetKey: 1,
      onSubmit: async () => {},
    });
    await user.type(box('Title'), '!{Enter}');
    update({ defaultValues: saved });
    await pause();
    update({ defaultValues: second, resetKey: 2 });
    expect(form().store.getState().input).toEqual(second);
  });
});

describe("a row's branch does not bring the last record's text", () => {
  const payer = jane.form({
    payments: jane.list(jane.variant('method', { card: { number: jane.field() }, cash: {} })),
  });
  function Payment({ row }) {
    const { value } = useJaneField(row.method);
    return (
      <>
        <Select field={row.method} label="Method" options={['card', 'cash']} />
        {value === 'card' && <Field field={row.card.number} label="Number" />}
      </>
    );
  }
  function Payments({ field }) {
    return useJaneList(field).rows.map((row) => <Payment key={row.key} row={row.field} />);
  }
  it.each([
    ['saved', true],
    ['not saved', false],
  ])('after a change of branch that was %s', async (_, saves) => {
    const cash = { payments: [{ method: 'cash' }] };
    const { update } = renderForm(payer, {
      view: ({ fields }) => <Payments field={fields.payments} />,
      defaultValues: { payments: [{ method: 'card', number: '4242' }] },
      resetKey: 'Ann',
      onSubmit: async () => {},
    });
    await user.selectOptions(box('Method'), 'cash');
    if (saves) {
      await user.click(button('Send'));
      update({ defaultValues: cash });
    }
    update({ defaultValues: cash, resetKey: 'Bob' });
    await user.selectOptions(box('Method'), 'card');
    expect(box('Number').value).toBe('');
  });
});

describe('a handler that goes on after another record has been opened', () => {
  async function saveAndLeave(afterwards, onError = undefined) {
    const slow = slowHandler();
    function Editor({ id, title }) {
      const form = useJaneForm(note, {
        defaultValues: { title },
        resetKey: [id],
        onError,
        onSubmit: () => slow.handler().then(() => afterwards(form)),
      });
      return (
        <Form form={form}>
          <Field field={form.fields.title} />
        </Form>
      );
    }
    const { rerender } = render(<Editor id={1} title="Ann" />, { wrapper: StrictMode });
    await user.type(box('Title'), '!{Enter}');
    rerender(<Editor id={2} title="Bob" />);
    await user.type(box('Title'), '?');
    await slow.finish();
    expect(box('Title')).toHaveValue('Bob?');
    expect(box('Title')).toBeValid();
  }

  it.each(['reset', 'setValues', 'fill'])('does not write to that record with %s', (name) =>
    saveAndLeave(({ [name]: action }) => action({ title: 'Ann!' })),
  );

  it.each(['setIssues', 'addIssues'])('is refused by %s, which the app hears of', async (name) => {
    const onError = vi.fn();
    await saveAndLeave((form) => form[name]({ title: 'Taken.' }), onError);
    expect(onError.mock.calls).toEqual([[NOT_SAVED]]);
  });

  it("gets its own record's changes", async () => {
    let changes;
    await saveAndLeave((form) => void (changes = form.getChanges()));
    expect(changes).toEqual({ title: 'Ann!' });
  });
});

it.each([undefined, null, false])('an action from a render whose resetKey was %s still works', (resetKey) => {
  const { form, update } = renderForm(note, { resetKey });
  const { fill } = form();
  update({ resetKey: 2 });
  act(() => fill({ title: 'Bob' }));
  expect(box('Title')).toHaveValue('Bob');
});

it('an upload that ends late reaches no later record, even one with the same key', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { form, update, onSubmit } = renderForm(note, { resetKey: 1, defaultValues: { title: 'Old' } });
  const { fill, submit } = form();
  update({ resetKey: 2 });
  act(() => fill({ title: 'Ann' }));
  expect([box('Title').value, await submit(), onSubmit.mock.calls]).toEqual(['Old', false, []]);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('resetKey'));
  update({ resetKey: 1 });
  act(() => fill({ title: 'Ann' }));
  expect(box('Title')).toHaveValue('Old');
  warn.mockRestore();
});

describe('a resetKey that was undefined or null', () => {
  it("keeps a new record's handler from resetting the record that is opened next", async () => {
    const slow = slowHandler();
    function Editor({ record }) {
      const form = useJaneForm(note, {
        defaultValues: record,
        resetKey: record.id,
        onSubmit: async () => form.reset(await slow.handler()),
      });
      return (
        <Form form={form}>
          <Field field={form.fields.title} />
        </Form>
      );
    }
    const { rerender } = render(<Editor record={{}} />, { wrapper: StrictMode });
    await user.type(box('Title'), 'Ann');
    await user.click(button('Send'));
    rerender(<Editor record={{ id: 7, title: 'Ann' }} />);
    rerender(<Editor record={{ id: 2, title: 'Bob' }} />);
    await slow.finish({ title: 'Ann' });
    expect(box('Title')).toHaveValue('Bob');
  });

  it('starts again for a record that shares the fields that were saved', async () => {
    const slow = slowHandler();
    const task = jane.form({ status: jane.choice(['open', 'done']), title: jane.field().optional() });
    const { update, form } = renderForm(task, { resetKey: undefined, onSubmit: slow.handler });
    act(() => form().fields.status.setInput('open'));
    act(() => void form().save());
    await user.type(box('Title'), 'New task');
    update({ resetKey: 2, defaultValues: { id: 2, status: 'open', title: 'Old task' } });
    await slow.finish();
    expect(box('Title')).toHaveValue('Old task');
  });

  it('starts again when another part of it changes', async () => {
    const grade = jane.form({ passed: jane.checkbox(), remark: jane.field().optional() });
    const { update } = renderForm(grade, {
      resetKey: [null, 1],
      defaultValues: { passed: false },
      onSubmit: async () => {},
    });
    await user.click(box('Passed'));
    await user.click(button('Send'));
    await user.type(box('Remark'), 'About Ann');
    update({ resetKey: [null, 2], defaultValues: { passed: true, remark: 'About Bob' } });
    expect(box('Remark')).toHaveValue('About Bob');
  });
});

describe("a button's value", () => {
  const review = jane.form({ verdict: jane.choice(['approve', 'reject']).nullable() });

  function Review({ record, onSubmit }) {
    const form = useJaneForm(review, { defaultValues: record, resetKey: record.id, onSubmit });
    return (
      <form {...form.formProps}>
        <button name="verdict" value="approve">
          Approve
        </button>
        <button>Save</button>
      </form>
    );
  }
  const press = (name) => user.click(button(name));

  it.each([
    ['has returned at once', () => undefined],
    ['is still at work', () => new Promise(() => {})],
  ])('is not sent for the next record if its own came back and the handler %s', async (_, reply) => {
    const sent = [];
    const onSubmit = (value) => (sent.push(value), reply());
    const { rerender } = render(<Review record={{ id: 1, verdict: null }} onSubmit={onSubmit} />);
    await press('Approve');
    rerender(<Review record={{ id: 1, verdict: 'approve' }} onSubmit={onSubmit} />);
    rerender(<Review record={{ id: 2, verdict: null }} onSubmit={onSubmit} />);
    await press('Save');
    expect(sent).toEqual([{ verdict: 'approve' }, { verdict: null }]);
  });
});

describe('a resetKey that comes round again', () => {
  beforeEach(() => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    return () => warn.mockRestore();
  });
  const expense = jane.form({ title: jane.field(), receiptUrl: jane.field().optional() });
  function reopen() {
    const hook = renderHook((isOpen) => useJaneForm(expense, { resetKey: isOpen }), { initialProps: true });
    const first = hook.result.current;
    hook.rerender(false);
    hook.rerender(true);
    const now = hook.result.current;
    act(() => now.fields.title.setInput('Hotel'));
    return { first, now };
  }
  it('an upload from a cancelled dialog stays out of the next opening', () => {
    const { first, now } = reopen();
    act(() => first.fill({ receiptUrl: '/taxi.pdf' }));
    expect(now.store.getState().value).toEqual({ title: 'Hotel' });
  });
  it('a late reset from the last opening leaves the next its text', () => {
    const { first, now } = reopen();
    act(() => first.reset());
    expect(now.store.getState().input.title).toBe('Hotel');
  });
});

it('getChanges of a record that was left does not give those of the next', () => {
  const contact = jane.form({ name: jane.field() });
  const hook = renderHook((record) => useJaneForm(contact, { defaultValues: record, resetKey: record.id }), {
    initialProps: { id: 1, name: 'Ada' },
  });
  const first = hook.result.current;
  hook.rerender({ id: 2, name: 'Grace' });
  act(() => hook.result.current.fields.name.setInput('Grace Hopper'));
  expect(first.getChanges()).toEqual({});
});

it('getChanges() can be read in a render that opens another record', () => {
  const contact = jane.form({ name: jane.field() });
  function Count({ form }) {
    return <output>{useJaneFormState(form, () => Object.keys(form.getChanges()).length)}</output>;
  }
  function App({ record }) {
    return <Count form={useJaneForm(contact, { defaultValues: record, resetKey: record.id })} />;
  }
  const { rerender, getByRole } = render(<App record={{ id: 1, name: 'Ada' }} />);
  rerender(<App record={{ id: 2, name: 'Bob' }} />);
  expect(getByRole('status').textContent).toBe('0');
});
