import { createFormStore, jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { rowsOf } from './doubles.js';
import { setUp } from './saving-store.js';

const text = jane.field();
const tagged = jane.form({ tags: jane.list(text) });

describe('a record that loads late', () => {
  it('shows its rows ahead of those that were added meanwhile', () => {
    const store = createFormStore(tagged);
    store.fields.tags.append('new');
    store.configure(tagged, { defaultValues: { tags: ['a', 'b'] } });
    expect(store.getChanges()).toEqual({ tags: ['a', 'b', 'new'] });
  });

  it.each([
    ['setValues', (store) => store.setValues({ tags: ['a', 'c'] })],
    ['replace', (store) => store.fields.tags.replace(['a', 'c'])],
  ])('leaves a list alone that was given all its rows by %s', (_, restore) => {
    const store = createFormStore(tagged);
    restore(store);
    store.configure(tagged, { defaultValues: { tags: ['a', 'b'] } });
    expect(store.getState().input).toEqual({ tags: ['a', 'c'] });
  });
});

it("A row that a colleague put first does not take the edit of the save's own row", async () => {
  const hours = jane.form({ ranges: jane.list(jane.group({ from: text, to: text })) });
  const onSubmit = async () => {};
  const store = createFormStore(hours, { defaultValues: { ranges: [{ from: '8', to: '12' }] }, onSubmit });
  store.setValues({ ranges: [{ from: '8', to: '11' }] });
  await store.save();
  store.setValues({ ranges: [{ from: '8', to: '10' }] });
  const ranges = [
    { from: '6', to: '7' },
    { from: '8', to: '11' },
  ];
  store.configure(hours, { defaultValues: { ranges }, onSubmit });
  expect(store.getState().input).toEqual({ ranges: [ranges[0], { from: '8', to: '10' }] });
});

it('After a reset, the changes still undo what a failed save may have stored', async () => {
  const store = createFormStore(jane.form({ phone: text, slot: text }), {
    defaultValues: { phone: '555', slot: '10' },
    onSubmit: () => Promise.reject(new Error('No answer.')),
    onError() {},
  });
  store.setValues({ phone: '1' });
  await store.submit();
  store.reset();
  store.setValues({ slot: '20' });
  expect(store.getChanges()).toEqual({ phone: '555', slot: '20' });
  store.reset({ phone: '777', slot: '10' });
  expect(store.getChanges()).toEqual({});
});

it('Text that a when leaves out is no unsaved change once the form is saved', async () => {
  const day = jane.form({ open: jane.checkbox(), from: text.when('open', true) });
  const onSubmit = async () => {};
  const store = createFormStore(day, { defaultValues: { open: true, from: '8' }, onSubmit });
  store.setValues({ from: '9', open: false });
  await store.submit();
  store.configure(day, { defaultValues: { open: false }, onSubmit });
  expect(store.getState().isDirty).toBe(false);
});

it.each([
  ['shows', '1.50', 'Too heavy.'],
  ['is dropped', '1', undefined],
])('A refusal of 1.5 %s if the box holds %s by then', async (_, weight, message) => {
  const store = createFormStore(jane.form({ weight: text.parse('numeric') }), {
    defaultValues: { weight: '1.5' },
    onSubmit: async () => ({ issues: { weight: 'Too heavy.' } }),
  });
  const result = store.submit();
  store.setValues({ weight });
  expect([await result, store.fields.weight.getState().userMessage]).toEqual([false, message]);
});

describe('a list whose rows a person has changed stays as it is when a refetch has shifted the rows', () => {
  const party = jane.form({ guests: jane.list(jane.group({ id: text, name: text })) });
  const record = (...names) => ({ guests: names.map((name) => ({ id: `id-${name}`, name })) });

  it.each([
    ['a removal, and a new first row', (list) => list.remove(1), ['New', 'Ann', 'Bob', 'Cy'], ['Ann', 'Cy']],
    ['a removal, and another removal', (list) => list.remove(1), ['Bob', 'Cy'], ['Ann', 'Cy']],
    ['a removal, and another order', (list) => list.remove(1), ['Bob', 'Ann', 'Cy'], ['Ann', 'Cy']],
    [
      'a move, and a new first row',
      (list) => list.move(2, 0),
      ['New', 'Ann', 'Bob', 'Cy'],
      ['Cy', 'Ann', 'Bob'],
    ],
    [
      'an added row, and a new first row',
      (list) => list.append({ id: 'id-Di', name: 'Di' }),
      ['New', 'Ann', 'Bob', 'Cy'],
      ['Ann', 'Bob', 'Cy', 'Di'],
    ],
    [
      'an added row, and a removal',
      (list) => list.append({ id: 'id-Di', name: 'Di' }),
      ['Bob', 'Cy'],
      ['Ann', 'Bob', 'Cy', 'Di'],
    ],
  ])('%s', (_, edit, fetched, shown) => {
    const store = createFormStore(party, { defaultValues: record('Ann', 'Bob', 'Cy') });
    edit(store.fields.guests);
    store.configure(party, { defaultValues: record(...fetched) });
    expect(store.getState().input.guests.map(({ name }) => name)).toEqual(shown);
  });
});

it('After a failed save, a field that nobody has edited follows each refetch', async () => {
  const ticket = jane.form({ note: text, status: text });
  const options = { onSubmit: () => Promise.reject(new Error('Offline')), onError() {} };
  const withStatus = (status) => ({ ...options, defaultValues: { note: 'a', status } });
  const store = createFormStore(ticket, withStatus('open'));
  store.setValues({ note: 'b' });
  await store.submit();
  store.configure(ticket, withStatus('started'));
  store.configure(ticket, withStatus('closed'));
  expect([store.getState().input.status, store.getChanges()]).toEqual(['closed', { note: 'b' }]);
});

describe('the next record, when it loads late, shows its rows ahead of one that was added meanwhile', () => {
  const onSubmit = async () => {};

  it.each([
    ['was left alone', () => {}],
    ['was saved', (store) => store.submit()],
    ['was given its rows by setValues', (store) => store.setValues({ tags: ['y'] })],
  ])('if the last record %s', async (_, use) => {
    const store = createFormStore(tagged, { defaultValues: { tags: ['x'] }, resetKey: 1, onSubmit });
    await use(store);
    store.configure(tagged, { resetKey: 2, onSubmit });
    store.fields.tags.append('new');
    store.configure(tagged, { defaultValues: { tags: ['a', 'b'] }, resetKey: 2, onSubmit });
    expect(store.getChanges()).toEqual({ tags: ['a', 'b', 'new'] });
  });
});

it.each([
  ['a number', text.parse('numeric').nullable(), 'n/a'],
  ['a date', text.parse('date').nullable(), '0000-00-00'],
  ['a retired option', jane.choice(['mail', 'phone']).nullable(), 'fax'],
])('Clearing a stored value that does not parse is a change: %s', (_, field, stored) => {
  const { store, fields } = setUp(jane.form({ field }), { field: stored });
  expect(fields.field.getState().input).toBe(stored);
  expect(store.getState().isValid).toBe(false);
  fields.field.setInput('');
  expect(store.getState().isValid).toBe(true);
  expect(store.getChanges()).toEqual({ field: null });
});

it('A list that is sent has the stored value of a cell that does not parse', () => {
  const stock = jane.form({ counts: jane.list(jane.group({ count: text.parse('numeric') })) });
  const { store, fields } = setUp(stock, { counts: [{ count: 1 }, { count: 2 }] });
  const [first, second] = rowsOf(fields.counts);
  first.count.setInput('5');
  second.count.setInput('2x');
  expect(store.getChanges()).toEqual({ counts: [{ count: 5 }, { count: 2 }] });
});

it('The changes have a key that branches share, though its value is that of the last branch', () => {
  const pay = jane.variant('by', { card: { holder: text, number: text }, bank: { holder: text } });
  const { store } = setUp(pay, { by: 'card', holder: 'Eve', number: '1' });
  store.setValues({ by: 'bank', holder: 'Eve' });
  expect(store.getChanges()).toEqual({ by: 'bank', holder: 'Eve', number: null });
});

it('a nullable group that is brought in and cleared is in the changes', () => {
  const customer = jane.form({
    isCompany: jane.checkbox(),
    billing: jane.group({ street: jane.field() }).nullable().when('isCompany', true),
  });
  const { store, fields } = setUp(customer, { isCompany: false, billing: { street: 'Old Road' } });
  fields.isCompany.setInput(true);
  fields.billing.street.setInput('');
  expect(store.getChanges()).toEqual({ isCompany: true, billing: null });
});

it('the changes have every value of a new branch, also a null', () => {
  const payment = jane.variant('method', {
    card: { number: jane.field() },
    bank: { iban: jane.field(), bic: jane.field().nullable() },
  });
  const { store, fields } = setUp(payment, { method: 'card', number: '4', iban: 'OLD', bic: 'OLDBIC' });
  fields.method.setInput('bank');
  fields.bank.iban.setInput('NEW');
  expect(fields.bank.bic.getState().input).toBe('');
  expect(store.getChanges()).toEqual({ method: 'bank', iban: 'NEW', bic: null, number: null });
});
