import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import {
  box,
  button,
  Field,
  Form,
  formMessage,
  pause,
  renderForm,
  slowCheck,
  slowHandler,
} from './fields.js';

const note = jane.form({ title: jane.field() });
const named = jane.form({ name: jane.field() });
const defaultValues = { name: 'Ada' };

describe('when the saved record comes back as the defaults', () => {
  it('a box that was unticked meanwhile stays unticked, and the next save sends that', async () => {
    const { update, form, sent } = renderForm(jane.form({ news: jane.checkbox() }));
    await user.click(box('News'));
    await user.click(button('Send'));
    await user.click(box('News'));
    update({ defaultValues: sent()[0] });
    expect(box('News')).not.toBeChecked();
    expect(form().store.getState().isDirty).toBe(true);
    await user.click(button('Send'));
    expect(sent()).toEqual([{ news: true }, { news: false }]);
  });

  it('boxes keep their spelling and are clean', async () => {
    const { update, form, sent } = renderForm(
      jane.form({ name: jane.field(), price: jane.field().parse('numeric') }),
    );
    await user.type(box('Name'), 'Ada ');
    await user.type(box('Price'), '1.50{Enter}');
    update({ defaultValues: sent()[0] });
    expect(box('Name')).toHaveValue('Ada ');
    expect(box('Price')).toHaveValue('1.50');
    expect(form().store.getState().isDirty).toBe(false);
  });

  it('keeps what was typed while the first save gave the record its id, under a key that stays the same', async () => {
    const slow = slowHandler();
    let form;
    function Editor() {
      const [record, setRecord] = useState<{ id?: number; title: string }>({ title: '' });
      form = useJaneForm(note, {
        defaultValues: record,
        resetKey: 'new',
        async onSubmit(value) {
          await slow.handler();
          setRecord({ id: 7, ...value });
        },
      });
      return (
        <Form form={form}>
          <Field field={form.fields.title} />
        </Form>
      );
    }
    render(<Editor />, { wrapper: StrictMode });
    await user.type(box('Title'), 'Dear');
    act(() => void form.save());
    await user.type(box('Title'), ' Ann');
    await slow.finish();
    expect(box('Title')).toHaveValue('Dear Ann');
  });
});

it('text that a draft left out because it does not parse stays when the draft comes back', async () => {
  const claim = jane.form({ title: jane.field(), amount: jane.field().parse('numeric') });
  function Editor() {
    const [record, setRecord] = useState({});
    const form = useJaneForm(claim, {
      defaultValues: record,
      onDraft: async (values) => setRecord(await values),
    });
    return (
      <Form form={form}>
        <Field field={form.fields.title} />
        <Field field={form.fields.amount} />
        <button formNoValidate>Draft</button>
      </Form>
    );
  }
  render(<Editor />, { wrapper: StrictMode });
  await user.type(box('Title'), 'Taxi');
  await user.type(box('Amount'), '40 or 45, ask Bo');
  await user.click(button('Draft'));
  await pause();
  expect(box('Amount')).toHaveValue('40 or 45, ask Bo');
});

describe('a save that is undone after it has gone through', () => {
  it.each([
    ['returns nothing', () => {}],
    ['is async', async () => {}],
  ])('shows the restored record if the handler %s', async (_, onSubmit) => {
    const { update, form } = renderForm(note, { defaultValues: { title: 'Old' }, onSubmit });
    await user.type(box('Title'), 'er');
    await user.click(button('Send'));
    update({ defaultValues: { title: 'Older' } });
    await pause();
    expect(form().store.getState().isDirty).toBe(false);
    update({ defaultValues: { title: 'Old' } });
    expect(box('Title')).toHaveValue('Old');
  });
});

it('a branch that was saved keeps its text while another is chosen and saved', async () => {
  const payment = jane.variant('method', { bank: { iban: jane.field() }, cash: {} });
  const { update, form } = renderForm(payment, {
    view: () => null,
    defaultValues: { method: 'bank' },
    onSubmit: async () => {},
  });
  act(() => form().fields.bank.iban.setInput('DE89'));
  await act(() => form().save());
  update({ defaultValues: { method: 'bank', iban: 'DE89' } });
  act(() => form().fields.method.setInput('cash'));
  await act(() => form().save());
  update({ defaultValues: { method: 'cash' } });
  act(() => form().fields.method.setInput('bank'));
  expect(form().fields.bank.iban.getState().input).toBe('DE89');
});

it("A colleague's change back to a branch that a save had left is shown, and is not undone by the next PATCH", async () => {
  const order = jane.form({
    note: jane.field(),
    pay: jane.variant('method', { card: { number: jane.field() }, bank: { iban: jane.field() } }),
  });
  let changes;
  const { form, update, sent } = renderForm(order, {
    view: () => null,
    defaultValues: { note: 'a', pay: { method: 'card', number: '1111' } },
    onSubmit: async () => void (changes = form().getChanges()),
  });
  const { note, pay } = form().fields;
  act(() => (pay.method.setInput('bank'), pay.bank.iban.setInput('NO1')));
  await act(() => form().submit());
  update({ defaultValues: sent()[0] });
  update({ defaultValues: { note: 'a', pay: { method: 'card', number: '9999' } } });
  act(() => note.setInput('b'));
  await act(() => form().submit());
  expect(changes).toEqual({ note: 'b' });
});

describe('submit()', () => {
  it('is false during a save if a box was filled in with no event', async () => {
    const { form } = renderForm(named, { defaultValues, onSubmit: () => new Promise(() => {}) });
    await user.click(button('Send'));
    box('Name').value = 'Bo';
    expect(await act(() => form().submit())).toBe(false);
  });

  it('is false, and sends nothing, if the form is unmounted during a check', async () => {
    const { check } = slowCheck();
    const definition = jane.form({ name: jane.field().refineAsync(check) });
    const { form, sent, unmount } = renderForm(definition, { defaultValues });
    let result;
    act(() => void (result = form().submit()));
    unmount();
    expect(await result).toBe(false);
    expect(sent()).toEqual([]);
  });

  it('settles if it is called after the unmount and has a check to wait for', async () => {
    const definition = jane.form({ name: jane.field().refineAsync(async () => true) });
    const { form, unmount } = renderForm(definition, { defaultValues });
    unmount();
    expect(await form().submit()).toBeTypeOf('boolean');
  });

  it('is true if the form is unmounted during a save that goes through', async () => {
    let end;
    const onSubmit = () => new Promise((resolve) => (end = resolve));
    const { form, unmount } = renderForm(named, { defaultValues, onSubmit });
    let result;
    act(() => void (result = form().submit()));
    unmount();
    end();
    expect(await result).toBe(true);
  });

  it('is false if onSubmit calls setIssues, and the field gets the message and the focus', async () => {
    const onSubmit = async () => form().setIssues({ name: 'Taken.' });
    const { form } = renderForm(named, { defaultValues, onSubmit });
    expect(await act(() => form().submit())).toBe(false);
    expect(box('Name')).toHaveAccessibleDescription('Taken.');
    expect(box('Name')).toHaveFocus();
  });

  it('is true if onSubmit returns a record with issues of its own, which lastResult ignores too', async () => {
    const record = { issues: [{ id: 7, title: 'Bug' }] };
    const { form, update } = renderForm(named, { defaultValues, onSubmit: async () => record });
    expect(await act(() => form().submit())).toBe(true);
    update({ lastResult: record });
    expect(formMessage()).toBe('');
  });
});

describe('a lastResult beside onSubmit', () => {
  const issues = { name: 'Taken.' };

  it('that becomes null takes its message with it', async () => {
    const { update } = renderForm(named, { defaultValues });
    await user.click(button('Send'));
    update({ lastResult: { issues } });
    expect(box('Name')).toHaveAccessibleDescription('Taken.');
    update({ lastResult: null });
    expect(box('Name')).toBeValid();
  });

  it('that is equal is a new answer only after a submit, and with another object as its issues', async () => {
    const { update } = renderForm(named, { defaultValues, lastResult: { issues } });
    await user.type(box('Name'), '!');
    await user.click(button('Send'));
    update({ lastResult: { issues } });
    expect(box('Name')).toBeValid();
    update({ lastResult: { issues: { ...issues } } });
    expect(box('Name')).toHaveAccessibleDescription('Taken.');
    await user.type(box('Name'), '!');
    update({ lastResult: { issues: { ...issues } } });
    expect(box('Name')).toBeValid();
  });
});

describe('an inline async check that reads state', () => {
  const members = { red: [], blue: ['Ada'] };
  const asText = (isFree) => jane.form({ name: jane.field().refineAsync(isFree, { message: 'Taken.' }) });

  function setUp(define = asText) {
    const [asked, onSubmit, seen] = [vi.fn(), vi.fn(), vi.fn()];
    function App({ team }) {
      const isFree = async (name) => (await asked(team), !members[team].includes(name));
      const form = useJaneForm(define(isFree), { onSubmit });
      seen(form);
      return (
        <Form form={form}>
          <Field field={form.fields.name} />
        </Form>
      );
    }
    const { rerender } = render(<App team="red" />, { wrapper: StrictMode });
    return { asked, onSubmit, form: () => seen.mock.lastCall[0], join: (to) => rerender(<App team={to} />) };
  }

  it.each([
    ['on the field', asText],
    [
      'on the form',
      (isFree) =>
        jane.form({ name: jane.field() }).refineAsync(({ name }) => isFree(name), { message: 'No.' }),
    ],
    [
      'in a schema',
      (isFree) => {
        const validate = async (value) =>
          (await isFree(value)) ? { value } : { issues: [{ message: 'No.' }] };
        return jane.form({
          name: jane.field().schema({ '~standard': { version: 1, vendor: 'app', validate } }),
        });
      },
    ],
  ])('%s is asked again at submit, and refuses what had passed', async (_, define) => {
    const { join, onSubmit, form } = setUp(define);
    await user.type(box('Name'), 'Ada');
    join('blue');
    await user.click(button('Send'));
    expect(onSubmit).not.toHaveBeenCalled();
    expect(form().userMessage ?? form().fields.name.getState().userMessage).toMatch(/Taken|No/);
    join('red');
    await user.click(button('Send'));
    expect(onSubmit.mock.calls).toEqual([[{ name: 'Ada' }]]);
  });

  it('is asked once for a submit, though the submit renders the component, and not for a render', async () => {
    const { join, asked, onSubmit } = setUp();
    await user.type(box('Name'), 'Bo');
    asked.mockClear();
    join('blue');
    expect(asked).not.toHaveBeenCalled();
    await user.click(button('Send'));
    expect(asked.mock.calls).toEqual([['blue']]);
    expect(onSubmit).toHaveBeenCalledOnce();
  });

  it('is asked again if the state changed while its answer was on its way', async () => {
    const { join, asked, onSubmit } = setUp();
    let answer;
    await user.type(box('Name'), 'Ad');
    asked.mockImplementationOnce(() => new Promise((resolve) => (answer = resolve)));
    await user.type(box('Name'), 'a');
    join('blue');
    await user.click(button('Send'));
    await act(async () => answer());
    expect(box('Name')).toHaveAccessibleDescription('Taken.');
    expect(onSubmit).not.toHaveBeenCalled();
  });

  it('is asked again by validate()', async () => {
    const { join, form } = setUp();
    await user.type(box('Name'), 'Ada');
    join('blue');
    expect(await act(() => form().validate(form().fields.name))).toBe(false);
  });

  it('is not asked again while another field blocks the submit', async () => {
    const { join, asked } = setUp((isFree) =>
      jane.form({ name: jane.field().refineAsync(isFree), other: jane.field() }),
    );
    await user.type(box('Name'), 'Ada');
    asked.mockClear();
    join('blue');
    await user.click(button('Send'));
    expect(asked).not.toHaveBeenCalled();
  });

  it('is not asked again if its function is the same one', async () => {
    const isFree = vi.fn(async () => true);
    const { join, onSubmit } = setUp(() => asText(isFree));
    await user.type(box('Name'), 'Ada');
    isFree.mockClear();
    join('blue');
    await user.click(button('Send'));
    expect(isFree).not.toHaveBeenCalled();
    expect(onSubmit).toHaveBeenCalledOnce();
  });
});

it('a save() that waits beside a draft is sent after it', async () => {
  const draft = slowHandler();
  const { form, sent } = renderForm(jane.form({ title: jane.field() }), {
    onDraft: draft.handler,
    view: ({ fields }) => (
      <>
        <Field field={fields.title} />
        <button formNoValidate>Draft</button>
      </>
    ),
  });
  await user.type(box('Title'), 'A');
  await user.click(button('Draft'));
  await user.type(box('Title'), 'B');
  await user.click(button('Draft'));
  let result;
  act(() => void (result = form().save()));
  await draft.finish();
  await draft.finish();
  expect([await result, sent()]).toEqual([true, [{ title: 'AB' }]]);
});
