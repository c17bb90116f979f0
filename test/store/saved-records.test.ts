// Records that come back from a save with more, less or other content than was sent.
import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { rowsOf } from './doubles.js';
import { answer, setUp } from './saving-store.js';

const text = jane.field();

describe('what no server hands back', () => {
  it.each([
    ['A file', jane.file(), new File(['x'], 'cv.pdf')],
    ['A secret', text.secret(), 'hunter22'],
  ])('%s stays after its save, and is clean', async (_, kept, input) => {
    const { store, save, load } = setUp(jane.form({ name: text, kept }), { name: 'A' });
    store.setValues({ name: 'Ada', kept: input });
    await save();
    load({ name: 'Ada' });
    expect(store.getState()).toMatchObject({ input: { kept: input }, isDirty: false });
    store.setValues({ name: 'Ada King' });
    expect((await save()).kept).toBe(input);
  });

  it.each([
    ['file', jane.file(), (name) => new File(['x'], name)],
    ['secret', text.secret(), String],
  ])('A second %s stays in place of the first', async (_, kept, inputOf) => {
    const { store, saves, load } = setUp(jane.form({ kept }), { version: 0 });
    const inputs = ['wrong', 'right'].map((name) => inputOf(name));
    for (const [at, input] of inputs.entries()) {
      store.setValues({ kept: input });
      const result = store.save();
      saves[at].end({ version: at + 1 });
      await result;
      load({ version: at + 1 });
    }
    expect(store.getState().input.kept).toBe(inputs[1]);
    expect(store.getState().isDirty).toBe(false);
  });
});

it('Text that a when left out of a save is there when the field applies again', async () => {
  const order = jane.form({ isGift: jane.checkbox(), note: text.when('isGift', true) });
  const { store, save, load } = setUp(order, { isGift: true, note: 'For Ada' });
  store.setValues({ isGift: false });
  load(await save());
  expect(store.getState().isDirty).toBe(false);
  store.setValues({ isGift: true });
  expect(store.getChanges()).toEqual({ isGift: true, note: 'For Ada' });
});

describe('rows with ids, edited while their save is on its way', () => {
  const order = jane.form({ lines: jane.list(jane.group({ id: text.optional(), item: text, count: text })) });
  const nuts = { id: '1', item: 'Nuts', count: '5' };
  const bolts = { id: '2', item: 'Bolts', count: '7' };
  const freight = { id: '9', item: 'Freight', count: '1' };

  async function answerWith(record, reply?) {
    const { store, fields, saves, load } = setUp(order, { lines: [nuts] });
    fields.lines.append({ item: 'Bolts', count: '7' });
    const result = store.save();
    rowsOf(fields.lines)[1].count.setInput('70');
    load(record);
    saves[0].end(reply);
    await result;
    return store.getState().input.lines;
  }
  const edited = { ...bolts, count: '70' };

  it('keep the edit in its row when the server sorts them', async () => {
    expect(await answerWith({ lines: [bolts, nuts] })).toEqual([edited, nuts]);
  });

  it('keep it when the server puts a row of its own first', async () => {
    expect(await answerWith({ lines: [freight, nuts, bolts] })).toEqual([freight, nuts, edited]);
  });
});

it('The record that a handler resolves with answers its save, however unlike it is', async () => {
  const order = jane.form({ lines: jane.list(jane.group({ item: text, count: text })) });
  const nuts = { item: 'Nuts', count: '5' };
  const { store, fields, saves, load } = setUp(order, { lines: [nuts] });
  fields.lines.append({ item: 'Nuts', count: '1' });
  const result = store.save();
  const merged = { lines: [{ item: 'Nuts', count: '6' }] };
  saves[0].end(merged);
  await result;
  load(merged);
  expect(store.getState()).toMatchObject({ input: merged, isDirty: false });
});

it("Text left in another branch does not replace a colleague's value for it", () => {
  const pay = jane.variant('by', { bank: { iban: text }, cash: {} });
  const { store, fields, load } = setUp(pay, { by: 'cash' });
  fields.by.setInput('bank');
  fields.bank.iban.setInput('DE8');
  fields.by.setInput('cash');
  expect(store.getState().isDirty).toBe(false);
  load({ by: 'bank', iban: 'FR7630006000011234567890189' });
  expect(store.getChanges()).toEqual({});
});

it('A variant that a when left out of the save keeps its text, when the server clears it', async () => {
  const pay = jane.variant('by', { card: { number: text }, cash: {} });
  const form = setUp(jane.form({ pays: jane.checkbox(), pay: pay.when('pays', true) }), {
    pays: true,
    pay: { by: 'card', number: '1' },
  });
  form.fields.pay.card.number.setInput('4242');
  form.fields.pays.setInput(false);
  await answer(form, form.store.save(), { pays: false, pay: { by: 'card', number: null } });
  form.fields.pays.setInput(true);
  expect(form.store.getState().input.pay).toEqual({ by: 'card', number: '4242' });
});

it('A returned record with a field named issues is no refusal', async () => {
  const form = setUp(jane.form({ issues: jane.choices(['leak', 'mould']) }), { issues: [] });
  form.fields.issues.setInput(['leak']);
  const result = form.store.submit();
  form.saves[0].end({ id: 1, issues: ['leak'] });
  expect(await result).toBe(true);
});
