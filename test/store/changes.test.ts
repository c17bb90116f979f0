import { createFormStore, jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { rowsOf } from './doubles.js';

const count = jane.field().parse('integer');
const profile = jane.form({
  name: jane.field().minLength(2),
  bio: jane.field().optional(),
  price: jane.field().parse('numeric').nullable(),
  seats: count.default(1),
  pin: jane.field().secret().optional(),
  tags: jane.choices(['a', 'b']),
  home: jane.group({ city: jane.field(), zip: count.optional() }).optional(),
  rows: jane.list(jane.group({ n: count, days: jane.choices([1, 2]) })),
});
const defaultValues = {
  name: 'Ada',
  bio: 'Hi',
  price: 1.5,
  seats: 4,
  tags: ['a', 'b'],
  home: { city: 'Oslo', zip: 1 },
  rows: [
    { n: 1, days: [1, 2] },
    { n: 2, days: [] },
  ],
};
const [first, second] = defaultValues.rows;

describe('getChanges', () => {
  function changesAfter(values) {
    const store = createFormStore(profile, { defaultValues });
    store.setValues(values);
    return store.getChanges();
  }

  it.each([
    ['another spelling', { name: ' Ada', price: '1.50', tags: ['b', 'a'] }],
    ['another spelling in a row', { rows: [{ n: '+1', days: [2, 1] }, second] }],
    ['text that does not parse', { price: 'x', home: { zip: 'x' } }],
    ['text in a row that does not parse', { rows: [{ ...first, n: 'x' }, second] }],
  ])('leaves out %s', (_, values) => {
    expect(changesAfter(values)).toStrictEqual({});
  });

  it('gives null for what was cleared, or its default', () => {
    expect(changesAfter({ bio: '', price: '', seats: '', tags: [], home: null })).toStrictEqual({
      bio: null,
      price: null,
      seats: 1,
      tags: [],
      home: null,
    });
  });

  it('gives part of a group, a list whole, a secret, and a value that a rule refuses', () => {
    expect(changesAfter({ name: 'A', pin: '1', home: { zip: '' }, rows: [second, first] })).toStrictEqual({
      name: 'A',
      pin: '1',
      home: { zip: null },
      rows: [second, first],
    });
    expect(changesAfter({ rows: [] })).toStrictEqual({ rows: [] });
  });

  it('counts from late defaults, and rows that are replaced by their equals are no change', () => {
    const store = createFormStore(profile);
    store.fields.bio.setInput('Mine');
    store.configure(profile, { defaultValues });
    store.fields.rows.replace(defaultValues.rows);
    expect(store.getChanges()).toStrictEqual({ bio: 'Mine' });
  });

  it('gives an edit back to the default while the record of a save is yet to come back', async () => {
    const options = { defaultValues, onSubmit: async () => {} };
    const store = createFormStore(profile, options);
    store.setValues({ bio: 'New', rows: [first] });
    await store.submit();
    store.setValues({ bio: 'Hi', rows: [first, second] });
    expect(store.getChanges()).toStrictEqual({ bio: 'Hi', rows: [first, second] });
  });

  it('finds no change in untouched text that a parser makes an instance of', () => {
    const link = jane.field().parse((text) => [{ nextValue: new URL(text) }]);
    const store = createFormStore(jane.form({ link, links: jane.list(link) }), {
      defaultValues: { link: 'https://a.example/', links: ['https://a.example/'] },
    });
    expect(store.getChanges()).toStrictEqual({});
    store.fields.link.setInput('https://b.example/');
    expect(Object.keys(store.getChanges())).toEqual(['link']);
  });

  it('gives a key whose type differs in the branch that is now chosen', () => {
    const target = jane.variant('is', {
      many: { to: jane.list(jane.field()), n: jane.field() },
      one: { to: jane.group({ name: jane.field().optional() }), n: count },
    });
    const store = createFormStore(target, { defaultValues: { is: 'many', to: ['Ada'], n: '1' } });
    store.setValues({ is: 'one', n: '1' });
    expect(store.getChanges()).toStrictEqual({ is: 'one', to: {}, n: 1 });
  });
});

describe('a list', () => {
  const keysOf = (list) => list.getState().rows.map(({ key }) => key);

  it('updates the fields that are named, in a row that keeps its key', () => {
    const { fields, getState } = createFormStore(profile, { defaultValues });
    const keys = keysOf(fields.rows);
    fields.rows.update(0, { n: 5 });
    fields.rows.update(7, { n: 5 });
    expect([getState().value.rows, keysOf(fields.rows)]).toEqual([[{ ...first, n: 5 }, second], keys]);
  });

  it('replaces its rows by new ones, which a reset takes back', () => {
    const { fields, getState, reset } = createFormStore(profile, { defaultValues });
    const keys = keysOf(fields.rows);
    rowsOf(fields.rows)[0].n.setInput('x');
    fields.rows.replace([second]);
    expect(getState()).toMatchObject({ value: { rows: [second] }, isValid: true, isDirty: true });
    expect(keys).not.toContain(keysOf(fields.rows)[0]);
    reset();
    expect([keysOf(fields.rows), getState().isDirty]).toEqual([keys, false]);
  });

  it('is dirty while its rows, or anything in them, differ from the defaults', () => {
    const { rows } = createFormStore(profile, { defaultValues }).fields;
    const steps = [
      () => rowsOf(rows)[0].n.setInput('9'),
      () => rowsOf(rows)[0].n.setInput('1'),
      () => rows.append(),
      () => rowsOf(rows)[2].n.setInput('9'),
      () => rows.remove(2),
    ];
    expect(steps.map((step) => (step(), rows.getState().isDirty))).toEqual([true, false, true, true, false]);
  });
});

it('a box stays empty, and the form is clean, when its default comes back in the saved record', async () => {
  const records = [];
  const store = createFormStore(profile, { defaultValues, onSubmit: (value) => void records.push(value) });
  store.setValues({ seats: '', price: '' });
  await store.submit();
  store.configure(profile, { defaultValues: records[0] });
  expect(store.getState()).toMatchObject({ input: { seats: '' }, value: { seats: 1 }, isDirty: false });
  expect(store.getChanges()).toStrictEqual({});
});

it('Clearing stored text that a when has just brought in is a change', () => {
  const order = jane.form({ isGift: jane.checkbox(), note: jane.field().nullable().when('isGift', true) });
  const store = createFormStore(order, { defaultValues: { isGift: false, note: 'For Ada' } });
  store.fields.isGift.setInput(true);
  store.fields.note.setInput('');
  expect(store.getChanges()).toEqual({ isGift: true, note: null });
});
