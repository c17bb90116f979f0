import { act, render } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane, toReply } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { Activity, StrictMode, Suspense, use, useActionState } from 'react';
import { expect, it, vi } from 'vitest';
import { box, button, Field, Form, Options, pause, Select } from './fields.js';

const definition = jane.form({
  name: jane.field(),
  news: jane.checkbox(),
  size: jane.choice(['S', 'M']),
  country: jane.choice(['DE', 'FR']),
});

function Order({ save }) {
  const [lastResult, action] = useActionState(async (_, data) => {
    const result = await definition.run(data);
    save(result.value);
    return toReply(result, { name: 'Taken.' });
  }, null);
  const form = useJaneForm(definition, { action, lastResult, defaultValues: { size: 'S', country: 'DE' } });
  const { fields } = form;
  return (
    <Form form={form}>
      <Field field={fields.name} />
      <Field field={fields.news} />
      <Options field={fields.size} options={['S', 'M']} />
      <Select field={fields.country} options={['DE', 'FR']} />
    </Form>
  );
}

it('every control keeps its value when an action returns an issue, and a reset button still resets', async () => {
  const save = vi.fn();
  render(<Order save={save} />, { wrapper: StrictMode });
  const onScreen = () => Object.fromEntries(new FormData(box('Name').form));
  await user.click(box('Name'));
  await user.keyboard('Ada{Tab} {Tab}{ArrowDown}{Tab}{ArrowDown}{Tab}{Enter}');
  await expect.element(box('Name')).toHaveAccessibleDescription('Taken.');
  await expect.element(box('Name')).toHaveFocus();
  expect(save.mock.calls).toEqual([[{ name: 'Ada', news: true, size: 'M', country: 'FR' }]]);
  expect(onScreen()).toEqual({ name: 'Ada', news: 'on', size: 'M', country: 'FR' });

  await user.click(button('Reset'));
  expect(onScreen()).toEqual({ name: '', size: 'S', country: 'DE' });
  expect(box('Name')).not.toHaveAccessibleDescription();
});

it("keeps what was typed when a button's own function ends while the form is in a hidden Activity", async () => {
  const note = jane.form({ title: jane.field() });
  let finish;
  const preview = () => new Promise<void>((resolve) => (finish = resolve));
  const onSubmit = vi.fn();
  function Editor() {
    const form = useJaneForm(note, { defaultValues: { title: 'Old' }, onSubmit });
    return (
      <Form form={form}>
        <Field field={form.fields.title} />
        <button formAction={preview}>Preview</button>
      </Form>
    );
  }
  const app = (mode) => (
    <Activity mode={mode}>
      <Editor />
    </Activity>
  );
  const { rerender } = render(app('visible'), { wrapper: StrictMode });
  await user.fill(box('Title'), 'Typed');
  await user.click(button('Preview'));
  await act(async () => rerender(app('hidden')));
  await act(async () => finish());
  await pause();
  await act(async () => rerender(app('visible')));
  await user.click(button('Send'));
  expect([box('Title').value, onSubmit.mock.calls]).toEqual(['Typed', [[{ title: 'Typed' }]]]);
});

it("keeps what was typed when a button's own function ends while a Suspense fallback shows", async () => {
  const note = jane.form({ title: jane.field() });
  let finish, load;
  const preview = () => new Promise<void>((resolve) => (finish = resolve));
  const data = new Promise<void>((resolve) => (load = resolve));
  const Panel = ({ isOpen }) => (isOpen && use(data), null);
  function Editor({ isOpen }) {
    const form = useJaneForm(note, { defaultValues: { title: 'Old' } });
    return (
      <Suspense fallback="Loading">
        <Form form={form}>
          <Field field={form.fields.title} />
          <button formAction={preview}>Preview</button>
        </Form>
        <Panel isOpen={isOpen} />
      </Suspense>
    );
  }
  const { rerender } = render(<Editor isOpen={false} />, { wrapper: StrictMode });
  await user.fill(box('Title'), 'Typed');
  await user.click(button('Preview'));
  await act(async () => rerender(<Editor isOpen />));
  await act(async () => finish());
  await act(async () => load());
  await pause();
  expect(box('Title')).toHaveValue('Typed');
});
