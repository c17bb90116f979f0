import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { rowsOf } from './doubles.js';
import { answer, setUp } from './saving-store.js';

const text = jane.field();
const id = text.optional();

describe('two new rows that the server sorts', () => {
  const order = jane.form({ lines: jane.list(jane.group({ id, item: text })) });
  const sorted = {
    lines: [
      { id: '2', item: 'Bolts' },
      { id: '1', item: 'Nuts' },
    ],
  };

  it('are both there when one was edited during the save', async () => {
    const form = setUp(order, { lines: [] });
    const { lines } = form.fields;
    for (const item of ['Nuts', 'Bolts']) {
      lines.append();
      rowsOf(lines).at(-1).item.setInput(item);
    }
    const result = form.store.save();
    rowsOf(lines)[1].item.setInput('Bolts M8');
    await answer(form, result, sorted);
    expect(form.store.getState().input.lines).toEqual([
      { id: '2', item: 'Bolts M8' },
      { id: '1', item: 'Nuts' },
    ]);
  });

  it('are both there when the server also fills in a total', async () => {
    const line = jane.group({ id, item: text, count: text, total: text.optional() });
    const form = setUp(jane.form({ lines: jane.list(line) }), { lines: [] });
    const { lines } = form.fields;
    lines.append({ item: 'Nuts', count: '5' });
    lines.append({ item: 'Bolts', count: '7' });
    const result = form.store.save();
    rowsOf(lines)[1].count.setInput('70');
    await answer(form, result, {
      lines: [
        { id: '2', item: 'Bolts', count: '7', total: '14' },
        { id: '1', item: 'Nuts', count: '5', total: '5' },
      ],
    });
    expect(form.store.getState().input.lines).toMatchObject([
      { id: '2', item: 'Bolts', count: '70' },
      { id: '1', item: 'Nuts', count: '5' },
    ]);
  });

  it('each get their own id when the handler returns at once', async () => {
    const { store, fields, load } = setUp(order, { lines: [] }, { onSubmit() {} });
    for (const item of ['Nuts', 'Bolts']) {
      fields.lines.append();
      rowsOf(fields.lines).at(-1).item.setInput(item);
    }
    await store.submit();
    load(sorted);
    expect(store.getState().input.lines).toEqual(expect.arrayContaining(sorted.lines));
  });
});

describe('a new row that was blank in the save, and that the server dropped', () => {
  const line = jane.group({ id, item: text.nullable(), price: text.parse('numeric').nullable() });
  const order = jane.form({ lines: jane.list(line) });

  it.each([
    ['has a new timestamp', undefined, { price: 2, updatedAt: 2 }],
    ['was rounded', '2.499', { price: 2.5, updatedAt: 1 }],
  ])('does not take the place of a stored row that %s', async (_, typed, stored) => {
    const first = { lines: [{ id: '1', item: 'Nuts', price: 2, updatedAt: 1 }] };
    const form = setUp(order, first);
    const { lines } = form.fields;
    if (typed) rowsOf(lines)[0].price.setInput(typed);
    lines.append();
    const result = form.store.save();
    rowsOf(lines)[1].item.setInput('Bolts');
    await answer(form, result, { lines: [{ id: '1', item: 'Nuts', ...stored }] });
    expect(form.store.getState().input.lines).toMatchObject([
      { id: '1', item: 'Nuts' },
      { id: '', item: 'Bolts' },
    ]);
  });
});

describe('a saved, clean list with hidden text in a row', () => {
  it("takes a colleague's change to that row, when a variant hides the text", async () => {
    const pay = jane.variant('by', { card: { number: text }, cash: {} });
    const bill = jane.form({ rows: jane.list(jane.group({ id, amount: text, pay })) });
    const form = setUp(bill, { rows: [{ id: '1', amount: '10', pay: { by: 'cash' } }] });
    const [row] = rowsOf(form.fields.rows);
    row.pay.by.setInput('card');
    row.pay.card.number.setInput('4242');
    await answer(form, form.store.save(), form.saves[0].value);
    row.pay.by.setInput('cash');
    await answer(form, form.store.save(), form.saves[1].value);
    expect(form.store.getState().isDirty).toBe(false);

    form.load({ rows: [{ id: '1', amount: '25', pay: { by: 'cash' } }] });
    expect(form.store.getChanges()).toEqual({});
  });

  it("takes a colleague's new row, when a when hides the text", async () => {
    const line = jane.group({ id, item: text, isGift: jane.checkbox(), note: text.when('isGift', true) });
    const form = setUp(jane.form({ lines: jane.list(line) }), {
      lines: [{ id: '1', item: 'Nuts', isGift: true, note: 'For Ada' }],
    });
    rowsOf(form.fields.lines)[0].isGift.setInput(false);
    await answer(form, form.store.save(), form.saves[0].value);
    expect(form.store.getState().isDirty).toBe(false);

    form.load({ lines: [{ id: '2', item: 'Bolts', isGift: false }, ...form.saves[0].value.lines] });
    expect(form.store.getChanges()).toEqual({});
  });
});

describe('what no server hands back', () => {
  const kinds = [
    ['A file', jane.file().optional(), new File(['x'], 'ada.pdf')],
    ['A secret', text.secret().optional(), 'hunter22'],
  ];

  it.each(kinds)('%s does not pass to another row when a refetch shifts the rows', async (_, kept, input) => {
    const team = jane.form({ people: jane.list(jane.group({ id, name: text, kept })) });
    const [ada, bob] = [
      { id: '1', name: 'Ada' },
      { id: '2', name: 'Bob' },
    ];
    const form = setUp(team, { people: [ada, bob], version: 1 });
    rowsOf(form.fields.people)[0].kept.setInput(input);
    await answer(form, form.store.save(), { people: [ada, bob], version: 2 });
    expect(form.store.getState().isDirty).toBe(false);

    form.load({ people: [bob], version: 3 });
    rowsOf(form.fields.people)[0].name.setInput('Bob King');
    expect(form.store.getChanges()).toEqual({ people: [{ id: '2', name: 'Bob King' }] });
  });
});

describe('after a save that failed', () => {
  const order = jane.form({ name: text, lines: jane.list(jane.group({ id, item: text })) });
  const nuts = { id: '1', item: 'Nuts' };
  const offline = { onSubmit: () => Promise.reject(new Error('Offline')), onError() {} };

  it("a colleague's new row does not replace the person's own", async () => {
    const { store, fields, load } = setUp(order, { name: 'A', lines: [nuts] }, offline);
    fields.lines.append({ item: 'Bolts' });
    await store.save();
    load({ name: 'A', lines: [nuts, { id: '2', item: 'Washers' }] });
    expect(store.getState().input.lines).toContainEqual({ id: '', item: 'Bolts' });
  });

  it('a list that nobody has edited follows each refetch', async () => {
    const { store, fields, load } = setUp(order, { name: 'A', lines: [nuts] }, offline);
    fields.name.setInput('Ada');
    await store.save();
    const lines = [nuts, { id: '2', item: 'Bolts' }, { id: '3', item: 'Washers' }];
    load({ name: 'A', lines: lines.slice(0, 2) });
    load({ name: 'A', lines });
    expect(store.getState().input.lines).toEqual(lines);
  });
});

it("An edit during a save does not pass to a row that the server put in its row's place", async () => {
  const order = jane.form({ lines: jane.list(jane.group({ id, item: text, count: text })) });
  const nuts = { id: '1', item: 'Nuts', count: '5' };
  const form = setUp(order, { lines: [nuts, { id: '2', item: 'Bolts', count: '7' }] });
  const { count } = rowsOf(form.fields.lines)[1];
  count.setInput('0');
  const result = form.store.save();
  count.setInput('3');
  await answer(form, result, { lines: [nuts, { id: '9', item: 'Freight', count: '1' }] });
  expect(form.store.getState().input.lines).toContainEqual({ id: '2', item: 'Bolts', count: '3' });
});

it('An edit during a save stays with its row when the server rewrites and sorts a list of single values', async () => {
  const form = setUp(jane.form({ sites: jane.list(text) }), { sites: [] });
  for (const site of ['z.example', 'a.example']) form.fields.sites.append(site);
  const result = form.store.save();
  rowsOf(form.fields.sites)[1].setInput('a.example/shop');
  await answer(form, result, { sites: ['https://a.example', 'https://z.example'] });
  expect(form.store.getState().input.sites).toEqual(['a.example/shop', 'https://z.example']);
});

it('A new row gets its id when the refetch comes before a reply with a further key', async () => {
  const row = jane.group({ id: jane.field().optional(), phone: jane.field(), note: jane.field() });
  const s = setUp(jane.form({ rows: jane.list(row) }), { rows: [] });
  s.fields.rows.append({ phone: '06 12 34 56 78', note: 'Home' });
  const result = s.store.submit();
  s.fields.rows.getState().rows[0].field.note.setInput('Home, evenings');
  const record = { rows: [{ id: '7', phone: '+33612345678', note: 'Home' }] };
  s.load({ ...record, owner: { name: 'Ada' } });
  s.saves.at(-1).end(record);
  await result;
  expect((await s.save()).rows).toMatchObject([{ id: '7', note: 'Home, evenings' }]);
});

it('Rows take new ids from a server that writes all rows anew at each save', async () => {
  const row = jane.group({ id: jane.field().optional(), item: jane.field(), qty: jane.field() });
  const s = setUp(jane.form({ title: jane.field(), rows: jane.list(row) }), {
    title: 'a',
    rows: [
      { id: '1', item: 'apple', qty: '1' },
      { id: '2', item: 'pear', qty: '4' },
    ],
  });
  s.fields.title.setInput('b');
  const result = s.store.submit();
  s.fields.rows.getState().rows[0].field.qty.setInput('9');
  await answer(s, result, {
    title: 'b',
    rows: [
      { id: '3', item: 'apple', qty: '1' },
      { id: '4', item: 'pear', qty: '4' },
    ],
  });
  expect((await s.save()).rows).toEqual([
    { id: '3', item: 'apple', qty: '9' },
    { id: '4', item: 'pear', qty: '4' },
  ]);
});
