import { act, render } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { expect, it, vi } from 'vitest';
import { box, button, Field, Form, slowCheck } from './fields.js';

const contact = jane.form({ name: jane.field().optional(), phone: jane.field().optional() });

it('a dialog that has been opened again is not closed by the answer to its last submit', async () => {
  const server = slowCheck();
  function App({ turn }) {
    const form = useJaneForm(contact, { resetKey: turn, onSubmit: (value) => server.check(value, {}) });
    return (
      <dialog open>
        <Form form={form} method="dialog" />
      </dialog>
    );
  }
  const { rerender, container } = render(<App turn={1} />);
  await user.click(button('Send'));
  rerender(<App turn={2} />);
  await act(async () => server.calls[0].answer());
  expect(container.firstChild.open).toBe(true);
  await user.click(button('Send'));
  await act(async () => server.calls[1].answer());
  expect(container.firstChild.open).toBe(false);
});

it('a Draft button calls onDraft in a form whose method is dialog', async () => {
  const onDraft = vi.fn();
  const note = jane.form({ title: jane.field() });
  function Editor() {
    const form = useJaneForm(note, { onDraft, onSubmit() {} });
    return (
      <dialog open>
        <Form form={form} method="dialog">
          <Field field={form.fields.title} />
          <button formNoValidate>Draft</button>
        </Form>
      </dialog>
    );
  }
  render(<Editor />);
  await user.fill(box('Title'), 'Typed');
  await user.click(button('Draft'));
  expect(onDraft.mock.calls).toEqual([[{ title: 'Typed' }]]);
});

it('a dialog stays open over what was typed during its save, and closes once that is saved', async () => {
  const server = slowCheck();
  function App() {
    const form = useJaneForm(contact, { onSubmit: (value) => server.check(value, {}) });
    return (
      <dialog open>
        <Form form={form} method="dialog">
          <Field field={form.fields.phone} />
        </Form>
      </dialog>
    );
  }
  const { container } = render(<App />);
  await user.click(button('Send'));
  await user.fill(box('Phone'), '555');
  await act(async () => server.calls[0].answer());
  expect(container.firstChild.open).toBe(true);
  await user.click(button('Send'));
  await act(async () => server.calls[1].answer());
  expect(container.firstChild.open).toBe(false);
});
