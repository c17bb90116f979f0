import { act, render, screen, waitFor } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { useState } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { renderConcurrently } from './concurrent.js';
import { box, button, Field, Form, formMessage, renderForm, REQUIRED, slowHandler } from './fields.js';

const article = jane.form({
  title: jane.field().minLength(2),
  words: jane.field().parse('integer').default(500),
  lead: jane.field().nullable(),
});
const boxes = ({ fields: { title, words, lead } }) =>
  [title, words, lead].map((field, at) => <Field key={at} field={field} />);

it('a cleared box is sent as null or as its default, and stays empty', async () => {
  const { sent } = renderForm(article, { defaultValues: { title: 'Hi', words: 9, lead: 'Old' } });
  await user.clear(box('Words'));
  await user.clear(box('Lead'));
  await user.click(button('Send'));
  expect(sent()).toStrictEqual([{ title: 'Hi', words: 500, lead: null }]);
  expect(box('Words')).toHaveValue('');
  expect(box('Words')).not.toBeRequired();
});

describe('resetKey', () => {
  const first = { resetKey: 1, defaultValues: { title: 'One' } };
  const second = { resetKey: 2, defaultValues: { title: 'Two' } };

  it('shows the next record, with no edit or message of the last', async () => {
    const { update, form } = renderForm(article, first);
    await user.type(box('Words'), 'x{Enter}');
    // As a password manager writes: with no event.
    box('Lead').value = 'Unseen';
    update(second);
    expect(['Title', 'Words', 'Lead'].map((label) => box(label).value)).toEqual(['Two', '', '']);
    expect(box('Words')).not.toHaveAttribute('aria-invalid');
    expect(form().submitCount).toBe(0);
  });

  it('changes nothing in a render that is thrown away', async () => {
    const { suspend, show } = renderConcurrently({ definition: article, view: boxes, ...first });
    await user.type(box('Title'), '!');
    await suspend(second);
    await show();
    expect(box('Title')).toHaveValue('One!');
  });

  it("sends a press on the next record while the last record's submit is under way", async () => {
    const { handler, finish } = slowHandler();
    const { update, sent, form } = renderForm(article, { ...first, onSubmit: handler });
    await user.click(button('Send'));
    update(second);
    expect(form().isSubmitting).toBe(false);
    await user.dblClick(button('Send'));
    await finish();
    await finish();
    expect(sent().map(({ title }) => title)).toEqual(['One', 'Two']);
    expect(form()).toMatchObject({ isSubmitting: false, isSubmitSuccessful: true });
  });
});

describe('save', () => {
  it("shows the server's issues, and leaves the focus where it is", async () => {
    const onSubmit = async () => ({ issues: { title: 'Taken.' } });
    const { form } = renderForm(article, { defaultValues: { title: 'Hi' }, onSubmit });
    await user.click(box('Lead'));
    await act(() => form().save());
    expect(box('Title')).toHaveAccessibleDescription('Taken.');
    expect(box('Lead')).toHaveFocus();
  });

  it('shows nothing for a form that fails', async () => {
    const { form, sent } = renderForm(article);
    await act(() => form().save());
    expect([sent(), formMessage(), screen.queryByText(REQUIRED)]).toEqual([[], '', null]);
    expect(document.body).toHaveFocus();
  });
});

describe('a save that is queued behind another', () => {
  const note = jane.form({
    status: jane.choice(['draft', 'live']),
    isPinned: jane.checkbox(),
    lines: jane.list(jane.group({ id: jane.field().optional(), text: jane.field() })),
  });

  it('runs once the record of that one is back, and so has its ids, its status and what was undone', async () => {
    const { handler, finish } = slowHandler();
    const [patches, seen] = [[], vi.fn()];
    function App() {
      const [record, setRecord] = useState({ status: 'draft' });
      const form = useJaneForm(note, {
        defaultValues: record,
        async onSubmit({ lines, ...rest }) {
          patches.push({ ...form.getChanges(), status: rest.status });
          await handler();
          setRecord({ ...rest, lines: lines.map((line) => ({ id: '7', ...line })) });
        },
      });
      seen(form);
      return (
        <Form form={form}>
          <button name="status" value="live">
            Publish
          </button>
        </Form>
      );
    }
    render(<App />);
    const { setValues, save, fields, store } = seen.mock.lastCall[0];
    act(() => setValues({ isPinned: true, lines: [{ text: 'a' }] }));
    await user.click(button('Publish'));
    act(() => {
      setValues({ isPinned: false });
      fields.lines.update(0, { text: 'ab' });
      void save();
    });
    await finish();
    await finish();
    expect(patches[1]).toEqual({ status: 'live', isPinned: false, lines: [{ id: '7', text: 'ab' }] });
    expect(store.getState().isDirty).toBe(false);
  });

  it('still runs if the form is unmounted meanwhile', async () => {
    const { handler, finish } = slowHandler();
    const { form, sent, unmount } = renderForm(article, {
      defaultValues: { title: 'Hi' },
      onSubmit: handler,
    });
    act(() => void form().save());
    await user.type(box('Title'), '!');
    act(() => void form().save());
    unmount();
    await finish();
    expect(sent().map(({ title }) => title)).toEqual(['Hi', 'Hi!']);
  });
});

it('text that the server has changed shows once the box has been left', async () => {
  const { update, form } = renderForm(article, { defaultValues: { title: 'Hi' }, onSubmit: async () => {} });
  await user.type(box('Title'), ' there{Enter}');
  update({ defaultValues: { title: 'Hi There' } });
  expect(box('Title')).toHaveValue('Hi there');
  await user.tab();
  await waitFor(() => expect(box('Title')).toHaveValue('Hi There'));
  expect(form().store.getState().isDirty).toBe(false);
});

describe('the buttons of an article', () => {
  const withStatus = article.extend({
    status: jane.choice(['draft', 'published']).optional(),
    lead: jane.field().when('status', 'published'),
  });
  const view = (form) => (
    <>
      {boxes(form)}
      <button formNoValidate>Draft</button>
      <button name="status" value="published">
        Publish
      </button>
    </>
  );
  const defaultValues = { title: 'Hi', lead: 'Lead', status: 'draft' };

  it('Draft calls onDraft with what parses, shows nothing, and is no successful submit', async () => {
    const onDraft = vi.fn();
    const { sent, form } = renderForm(article, { view, onDraft, defaultValues: { title: 'H', words: 'x' } });
    await user.click(button('Draft'));
    expect(onDraft.mock.calls).toStrictEqual([[{ title: 'H', lead: null }]]);
    expect([sent(), form().isSubmitSuccessful, form().submitCount]).toEqual([[], false, 0]);
    expect(box('Title')).not.toHaveAttribute('aria-invalid');
  });

  it('Draft shows the issues that onDraft returns', async () => {
    renderForm(article, { view, onDraft: async () => ({ issues: { $: 'Full.' } }) });
    await user.click(button('Draft'));
    expect(formMessage()).toBe('Full.');
  });

  it('Draft submits as ever when there is no onDraft', async () => {
    renderForm(article, { view });
    await user.click(button('Draft'));
    expect(box('Title')).toHaveAccessibleDescription(REQUIRED);
  });

  it('Publish waits for an autosave, and has its value to itself', async () => {
    const { handler, finish } = slowHandler();
    const { form, sent } = renderForm(withStatus, { view, defaultValues, onSubmit: handler });
    act(() => void form().save());
    await user.click(button('Publish'));
    await finish();
    await user.type(box('Title'), '!');
    act(() => void form().save());
    await finish();
    await finish();
    expect(sent().map(({ status }) => status)).toEqual(['draft', 'published', 'draft']);
  });

  it('Publish waits for a draft', async () => {
    const { handler, finish } = slowHandler();
    const { sent } = renderForm(withStatus, { view, defaultValues, onDraft: handler });
    await user.click(button('Draft'));
    await user.click(button('Publish'));
    expect(handler).toHaveBeenCalledOnce();
    expect(sent()).toEqual([]);
    await finish();
    expect(sent()).toMatchObject([{ status: 'published' }]);
  });

  it('a Publish that fails takes its value back', async () => {
    const onSubmit = () => Promise.reject(new Error('Offline'));
    const { form } = renderForm(withStatus, { view, defaultValues, onSubmit, onError() {} });
    await user.click(button('Publish'));
    expect(form().store.getState()).toMatchObject({ input: { status: 'draft' }, isDirty: false });
    expect([form().getChanges(), formMessage()]).toEqual([{}, expect.stringMatching(/wrong/)]);
  });

  it('a refused post does not leave the value of its button for the next press', async () => {
    const lastResult = {
      issues: { title: 'Taken.' },
      metadata: { raw: { ...defaultValues, status: 'published' } },
    };
    const { sent } = renderForm(withStatus, { view, defaultValues, lastResult });
    await user.click(button('Send'));
    expect(sent()).toMatchObject([{ status: 'draft' }]);
  });

  it("a value that code has set is sent, though it is also a button's", async () => {
    const { sent, form } = renderForm(withStatus, { view, defaultValues });
    act(() => form().fill({ status: 'published' }));
    await user.click(button('Send'));
    expect(sent()).toMatchObject([{ status: 'published' }]);
  });

  it("Publish's value is among the changes that it sends, but is no unsaved edit", async () => {
    const changes = [];
    const onSubmit = () => void changes.push(form().getChanges());
    const { form } = renderForm(withStatus, { view, defaultValues, onSubmit });
    await user.click(button('Publish'));
    expect([changes, form().store.getState().isDirty]).toEqual([
      [{ status: 'published', lead: 'Lead' }],
      false,
    ]);
  });

  it('a blocked Publish goes on showing what it lacks, and leaves the form clean', async () => {
    const { form } = renderForm(withStatus, { view, defaultValues: { title: 'Hi' } });
    await user.click(button('Publish'));
    expect(box('Lead')).toHaveAccessibleDescription(REQUIRED);
    expect(form().store.getState().isDirty).toBe(false);
  });

  it('an autosave does not unpublish once the published record is back', async () => {
    const { form, sent, update } = renderForm(withStatus, { view, defaultValues });
    await user.click(button('Publish'));
    update({ defaultValues: sent()[0] });
    await act(() => form().save());
    expect([sent()[1].status, form().store.getState().isDirty]).toEqual(['published', false]);
  });
});

it('fill writes to the box, and with showMessages "touched" a box that is passed shows its message', async () => {
  const { form } = renderForm(article, { showMessages: 'touched' });
  act(() => form().fill({ title: 'H' }));
  await user.tab();
  expect(box('Title')).toHaveValue('H');
  expect(box('Title')).not.toHaveAttribute('aria-invalid');
  await user.tab();
  expect(box('Title')).toHaveAttribute('aria-invalid');
});
