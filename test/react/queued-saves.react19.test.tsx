import { act, render } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { StrictMode, useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, formMessage, NOT_SAVED, renderForm, slowHandler } from './fields.js';

const note = jane.form({ title: jane.field() });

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

it('a press that waits for an autosave is called off when its button gets another value', async () => {
  const { handler, finish } = slowHandler();
  const post = jane.form({ text: jane.field(), intent: jane.choice(['publish', 'unpublish']).optional() });
  const { form, update, sent } = renderForm(post, {
    onSubmit: handler,
    view: ({ fields }, { isPublished }) => (
      <>
        <Field field={fields.text} />
        <button name="intent" value={isPublished ? 'unpublish' : 'publish'}>
          {isPublished ? 'Unpublish' : 'Publish'}
        </button>
      </>
    ),
  });
  await user.type(box('Text'), 'a');
  act(() => void form().save());
  await user.click(button('Publish'));
  // An optimistic label, or the autosave's record.
  update({ isPublished: true });
  await finish();
  await finish();
  expect(sent()).toEqual([{ text: 'a' }]);
  expect(formMessage()).toMatch(/try again/);
});

it('a second draft with newer text is sent after the first', async () => {
  const { handler, finish } = slowHandler();
  renderForm(note, {
    onDraft: handler,
    view: ({ fields }) => (
      <>
        <Field field={fields.title} />
        <button formNoValidate>Draft</button>
      </>
    ),
  });
  for (const key of 'ab') {
    await user.type(box('Title'), key);
    await user.click(button('Draft'));
  }
  await finish();
  await finish();
  expect(handler.mock.calls).toEqual([[{ title: 'a' }], [{ title: 'ab' }]]);
});
