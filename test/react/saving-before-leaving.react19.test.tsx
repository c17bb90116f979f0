import { act, fireEvent } from '@testing-library/react';
import { jane } from 'jane-forms';
import { describe, expect, it, vi } from 'vitest';
import { box, button, Field, pause, renderForm, slowHandler } from './fields.js';
import { useLeave } from './saving-recipes.js';

const type = (label, value) => fireEvent.input(box(label), { target: { value } });
const click = async (name) => (fireEvent.click(button(name)), await pause());

describe('a record that is saved with its fields disabled, before the next is opened', () => {
  const contact = jane.form({ name: jane.field() });
  function Editor({ form, openNext = () => {} }) {
    const { isLeaving, leave } = useLeave(form);
    return (
      <>
        <fieldset disabled={isLeaving}>
          <input type="hidden" name="id" value="7" />
          <Field field={form.fields.name} label="Name" />
        </fieldset>
        <button type="button" onClick={() => leave(openNext)}>
          Next
        </button>
      </>
    );
  }
  it.each([false, true])("posts the record's id, during an autosave: %s", async (isSaving) => {
    const slow = slowHandler();
    const { form } = renderForm(contact, {
      view: (form) => <Editor form={form} />,
      defaultValues: { name: 'A' },
      action: slow.handler,
    });
    type('Name', 'Ad');
    if (isSaving) await act(async () => void form().save());
    type('Name', 'Ada');
    await click('Next');
    await slow.finish();
    await slow.finish();
    expect([...slow.handler.mock.lastCall[0]]).toEqual([
      ['id', '7'],
      ['name', 'Ada'],
    ]);
  });
  it('saves once and opens once after a double click', async () => {
    const slow = slowHandler();
    const openNext = vi.fn();
    renderForm(contact, {
      view: (form) => <Editor form={form} openNext={openNext} />,
      defaultValues: { name: 'A' },
      onSubmit: slow.handler,
    });
    type('Name', 'Ada');
    await click('Next');
    await click('Next');
    await slow.finish();
    const isLocked = box('Name').matches(':disabled');
    await slow.finish();
    expect({ saves: slow.handler.mock.calls.length, opens: openNext.mock.calls.length, isLocked }).toEqual({
      saves: 1,
      opens: 1,
      isLocked: false,
    });
  });
});
