import { act, fireEvent, render } from '@testing-library/react';
import { userEvent as user } from 'vitest/browser';
import { jane } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { describe, expect, it, vi } from 'vitest';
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

describe('a dialog whose save is under way', () => {
  async function saving() {
    const server = slowCheck();
    const onForm = vi.fn();
    function App() {
      const form = useJaneForm(contact, {
        defaultValues: { phone: '111' },
        onSubmit: (value) => server.check(value, {}),
      });
      onForm(form);
      return (
        <dialog open>
          <Form form={form} method="dialog">
            <Field field={form.fields.phone} />
            <button type="button" onClick={() => form.setValues({ phone: '' })}>
              Remove
            </button>
          </Form>
          <div aria-label="Zone" onDrop={() => form.setValues({ name: 'Ada' })} />
        </dialog>
      );
    }
    const { container } = render(<App />);
    await user.fill(box('Phone'), '222');
    await user.click(button('Send'));
    return {
      form: onForm.mock.lastCall[0],
      async isOpenAfterAnswer() {
        await act(async () => server.calls.at(-1).answer());
        return container.firstChild.open;
      },
    };
  }

  it.each([
    ['more text', () => user.fill(box('Phone'), '555')],
    ['an edit back to the default', () => user.fill(box('Phone'), '111')],
    ["a button's edit", () => user.click(button('Remove'))],
    ['a drop beside the form', () => fireEvent.drop(box('Zone'))],
  ])('stays open over %s, and closes once that is saved', async (_, edit) => {
    const { isOpenAfterAnswer } = await saving();
    await edit();
    expect(await isOpenAfterAnswer()).toBe(true);
    await user.click(button('Send'));
    expect(await isOpenAfterAnswer()).toBe(false);
  });

  it('stays open over what is typed after a reset from code', async () => {
    const { form, isOpenAfterAnswer } = await saving();
    await act(async () => form.reset());
    await user.fill(box('Phone'), '222');
    expect(await isOpenAfterAnswer()).toBe(true);
  });

  it.each(['setValues', 'reset'])('closes after a %s from code', async (action) => {
    const { form, isOpenAfterAnswer } = await saving();
    await act(async () => form[action]({ phone: '333' }));
    expect(await isOpenAfterAnswer()).toBe(false);
  });
});
