import { jane } from 'jane-forms';
import { expect, it } from 'vitest';
import { answer, setUp } from './saving-store.js';

const id = jane.field().optional();
const rowAt = (form, at) => form.fields.lines.getState().rows[at].field;
const keysOf = (form) => form.fields.lines.getState().rows.map(({ key }) => key);
const claim = jane.form({
  lines: jane.list(jane.group({ id, item: jane.field(), receipt: jane.file().optional() })),
});

it('a file that was removed from a row stays removed when setValues sorts the values', async () => {
  const record = {
    lines: [
      { id: '1', item: 'taxi' },
      { id: '2', item: 'hotel' },
    ],
  };
  const form = setUp(claim, record);
  rowAt(form, 0).receipt.setInput(new File(['x'], 'wrong.pdf'));
  await answer(form, form.store.save(), record);
  rowAt(form, 0).receipt.setInput(null);
  form.store.setValues({ lines: form.store.getState().value.lines.toReversed() });
  expect((await form.save()).lines.map((line) => line.receipt?.name)).toEqual([undefined, undefined]);
});

it('a secret that was cleared in a row stays cleared when setValues sorts the values', async () => {
  const hooks = jane.form({
    lines: jane.list(jane.group({ id, url: jane.field(), token: jane.field().secret().optional() })),
  });
  const form = setUp(hooks, {
    lines: [
      { id: '1', url: 'a', token: 'old-token' },
      { id: '2', url: 'b' },
    ],
  });
  rowAt(form, 0).url.setInput('c');
  rowAt(form, 0).token.setInput('');
  form.store.setValues({ lines: form.store.getState().value.lines.toReversed() });
  expect((await form.save()).lines[1]).toEqual({ id: '1', url: 'c' });
});

it('rows keep their keys by id in setValues after replace', () => {
  const lines = [
    { id: '1', item: 'taxi' },
    { id: '2', item: 'hotel' },
  ];
  const form = setUp(claim, { lines });
  form.fields.lines.replace(lines.toReversed());
  const keys = keysOf(form);
  form.store.setValues(form.store.getState().input);
  expect(keysOf(form)).toEqual(keys);
});

it('a row keeps the text of its other branch through setValues after a refetch has dropped another row', () => {
  const detail = jane.variant('method', { card: { number: jane.field() }, bank: { iban: jane.field() } });
  const def = jane.form({ lines: jane.list(jane.group({ id, detail })) });
  const [a, b] = ['1', '2'].map((id) => ({ id, detail: { method: 'card', number: id + id } }));
  const form = setUp(def, { lines: [a, b] });
  rowAt(form, 1).detail.method.setInput('bank');
  rowAt(form, 1).detail.bank.iban.setInput('DE89');
  rowAt(form, 1).detail.method.setInput('card');
  rowAt(form, 1).detail.card.number.setInput('4242');
  form.load({ lines: [b] });
  form.store.setValues({ lines: form.store.getState().input.lines.toReversed() });
  expect(rowAt(form, 0).detail.bank.iban.getState().input).toBe('DE89');
});

const guests = jane.form({
  lines: jane.list(jane.group({ name: jane.field(), meal: jane.field(), note: jane.field().optional() })),
});
const ada = { name: 'Ada', meal: 'fish' };
const bob = { name: 'Bob', meal: 'meat' };

it('a list with no ids that was discarded and saved takes every cell of a refetch', async () => {
  const record = { lines: [ada, bob] };
  const form = setUp(guests, record);
  form.fields.lines.remove(0);
  form.store.setValues(record);
  await answer(form, form.store.save(), record);
  expect(form.store.getState().isDirty).toBe(false);
  form.load({ lines: [{ ...ada, meal: 'meat' }, bob] });
  rowAt(form, 1).note.setInput('late');
  expect(form.store.getChanges().lines[0]).toEqual({ name: 'Ada', meal: 'meat' });
});

it('a row that was removed, typed again and saved takes a refetch that clears a cell', async () => {
  const record = { lines: [bob, { ...ada, note: 'no nuts' }] };
  const form = setUp(guests, record);
  form.fields.lines.remove(1);
  form.fields.lines.append();
  for (const [key, text] of Object.entries(record.lines[1])) rowAt(form, 1)[key].setInput(text);
  await answer(form, form.store.save(), record);
  expect(form.store.getState().isDirty).toBe(false);
  form.load({ lines: [bob, ada] });
  expect(form.store.getState().value.lines).toEqual([bob, ada]);
});

it("the removal of a row's saved file is still sent when setValues follows a refetch that dropped another row", async () => {
  const def = jane.form({
    lines: jane.list(jane.group({ id, item: jane.field(), receipt: jane.file().nullable() })),
  });
  const [a, b] = [
    { id: '1', item: 'taxi' },
    { id: '2', item: 'hotel' },
  ];
  const form = setUp(def, { lines: [a, b] });
  rowAt(form, 1).receipt.setInput(new File(['x'], 'a.pdf'));
  await answer(form, form.store.save(), { lines: [a, b] });
  rowAt(form, 1).receipt.setInput(null);
  rowAt(form, 0).item.setInput('bus');
  form.load({ lines: [b] });
  expect(form.store.getChanges().lines[1].receipt).toBe(null);
  form.store.setValues({ lines: form.store.getState().input.lines.toReversed() });
  expect(form.store.getChanges().lines[0].receipt).toBe(null);
});
