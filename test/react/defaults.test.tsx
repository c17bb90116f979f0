import { act } from '@testing-library/react';
import user from '@testing-library/user-event';
import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { box, button, renderForm } from './fields.js';

const pair = jane.form({ a: jane.field(), b: jane.field() });

describe('defaults', () => {
  it('that arrive late leave an edit alone, and the rest clean', async () => {
    const { update, form } = renderForm(pair, { defaultValues: { a: 'a1', b: 'b1' } });
    await user.type(box('A'), '!');
    update({ defaultValues: { a: 'a2', b: 'b2' } });
    expect(box('A')).toHaveValue('a1!');
    expect(box('B')).toHaveValue('b2');
    expect(form().fields.a.getState().isDirty).toBe(true);
    expect(form().fields.b.getState().isDirty).toBe(false);
    await user.click(button('Reset'));
    expect(box('A')).toHaveValue('a2');
  });

  it('that are equal on every render do nothing, even after a reset to other values', () => {
    const { update, form } = renderForm(pair, { defaultValues: { a: 'a1' } });
    act(() => form().reset({ a: 'saved' }));
    const before = form().store.getState();
    update({ defaultValues: { a: 'a1' } });
    expect(box('A')).toHaveValue('saved');
    expect(form().store.getState()).toBe(before);
  });

  it('that arrive late do not wipe what was filled in with no event', async () => {
    const { update, sent } = renderForm(pair);
    box('A').value = 'filled';
    update({ defaultValues: { a: 'a2', b: 'b2' } });
    await user.click(button('Send'));
    expect(sent()).toEqual([{ a: 'filled', b: 'b2' }]);
  });
});

it('A record that loads after a blocked press still shows its rows', async () => {
  const { update, form, sent } = renderForm(
    jane.form({ title: jane.field(), tags: jane.list(jane.field()) }),
    { view: () => null },
  );
  act(() => form().fields.tags.append('new'));
  await user.click(button('Send'));
  expect(sent()).toEqual([]);
  update({ defaultValues: { title: 'One', tags: ['a', 'b'] } });
  expect(form().store.getState().input.tags).toEqual(['a', 'b', 'new']);
});

describe('dirty, touched and reset', () => {
  it('dirty follows the text, and touched follows leaving', async () => {
    const { form } = renderForm(pair, { defaultValues: { a: 'a' } });
    const state = () => form().fields.a.getState();
    await user.type(box('A'), '!');
    expect(state()).toMatchObject({ isDirty: true, isTouched: false });
    await user.keyboard('{Backspace}{Tab}');
    expect(state()).toMatchObject({ isDirty: false, isTouched: true });
  });

  it('reset clears messages, flags and text that came with no event', async () => {
    const { form } = renderForm(pair);
    await user.type(box('A'), 'a{Enter}');
    box('B').value = 'filled';
    act(() => form().reset());
    for (const label of 'AB') expect(box(label)).toHaveValue('');
    expect(box('B')).toBeValid();
    expect(form().submitCount).toBe(0);
    expect(form().fields.a.getState()).toMatchObject({ isDirty: false, isTouched: false });
  });

  it('setValues edits only what it names, and a submit in the same handler sends that', async () => {
    const { form, sent } = renderForm(pair, { defaultValues: { a: 'a', b: 'b' } });
    await act(() => {
      form().setValues({ b: 'new' });
      return form().submit();
    });
    expect(sent()).toEqual([{ a: 'a', b: 'new' }]);
    expect(box('B')).toHaveValue('new');
    expect(form().store.getState().isDirty).toBe(true);
  });
});
