import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { Activity, StrictMode, useActionState, useLayoutEffect, useOptimistic, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { Autosave } from '../../stories/forms/article/article.js';
import { box, button, Field, Form, formMessage, renderForm, slowCheck } from './fields.js';

const note = jane.form({ title: jane.field() });
const NOT_SAVED = new Error('A record was not saved, and another has been opened since.');
const pause = () => act(() => new Promise((resolve) => setTimeout(resolve, 20)));

/** A handler that is still at work until `finish` is called. */
function slowHandler() {
  const waiting = [];
  return {
    handler: () => new Promise((answer) => waiting.push(answer)),
    async finish(reply?) {
      await act(async () => waiting.shift()?.(reply));
      await pause();
    },
  };
}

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
      view: ({ fields }) => (
        <>
          <Field field={fields.title} />
          <button name="status" value="live">
            Publish
          </button>
        </>
      ),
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

  it('keeps what was typed while the first save gave the record its id', async () => {
    const slow = slowHandler();
    let form;
    function Editor() {
      const [record, setRecord] = useState<{ id?: number; title: string }>({ title: '' });
      form = useJaneForm(note, {
        defaultValues: record,
        resetKey: record.id,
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

it("an autosave sends the last second's typing when another record is clicked", async () => {
  const { update, sent } = renderForm(note, {
    defaultValues: { title: 'Ann' },
    resetKey: 1,
    view: (form) => (
      <>
        <Field field={form.fields.title} />
        <Autosave form={form} saved="" />
        <button type="button" onClick={() => update({ resetKey: 2, defaultValues: { title: 'Bob' } })}>
          Bob
        </button>
      </>
    ),
  });
  await user.type(box('Title'), ' Lee');
  await user.click(button('Bob'));
  expect(sent().at(-1)).toEqual({ title: 'Ann Lee' });
  expect(box('Title')).toHaveValue('Bob');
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

it("another record that is opened during a new record's first save gets none of its text", async () => {
  const slow = slowHandler();
  const { update } = renderForm(note, { onSubmit: slow.handler });
  await user.type(box('Title'), 'Dear{Enter} Ann');
  update({ resetKey: 3, defaultValues: { title: 'Bob' } });
  await slow.finish();
  expect(box('Title')).toHaveValue('Bob');
});
