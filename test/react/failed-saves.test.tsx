import { act } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { box, button, pause, renderForm, slowHandler } from './fields.js';

const contact = jane.form({ name: jane.field(), phone: jane.field() });
const defaultValues = { name: 'Ada', phone: '555' };

describe('a save that failed', () => {
  it.each([
    ['went through at once', 0],
    ['went through at the second try', 1],
  ])('leaves no trace once a handler that resets the form %s', async (_, failures) => {
    const { form, update } = renderForm(contact, {
      defaultValues,
      onError() {},
      async onSubmit() {
        await null;
        if (failures-- > 0) throw new Error('Offline');
        form().reset();
      },
    });
    await user.type(box('Phone'), '9');
    for (let left = failures; left >= 0; left--) await user.click(button('Send'));
    update({ defaultValues: { name: 'Ada', phone: '5559' } });
    await pause();
    expect([box('Phone').value, form().getChanges()]).toEqual(['5559', {}]);
  });

  it("does not keep a colleague's value from a form that has been reset", async () => {
    const { handler, fail } = slowHandler();
    const { form, update } = renderForm(contact, { defaultValues, onSubmit: handler, onError() {} });
    await user.type(box('Phone'), '9{Enter}');
    await fail();
    await user.click(button('Reset'));
    update({ defaultValues: { name: 'Ada', phone: '777' } });
    await user.type(box('Name'), '!');
    expect([box('Phone').value, form().getChanges().phone ?? '777']).toEqual(['777', '777']);
  });

  it("does not keep a colleague's row from a form that has been reset", async () => {
    const { handler, fail } = slowHandler();
    const { form, update } = renderForm(jane.form({ tags: jane.list(jane.field()) }), {
      defaultValues: { tags: ['a'] },
      view: () => null,
      onSubmit: handler,
      onError() {},
    });
    act(() => form().fields.tags.append('mine'));
    await user.click(button('Send'));
    await fail();
    await user.click(button('Reset'));
    update({ defaultValues: { tags: ['a', 'b', 'c'] } });
    expect(form().store.getState().input).toEqual({ tags: ['a', 'b', 'c'] });
  });
});
