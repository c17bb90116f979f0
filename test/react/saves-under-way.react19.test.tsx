import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { Activity, StrictMode, useActionState, useLayoutEffect, useOptimistic, useState } from 'react';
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
const NOT_SAVED = new Error('A record may not have been saved, and another has been opened since.');

const withPublish =
  (name, value) =>
  ({ fields }) => (
    <>
      <Field field={fields.title} />
      <button name={name} value={value}>
        Publish
      </button>
    </>
  );

describe('a record that is switched while onSubmit is awaited', () => {
  function setUp() {
    const posts = [];
    const [slow, onError] = [slowHandler(), vi.fn()];
    function Editor({ id, title }) {
      const [lastResult, action] = useActionState(async (_, data: FormData) => {
        posts.push([id, data.get('title')]);
        return null;
      }, null);
      const form = useJaneForm(note, {
        defaultValues: { title },
        resetKey: id,
        onSubmit: slow.handler,
        onError,
        action,
        lastResult,
      });
      return (
        <Form form={form}>
          <Field field={form.fields.title} />
        </Form>
      );
    }
    const { rerender } = render(<Editor id={1} title="Ann" />, { wrapper: StrictMode });
    return { posts, slow, onError, open: (id, title) => rerender(<Editor id={id} title={title} />) };
  }

  it("does not give the last record's data to the next record's useActionState", async () => {
    const { posts, slow, onError, open } = setUp();
    await user.type(box('Title'), '!');
    await user.click(button('Send'));
    open(2, 'Bob');
    await slow.finish();
    expect(posts).toEqual([]);
    expect(onError.mock.calls).toEqual([[NOT_SAVED]]);
  });

  it('gives it to its own action, if that is a plain function', async () => {
    const [first, second, slow] = [vi.fn(), vi.fn(), slowHandler()];
    const { update } = renderForm(note, {
      defaultValues: { title: 'Ann' },
      resetKey: 1,
      onSubmit: slow.handler,
      action: first,
    });
    await user.click(button('Send'));
    update({ resetKey: 2, defaultValues: { title: 'Bob' }, action: second });
    await slow.finish();
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([1, 0]);
  });

  it('is posted although the next record has been refused meanwhile', async () => {
    const [first, slow] = [vi.fn(), slowHandler()];
    const { update, form } = renderForm(note, {
      defaultValues: { title: 'Ann' },
      resetKey: 1,
      onSubmit: slow.handler,
      action: first,
    });
    let result;
    act(() => void (result = form().submit()));
    update({ resetKey: 2, defaultValues: { title: 'Bob' }, action: vi.fn() });
    await user.click(button('Send'));
    act(() => form().setIssues({ title: 'Taken.' }));
    await slow.finish();
    await slow.finish();
    expect([await result, first.mock.calls.length]).toEqual([true, 1]);
  });
});

it('what onSubmit has refused is not posted, though the record is switched before it ends', async () => {
  const [action, slow] = [vi.fn(), slowHandler()];
  const { update, form } = renderForm(note, {
    defaultValues: { title: 'Ann' },
    resetKey: 1,
    onSubmit: slow.handler,
    action,
  });
  await user.click(button('Send'));
  act(() => form().setIssues({ title: 'Taken.' }));
  update({ resetKey: 2, defaultValues: { title: 'Bob' } });
  await slow.finish();
  expect(action).not.toHaveBeenCalled();
});

it("the last record's lastResult does not show in the next record's form", async () => {
  const slow = slowHandler();
  function Editor({ id, title }) {
    const [lastResult, action] = useActionState(slow.handler, null);
    const form = useJaneForm(note, { defaultValues: { title }, resetKey: id, action, lastResult });
    return (
      <Form form={form}>
        <Field field={form.fields.title} />
      </Form>
    );
  }
  const { rerender } = render(<Editor id={1} title="Ann" />);
  await user.click(button('Send'));
  rerender(<Editor id={2} title="Bob" />);
  await slow.finish({ issues: { title: 'Ann is taken.' } });
  expect(screen.queryByText('Ann is taken.')).toBeNull();
});

describe('what waits for an autosave', () => {
  it('posts the hidden id that the autosave has brought, and so makes no second record', async () => {
    const ids = [];
    const slow = slowHandler();
    let form;
    function Editor() {
      const [record, setRecord] = useState({ id: '', title: '' });
      form = useJaneForm(note, {
        defaultValues: record,
        async action(data) {
          ids.push(data.get('id'));
          await slow.handler();
          setRecord({ id: '7', title: data.get('title') as string });
        },
      });
      return (
        <Form form={form}>
          <input type="hidden" name="id" value={record.id} />
          <Field field={form.fields.title} />
        </Form>
      );
    }
    render(<Editor />, { wrapper: StrictMode });
    await user.type(box('Title'), 'A');
    act(() => void form.save());
    await user.type(box('Title'), 'B');
    await user.click(button('Send'));
    await slow.finish();
    await slow.finish();
    expect(ids).toEqual(['', '7']);
  });

  it('is reported, and not sent late, if another record is opened after the press', async () => {
    const [slow, onError] = [slowHandler(), vi.fn()];
    const { form, update, sent } = renderForm(note, {
      onError,
      defaultValues: { title: 'Ann' },
      resetKey: 1,
      onSubmit: slow.handler,
    });
    await user.type(box('Title'), ' L');
    act(() => void form().save());
    await user.type(box('Title'), 'ee');
    await user.click(button('Send'));
    update({ resetKey: 2, defaultValues: { title: 'Bob' } });
    await slow.finish();
    await slow.finish();
    expect(sent()).toEqual([{ title: 'Ann L' }]);
    expect(onError.mock.calls).toEqual([[NOT_SAVED]]);
  });

  it('does not publish what was typed after the press', async () => {
    const post = jane.form({ title: jane.field(), status: jane.choice(['draft', 'live']) });
    const slow = slowHandler();
    const { form, sent } = renderForm(post, {
      defaultValues: { title: '', status: 'draft' },
      onSubmit: slow.handler,
      view: withPublish('status', 'live'),
    });
    await user.type(box('Title'), 'Done');
    act(() => void form().save());
    await user.click(button('Publish'));
    await user.type(box('Title'), ' and ha');
    await slow.finish();
    await slow.finish();
    expect(sent()).toEqual([{ title: 'Done', status: 'draft' }]);
    expect(formMessage()).toBe('Something went wrong. Please try again.');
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

describe('an optimistic record that is taken back', () => {
  it.each(['throws', 'returns issues'])('leaves what was typed when onSubmit %s', async (how) => {
    const slow = slowHandler();
    function Editor() {
      const [record, setRecord] = useState({ title: 'Old' });
      const form = useJaneForm(note, {
        defaultValues: record,
        onError() {},
        async onSubmit(value) {
          setRecord(value);
          await slow.handler();
          setRecord(record);
          if (how === 'throws') throw new Error('Offline.');
          return { issues: { title: 'Too long.' } };
        },
      });
      return (
        <Form form={form}>
          <Field field={form.fields.title} />
        </Form>
      );
    }
    render(<Editor />, { wrapper: StrictMode });
    await user.type(box('Title'), ' and much more');
    await user.click(button('Send'));
    await slow.finish();
    expect(box('Title')).toHaveValue('Old and much more');
  });

  it('leaves what was typed when useOptimistic gives the defaults and the action is refused', async () => {
    const slow = slowHandler();
    const record = { title: 'Old' };
    function Editor() {
      const [shown, show] = useOptimistic(record);
      const form = useJaneForm(note, {
        defaultValues: shown,
        async action(data) {
          show({ title: data.get('title') as string });
          return slow.handler();
        },
      });
      return (
        <Form form={form}>
          <Field field={form.fields.title} />
        </Form>
      );
    }
    render(<Editor />, { wrapper: StrictMode });
    await user.type(box('Title'), ' and much more');
    await user.click(button('Send'));
    await slow.finish({ issues: { title: 'Too long.' } });
    expect(box('Title')).toHaveValue('Old and much more');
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

it('an edit stays with its row when the server sorts the saved rows and renumbers them', async () => {
  const team = jane.form({ people: jane.list(jane.group({ id: jane.field(), name: jane.field() })) });
  function Rows({ field }) {
    return useJaneList(field).rows.map(({ key, field }, at) => (
      <Field key={key} field={field.name} label={`Name ${at}`} />
    ));
  }
  const slow = slowHandler();
  const ann = { id: 'a', name: 'Ann', position: 0 };
  const bob = { id: 'b', name: 'Bob', position: 1 };
  const { form, update, sent } = renderForm(team, {
    defaultValues: { people: [ann, bob] },
    onSubmit: slow.handler,
    view: ({ fields }) => <Rows field={fields.people} />,
  });
  await user.clear(box('Name 0'));
  await user.type(box('Name 0'), 'Zo');
  act(() => void form().save());
  update({
    defaultValues: {
      people: [
        { ...bob, position: 0 },
        { ...ann, name: 'Zo', position: 1 },
      ],
    },
  });
  await slow.finish();
  await user.keyboard('e');
  act(() => void form().save());
  await slow.finish();
  expect(sent().at(-1).people).toEqual(
    expect.arrayContaining([
      { id: 'a', name: 'Zoe' },
      { id: 'b', name: 'Bob' },
    ]),
  );
});

it('a press that waits for a check is sent although its Activity is hidden meanwhile', async () => {
  const { check, calls } = slowCheck();
  const checked = jane.form({ title: jane.field().refineAsync(check as never) });
  const onSubmit = vi.fn();
  function Editor() {
    const form = useJaneForm(checked, { onSubmit });
    return (
      <Form form={form}>
        <Field field={form.fields.title} />
      </Form>
    );
  }
  const app = (mode) => (
    <Activity mode={mode}>
      <Editor />
    </Activity>
  );
  const { rerender } = render(app('visible'));
  await user.type(box('Title'), 'A');
  await user.click(button('Send'));
  await act(async () => rerender(app('hidden')));
  await act(async () => calls.forEach(({ answer }) => answer(true)));
  await act(async () => rerender(app('visible')));
  await act(async () => calls.forEach(({ answer }) => answer(true)));
  expect(onSubmit.mock.calls).toEqual([[{ title: 'A' }]]);
});

it("a button's own function calls off an earlier press that waits for a check", async () => {
  const { check, calls } = slowCheck();
  const remove = vi.fn();
  const { sent } = renderForm(jane.form({ title: jane.field().refineAsync(check as never) }), {
    view: ({ fields }) => (
      <>
        <Field field={fields.title} />
        <button formAction={remove}>Delete</button>
      </>
    ),
  });
  await user.type(box('Title'), 'A');
  await user.click(button('Send'));
  await user.click(button('Delete'));
  await act(async () => calls.forEach(({ answer }) => answer(true)));
  expect([remove.mock.calls.length, sent()]).toEqual([1, []]);
});

it("a layout effect that stores drafts keeps a record's draft when another record is opened", async () => {
  localStorage.clear();
  function useDraft(store, key) {
    useLayoutEffect(() => {
      const saved = localStorage.getItem(key);
      if (saved) store.setValues(JSON.parse(saved));
      let last = JSON.stringify(store.getState().value);
      return store.subscribe(() => {
        const { isDirty, value } = store.getState();
        const draft = JSON.stringify(value);
        if (!isDirty) localStorage.removeItem(key);
        else if (draft !== last) localStorage.setItem(key, draft);
        last = draft;
      });
    }, [store, key]);
  }
  function Editor({ id, title }) {
    const form = useJaneForm(note, { defaultValues: { title }, resetKey: id });
    useDraft(form.store, `note-${id}`);
    return (
      <Form form={form}>
        <Field field={form.fields.title} />
      </Form>
    );
  }
  const { rerender } = render(<Editor id={1} title="Ann" />, { wrapper: StrictMode });
  await user.type(box('Title'), ' Lee');
  expect(localStorage.getItem('note-1')).toContain('Ann Lee');
  rerender(<Editor id={2} title="Bob" />);
  rerender(<Editor id={1} title="Ann" />);
  expect(box('Title')).toHaveValue('Ann Lee');
});

it('a save that waits posts the inputs of a fieldset that isSubmitting had disabled', async () => {
  const slow = slowHandler();
  const action = vi.fn((_: FormData) => slow.handler());
  const { form } = renderForm(note, {
    action,
    view: ({ fields, isSubmitting }) => (
      <>
        <Field field={fields.title} />
        <fieldset disabled={isSubmitting}>
          <input name="folder" defaultValue="work" />
        </fieldset>
      </>
    ),
  });
  await user.type(box('Title'), 'A');
  act(() => void form().save());
  await user.type(box('Title'), 'B');
  await user.click(button('Send'));
  await slow.finish();
  await slow.finish();
  expect(action.mock.calls.map(([data]) => data.get('folder'))).toEqual(['work', 'work']);
});

it('a message that is sent while the last one, which reset the form, is on its way goes out too', async () => {
  const slow = slowHandler();
  const { form, sent } = renderForm(note, { onSubmit: () => (form().reset(), slow.handler()) });
  await user.type(box('Title'), 'Hi{Enter}');
  await user.type(box('Title'), 'There?{Enter}');
  await slow.finish();
  await slow.finish();
  expect(sent()).toEqual([{ title: 'Hi' }, { title: 'There?' }]);
});

it('a save that waits after an unmount goes to its own record', async () => {
  const slow = slowHandler();
  const action = vi.fn((_: FormData) => slow.handler());
  const { form, unmount } = renderForm(note, { action });
  await user.type(box('Title'), 'A');
  act(() => void form().save());
  await user.type(box('Title'), 'B');
  await user.click(button('Send'));
  unmount();
  await slow.finish();
  await slow.finish();
  expect(action.mock.calls.map(([data]) => data.get('title'))).toEqual(['A', 'AB']);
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

it('an action from the render of an earlier record still works while none of its saves is under way', () => {
  const { form, update } = renderForm(note, { resetKey: 1 });
  const { fill } = form();
  update({ resetKey: 2 });
  act(() => fill({ title: 'Bob' }));
  expect(box('Title')).toHaveValue('Bob');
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

describe('an optimistic record that is taken back', () => {
  it('leaves what was typed although another key of the record changed in between', async () => {
    const slow = slowHandler();
    const { update } = renderForm(note, {
      defaultValues: { title: 'Old' },
      onSubmit: slow.handler,
      onError() {},
    });
    await user.type(box('Title'), 'er');
    await user.click(button('Send'));
    update({ defaultValues: { title: 'Older' } });
    update({ defaultValues: { title: 'Older', starred: true } });
    update({ defaultValues: { title: 'Old' } });
    await slow.fail();
    expect(box('Title')).toHaveValue('Older');
  });

  it('leaves a row that was added', async () => {
    const slow = slowHandler();
    const tagged = jane.form({ tags: jane.list(jane.field()) });
    const { update, form } = renderForm(tagged, {
      view: () => null,
      defaultValues: { tags: ['a'] },
      onSubmit: slow.handler,
      onError() {},
    });
    act(() => form().fields.tags.append('b'));
    await user.click(button('Send'));
    update({ defaultValues: { tags: ['a', 'b'] } });
    update({ defaultValues: { tags: ['a'] } });
    await slow.fail();
    expect(form().store.getState().input).toEqual({ tags: ['a', 'b'] });
  });

  it('leaves what was typed when it is taken back after a retry', async () => {
    const slow = slowHandler();
    const { update } = renderForm(note, {
      defaultValues: { title: 'Old' },
      onSubmit: slow.handler,
      onError() {},
    });
    await user.type(box('Title'), 'er');
    for (let tries = 0; tries < 2; tries++) {
      await user.click(button('Send'));
      update({ defaultValues: { title: 'Older' } });
      await slow.fail();
      update({ defaultValues: { title: 'Old' } });
    }
    expect(box('Title')).toHaveValue('Older');
  });

  it('leaves what was typed when two saves fail and the record is fetched again after the second', async () => {
    const slow = slowHandler();
    const two = jane.form({ title: jane.field(), body: jane.field() });
    const { update, form } = renderForm(two, {
      defaultValues: { title: 'T', body: 'B' },
      onSubmit: slow.handler,
      onError() {},
    });
    await user.type(box('Title'), '1');
    act(() => void form().save());
    update({ defaultValues: { title: 'T1', body: 'B' } });
    await slow.fail();
    await user.type(box('Body'), '2');
    act(() => void form().save());
    update({ defaultValues: { title: 'T1', body: 'B2' } });
    await slow.fail();
    update({ defaultValues: { title: 'T', body: 'B' } });
    expect(form().store.getState().input).toEqual({ title: 'T1', body: 'B2' });
  });
});

describe('a press that waits for an autosave', () => {
  it('leaves the save that also waits to run when an edit calls the press off', async () => {
    const slow = slowHandler();
    const { form, sent } = renderForm(note, {
      onSubmit: slow.handler,
      view: withPublish('intent', 'publish'),
    });
    await user.type(box('Title'), 'One');
    act(() => void form().save());
    await user.click(button('Publish'));
    await user.type(box('Title'), ' two');
    act(() => void form().save());
    await slow.finish();
    await slow.finish();
    expect(sent()).toEqual([{ title: 'One' }, { title: 'One two' }]);
  });

  it("is called off by a button's own function", async () => {
    const [slow, calls] = [slowHandler(), []];
    const { form } = renderForm(note, {
      onSubmit: () => (calls.push('save'), slow.handler()),
      view: ({ fields }) => (
        <>
          <Field field={fields.title} />
          <button formAction={() => void calls.push('delete')}>Delete</button>
        </>
      ),
    });
    await user.type(box('Title'), 'One');
    act(() => void form().save());
    await user.click(button('Send'));
    await user.click(button('Delete'));
    await slow.finish();
    await slow.finish();
    expect(calls).toEqual(['save', 'delete']);
  });

  it('does not post an input that the person has had disabled meanwhile', async () => {
    const slow = slowHandler();
    function Notify() {
      const [isQuiet, setQuiet] = useState(false);
      return (
        <>
          <input aria-label="Tell nobody" type="checkbox" onChange={() => setQuiet(!isQuiet)} />
          <input name="notify" defaultValue="all@example.com" disabled={isQuiet} />
        </>
      );
    }
    const { form } = renderForm(note, {
      action: slow.handler,
      view: ({ fields }) => (
        <>
          <Field field={fields.title} />
          <Notify />
        </>
      ),
    });
    await user.type(box('Title'), 'One');
    act(() => void form().save());
    await user.click(box('Tell nobody'));
    await user.click(button('Send'));
    await slow.finish();
    await slow.finish();
    expect(slow.handler.mock.calls.map(([data]) => data.get('notify'))).toEqual(['all@example.com', null]);
  });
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
