import { act } from '@testing-library/react';
import user from '@testing-library/user-event';
import { createFormStore, jane } from 'jane-forms';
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

describe('new defaults', () => {
  const payment = jane.variant('method', {
    card: { number: jane.field(), holder: jane.field().nullable() },
    bank: { iban: jane.field() },
  });
  it('in another branch leave the rest of a branch that is kept for its edit', () => {
    const form = createFormStore(payment, {
      defaultValues: { method: 'card', number: '1111', holder: 'Ada' },
    });
    form.fields.card.number.setInput('2222');
    form.configure(payment, { defaultValues: { method: 'bank', iban: 'NO1' } });
    expect(form.getState().input).toEqual({ method: 'card', number: '2222', holder: 'Ada' });
  });
  it('reach a variant whose only edit is in a branch that was left', () => {
    const three = jane.variant('m', {
      a: { x: jane.field() },
      b: { y: jane.field() },
      c: { z: jane.field() },
    });
    const form = createFormStore(three, { defaultValues: { m: 'a', x: '1' } });
    form.fields.m.setInput('b');
    form.fields.b.y.setInput('typed');
    form.fields.m.setInput('a');
    form.configure(three, { defaultValues: { m: 'c', z: '3' } });
    expect(form.getState().input).toEqual({ m: 'c', z: '3' });
  });
  it("do not bring a colleague's branch back once it was left and has come again", () => {
    const form = createFormStore(payment, {
      defaultValues: { method: 'card', number: '1111', holder: 'Ada' },
    });
    form.fields.method.setInput('bank');
    form.fields.bank.iban.setInput('NO1');
    form.configure(payment, { defaultValues: { method: 'bank', iban: 'NO1' } });
    form.configure(payment, { defaultValues: { method: 'card', number: '9999', holder: 'Bob' } });
    expect([form.getState().input, form.getChanges()]).toEqual([
      { method: 'card', number: '9999', holder: 'Bob' },
      {},
    ]);
  });
  it('reach the other row of a list of plain fields', () => {
    const def = jane.form({ tags: jane.list(jane.field()) });
    const form = createFormStore(def, { defaultValues: { tags: ['a', 'b'] } });
    form.fields.tags.getState().rows[0].field.setInput('mine');
    form.configure(def, { defaultValues: { tags: ['a', 'theirs'] } });
    expect(form.getState().input.tags).toEqual(['mine', 'theirs']);
  });
});

it('a refetch in another branch leaves an edit of this branch unsaved, and not clean', () => {
  const payment = jane.variant('method', { card: { number: jane.field() }, bank: { iban: jane.field() } });
  const { update, form } = renderForm(payment, {
    defaultValues: { method: 'card', number: '1111' },
    view: () => null,
  });
  act(() => form().fields.card.number.setInput('2222'));
  update({ defaultValues: { method: 'bank', iban: 'NO1' } });
  expect(form().store.getState()).toMatchObject({ isDirty: true, input: { method: 'card', number: '2222' } });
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
