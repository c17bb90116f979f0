import { act, fireEvent } from '@testing-library/react';
import { createFormStore, jane } from 'jane-forms';
import { useJaneList } from 'jane-forms/react';
import { describe, expect, it } from 'vitest';
import { box, Field, renderForm, slowHandler } from './fields.js';

const type = (label, value) => fireEvent.input(box(label), { target: { value } });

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

it("A colleague's change back to a branch that a save had left is shown, and is not undone by the next PATCH", async () => {
  const order = jane.form({
    note: jane.field(),
    pay: jane.variant('method', { card: { number: jane.field() }, bank: { iban: jane.field() } }),
  });
  let changes;
  const { form, update, sent } = renderForm(order, {
    view: () => null,
    defaultValues: { note: 'a', pay: { method: 'card', number: '1111' } },
    onSubmit: async () => void (changes = form().getChanges()),
  });
  const { note, pay } = form().fields;
  act(() => (pay.method.setInput('bank'), pay.bank.iban.setInput('NO1')));
  await act(() => form().submit());
  update({ defaultValues: sent()[0] });
  update({ defaultValues: { note: 'a', pay: { method: 'card', number: '9999' } } });
  act(() => note.setInput('b'));
  await act(() => form().submit());
  expect(changes).toEqual({ note: 'b' });
});

describe.each([false, true])('a new row, when the server tidies it: %s', (tidies) => {
  const order = jane.form({
    lines: jane.list(
      jane.group({ id: jane.field().optional(), item: jane.field(), note: jane.field().nullable() }),
    ),
  });
  const Lines = ({ form }) =>
    useJaneList(form.fields.lines).rows.map(({ key, field }) => (
      <div key={key}>
        <Field field={field.item} label="Item" />
        <Field field={field.note} label="Note" />
      </div>
    ));
  it.each(['during', 'after'])('has its id in the next save, with more typed %s the first', async (when) => {
    const slow = slowHandler();
    const { form, update, sent } = renderForm(order, {
      view: (form) => <Lines form={form} />,
      defaultValues: { lines: [] },
      onSubmit: slow.handler,
    });
    act(() => form().fields.lines.append());
    act(() => box('Item').focus());
    type('Item', 'tea');
    act(() => box('Note').focus());
    await act(async () => void form().save());
    if (when === 'during') type('Note', 'green');
    update({ defaultValues: { lines: [{ id: '7', item: tidies ? 'Tea' : 'tea', note: null }] } });
    await slow.finish();
    if (when === 'after') type('Note', 'green');
    await act(async () => void form().save());
    expect(sent().at(-1).lines).toMatchObject([{ id: '7', note: 'green' }]);
  });
});
