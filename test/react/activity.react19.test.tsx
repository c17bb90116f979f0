import { act, render, screen } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { useJaneForm, useJaneList } from 'jane-forms/react';
import { Activity, StrictMode } from 'react';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, Form, formMessage, Options, REQUIRED, slowCheck } from './fields.js';

const definition = jane.form({
  name: jane.field(),
  size: jane.choice(['S', 'M']),
  tags: jane.list(jane.field()),
});
const defaultValues = { name: 'Ada', size: 'S', tags: ['a'] };

function Fields({ fields }) {
  const { rows, append } = useJaneList(fields.tags);
  return (
    <>
      <Field field={fields.name} />
      <Options field={fields.size} options={['S', 'M']} />
      {rows.map(({ key, field }) => (
        <Field key={key} field={field} />
      ))}
      <button type="button" onClick={() => append('new')}>
        Add
      </button>
    </>
  );
}

function App({ hides, onForm }) {
  return (
    <Activity mode={hides === 'form' ? 'hidden' : 'visible'}>
      <Editor hides={hides} onForm={onForm} />
    </Activity>
  );
}

function Editor({ hides, onForm }) {
  const form = useJaneForm(definition, { defaultValues });
  onForm(form);
  return (
    <Form form={form}>
      <Activity mode={hides === 'fields' ? 'hidden' : 'visible'}>
        <Fields fields={form.fields} />
      </Activity>
    </Form>
  );
}

function setUp() {
  const onForm = vi.fn();
  const { rerender } = render(<App onForm={onForm} />, { wrapper: StrictMode });
  return {
    form: () => onForm.mock.lastCall[0],
    hide: (hides) => act(async () => rerender(<App onForm={onForm} hides={hides} />)),
  };
}
const texts = () => screen.getAllByRole('textbox').map(({ value }) => value);

describe.each(['form', 'fields'])('with the %s in a hidden Activity, under StrictMode', (part) => {
  it('keeps defaults and edits, adds one row per append, and shows a reset made meanwhile', async () => {
    const { form, hide } = setUp();
    await user.click(button('Add'));
    await user.type(box('Name'), '!');
    await hide(part);
    await hide(undefined);
    expect(texts()).toEqual(['Ada!', 'a', 'new']);

    await hide(part);
    await act(async () => form().reset({ name: 'Bo', size: 'M', tags: ['x'] }));
    await hide(undefined);
    expect(texts()).toEqual(['Bo', 'x']);
    expect(box('M')).toBeChecked();
    await user.click(button('Add'));
    expect(texts()).toEqual(['Bo', 'x', 'new']);
  });

  it('does not take the focus again when it comes back with a message', async () => {
    const { hide } = setUp();
    await user.clear(box('Name'));
    await user.click(button('Send'));
    await user.click(document.body);
    await hide(part);
    await hide(undefined);
    expect(box('Name')).toHaveAccessibleDescription(REQUIRED);
    expect(box('Name')).not.toHaveFocus();
    expect(formMessage()).toBe('');
  });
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
