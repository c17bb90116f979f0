// A colleague's record that arrives while a save is open, or after it has failed.
import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { rowsOf, slow } from './doubles.js';
import { answer, setUp } from './saving-store.js';

const text = jane.field();
const id = text.optional();

describe('a refetch that lands while a save is being refused', () => {
  const order = jane.form({ lines: jane.list(jane.group({ id, item: text, note: text.nullable() })) });
  const nuts = { id: '1', item: 'Nuts', note: null };
  const washers = { id: '2', item: 'Washers', note: 'Deliver to Leeds' };
  async function conflict(add) {
    const server = slow();
    const form = setUp(order, { lines: [nuts] }, { onSubmit: server.call, onError() {} });
    add(form.fields.lines);
    const result = form.store.submit();
    form.load({ lines: [nuts, washers] });
    server.calls[0].fail(new Error('409'));
    expect(await result).toBe(false);
    return form.store;
  }

  it("does not give a new row the id and the cells of a colleague's new row", async () => {
    const store = await conflict((lines) => {
      lines.append();
      rowsOf(lines)[1].item.setInput('Bolts');
    });
    expect(store.getState().input.lines).toContainEqual({ id: '', item: 'Bolts', note: '' });
  });

  it('keeps a row that was added with its values', async () => {
    const store = await conflict((lines) => lines.append({ item: 'Bolts' }));
    expect(store.getState().input.lines.map(({ item }) => item)).toContain('Bolts');
  });
});

it("An edit does not pass to a colleague's row, in a list with no ids whose row was typed and saved earlier", async () => {
  const rota = jane.form({ shifts: jane.list(jane.group({ name: text, hours: text })) });
  const ada = { name: 'Ada', hours: '8' };
  const form = setUp(rota, { shifts: [ada] });
  form.fields.shifts.append();
  const row = rowsOf(form.fields.shifts)[1];
  row.name.setInput('Bob');
  row.hours.setInput('4');
  await answer(form, form.store.save(), form.saves[0].value);
  row.hours.setInput('6');
  form.load({ shifts: [ada, { name: 'Cy', hours: '2' }] });
  expect(form.store.getState().input.shifts).toContainEqual({ name: 'Bob', hours: '6' });
});

it("A branch's text does not pass to another row when a refetch shifts the rows", () => {
  const pay = jane.variant('by', { bank: { iban: text }, cash: {} });
  const [ada, bob] = [
    { id: '1', pay: { by: 'bank', iban: 'ADA' } },
    { id: '2', pay: { by: 'cash' } },
  ];
  const form = setUp(jane.form({ people: jane.list(jane.group({ id, pay })) }), { people: [ada, bob] });
  form.load({ people: [bob] });
  rowsOf(form.fields.people)[0].pay.by.setInput('bank');
  expect(form.store.getState().input.people).toEqual([{ id: '2', pay: { by: 'bank', iban: '' } }]);
});

it("Typing that goes on during a save stays with its row, when a refetch brings a colleague's new row first", async () => {
  const order = jane.form({ lines: jane.list(jane.group({ id, item: text })) });
  const [nuts, washers] = [
    { id: '1', item: 'Nuts' },
    { id: '2', item: 'Washers' },
  ];
  const form = setUp(order, { lines: [nuts] });
  form.fields.lines.append();
  const { item } = rowsOf(form.fields.lines)[1];
  item.setInput('Bolts');
  const result = form.store.save();
  form.load({ lines: [nuts, washers] });
  item.setInput('Bolts M8');
  await answer(form, result, { lines: [nuts, washers, { id: '3', item: 'Bolts' }] });
  expect(form.store.getState().input.lines).toContainEqual({ id: '3', item: 'Bolts M8' });
});

it('The changes hold what a failed save sent, while its optimistic record is still the defaults', async () => {
  const server = slow();
  const form = setUp(jane.form({ name: text }), { name: 'Ada' }, { onSubmit: server.call, onError() {} });
  form.fields.name.setInput('Ada King');
  const result = form.store.submit();
  form.load({ name: 'Ada King' });
  server.calls[0].fail(new Error('Offline'));
  await result;
  expect(form.store.getChanges()).toEqual({ name: 'Ada King' });
});

it('A row loses its temporary id when the optimistic record is taken back', async () => {
  const server = slow();
  const order = jane.form({ lines: jane.list(jane.group({ id, item: text })) });
  const form = setUp(order, { lines: [] }, { onSubmit: server.call, onError() {} });
  form.fields.lines.append();
  rowsOf(form.fields.lines)[0].item.setInput('Bolts');
  const result = form.store.submit();
  form.load({ lines: [{ id: 'temp1', item: 'Bolts' }] });
  form.load({ lines: [] });
  server.calls[0].fail(new Error('Offline'));
  await result;
  expect(form.store.getChanges()).toEqual({ lines: [{ item: 'Bolts' }] });
});

it("A new row stays when its optimistic record is taken back by a refetch with a colleague's row", async () => {
  const server = slow();
  const order = jane.form({ lines: jane.list(jane.group({ id, item: text })) });
  const [nuts, washers] = [
    { id: '1', item: 'Nuts' },
    { id: '2', item: 'Washers' },
  ];
  const form = setUp(order, { lines: [nuts] }, { onSubmit: server.call, onError() {} });
  form.fields.lines.append();
  rowsOf(form.fields.lines)[1].item.setInput('Bolts');
  const result = form.store.submit();
  form.load({ lines: [nuts, { item: 'Bolts' }] });
  server.calls[0].fail(new Error('409'));
  await result;
  form.load({ lines: [nuts, washers] });
  expect(form.store.getState().input.lines).toContainEqual({ id: '', item: 'Bolts' });
});

it("A field keeps its text when its optimistic record is taken back by a refetch with a colleague's value", async () => {
  const server = slow();
  const form = setUp(jane.form({ name: text }), { name: 'Ada' }, { onSubmit: server.call, onError() {} });
  form.fields.name.setInput('Ada King');
  const result = form.store.submit();
  form.load({ name: 'Ada King' });
  server.calls[0].fail(new Error('409'));
  await result;
  form.load({ name: 'Ada Byron' });
  expect(form.store.getState().input.name).toBe('Ada King');
});

it('A new row is there once, when an earlier save with a blank row failed and the server drops blank rows', async () => {
  const server = slow();
  const order = jane.form({ lines: jane.list(jane.group({ id, item: text.nullable(), unit: text })) });
  const form = setUp(order, { lines: [] }, { onSubmit: server.call, onError() {} });
  const { lines } = form.fields;
  lines.append({ unit: 'kg' });
  const first = form.store.save();
  lines.append({ unit: 'kg' });
  rowsOf(lines)[1].item.setInput('Bolts');
  server.calls[0].fail(new Error('Offline'));
  await first;
  const second = form.store.save();
  server.calls[1].answer();
  await second;
  form.load({ lines: [{ id: '1', item: 'Bolts', unit: 'kg' }] });
  expect(form.store.getState().input.lines.filter(({ item }) => item)).toEqual([
    { id: '1', item: 'Bolts', unit: 'kg' },
  ]);
});

describe('a new row and an item that shares a cell with it, ahead of the end of its save', () => {
  const order = jane.form({ lines: jane.list(jane.group({ id, item: text, unit: text })) });
  function start(item) {
    const form = setUp(order, { lines: [] });
    form.fields.lines.append({ item: 'Bolts', unit: 'kg' });
    const result = form.store.save();
    form.load({ lines: [{ id: '1', item, unit: 'kg' }] });
    rowsOf(form.fields.lines)[0].unit.setInput('box');
    return [form, result];
  }

  it('stay apart if the handler resolves with another record', async () => {
    const [form, result] = start('Washers');
    const lines = [
      { id: '1', item: 'Washers', unit: 'kg' },
      { id: '2', item: 'Bolts', unit: 'kg' },
    ];
    await answer(form, result, { lines });
    expect(form.store.getState().input.lines).toEqual([lines[0], { ...lines[1], unit: 'box' }]);
  });

  it('are one row if no other record comes', async () => {
    const [form, result] = start('SKU-7');
    form.saves[0].end();
    await result;
    expect(form.store.getState().input.lines).toEqual([{ id: '1', item: 'SKU-7', unit: 'box' }]);
  });
});

const todo = jane.form({
  rows: jane.list(jane.group({ id: text.optional(), item: text, done: jane.checkbox() })),
});
const row = (id, item, done = false) => ({ id, item, done });

it("After setValues has sorted the rows, a colleague's tick stays with its id", () => {
  const { store, load } = setUp(todo, { rows: [row('1', 'tea'), row('2', 'milk')] });
  store.setValues({ rows: [row('2', 'milk'), row('1', 'tea')] });
  load({ rows: [row('1', 'tea', true), row('2', 'milk')] });
  expect(store.getChanges().rows.find(({ id }) => id === '2').done).toBe(false);
});

it('A record that is undefined while it is fetched again does not double an edited row', () => {
  const record = { rows: [row('1', 'tea'), row('2', 'milk'), row('3', 'jam')] };
  const { store, fields, load } = setUp(todo, record);
  rowsOf(fields.rows)[0].item.setInput('green tea');
  fields.rows.remove(2);
  load(undefined);
  load(record);
  expect(store.getState().value.rows).toEqual([row('1', 'green tea'), row('2', 'milk')]);
});

it('An edit in a row that a refetch brought during a save outlasts the answer', async () => {
  const form = setUp(todo.extend({ title: text }), { title: 'a', rows: [row('1', 'tea')] });
  form.fields.title.setInput('b');
  const result = form.store.submit();
  form.load({ title: 'b', rows: [row('1', 'tea'), row('2', 'milk')] });
  rowsOf(form.fields.rows)[1].item.setInput('oat milk');
  await answer(form, result, { title: 'b', rows: [row('1', 'tea', true), row('2', 'milk')] });
  expect(form.store.getState().value.rows[1].item).toBe('oat milk');
});

it('An edit made during a save does not go into a row with another id', async () => {
  const line = jane.group({ id: text.optional(), item: text, qty: text, unit: text });
  const form = setUp(jane.form({ title: text, lines: jane.list(line) }), {
    title: 'a',
    lines: [{ id: '1', item: 'Bolt', qty: '1', unit: 'box' }],
  });
  form.fields.title.setInput('b');
  const result = form.store.submit();
  expect(form.store.getChanges()).toEqual({ title: 'b' });
  rowsOf(form.fields.lines)[0].qty.setInput('50');
  // A colleague had replaced the line.
  await answer(form, result, { title: 'b', lines: [{ id: '2', item: 'Drill', qty: '1', unit: 'box' }] });
  expect(form.store.getState().value.lines).toEqual([{ id: '1', item: 'Bolt', qty: '50', unit: 'box' }]);
});

it('A choice stays while its branch has an edit made during the save', async () => {
  const pay = jane.variant('method', { card: { number: text }, bank: { iban: text } });
  const form = setUp(jane.form({ name: text, pay }), { name: 'a', pay: { method: 'card', number: '1' } });
  form.fields.name.setInput('b');
  const result = form.store.submit();
  form.fields.pay.card.number.setInput('2');
  await answer(form, result, { name: 'b', pay: { method: 'bank', iban: 'DE' } });
  expect(form.store.getState().value.pay).toEqual({ method: 'card', number: '2' });
});

it('An option that was changed during a save, and then dropped, does not come back', async () => {
  const sizes = { shirt: ['S', 'M'], coat: ['M', 'L'] };
  const item = jane.form({
    product: jane.choice(['shirt', 'coat']),
    size: jane
      .choice([])
      .offers('product', (product) => sizes[product])
      .nullable(),
  });
  const form = setUp(item, { product: 'shirt', size: 'S' });
  form.fields.size.setInput('M');
  const result = form.store.submit();
  form.fields.size.setInput('S');
  form.fields.product.setInput('coat');
  await answer(form, result, { product: 'shirt', size: 'M' });
  expect(form.fields.size.getState().input).toBe('');
});

it('hidden text stays out of a row with another id', () => {
  const row = jane.group({
    id: jane.field(),
    on: jane.checkbox(),
    note: jane.field().nullable().when('on', true),
  });
  const { store, fields, load } = setUp(jane.form({ rows: jane.list(row) }), {
    rows: [{ id: '1', on: false }],
  });
  const [first] = rowsOf(fields.rows);
  first.on.setInput(true);
  first.note.setInput('about 1');
  first.on.setInput(false);
  load({ rows: [{ id: '2', on: true, note: 'about 2' }] });
  expect(store.getChanges()).toEqual({});
});

it('hidden text stays in a row that only has a new id', () => {
  const row = jane.group({ id, on: jane.checkbox(), note: text.nullable().when('on', true) });
  const { fields, load } = setUp(jane.form({ rows: jane.list(row) }), { rows: [{ id: '1', on: false }] });
  rowsOf(fields.rows)[0].note.setInput('Kept');
  load({ rows: [{ id: '2', on: false }] });
  expect(rowsOf(fields.rows)[0].note.getState().input).toBe('Kept');
});

it("text that a save left out gives way to a colleague's value, after a change of locale", async () => {
  const locale = 'de';
  const offer = jane.form({
    hasFee: jane.checkbox(),
    fee: jane.field().parse('numeric').when('hasFee', true),
  });
  const form = setUp(offer, { hasFee: true, fee: 1.5 }, { locale: 'en' });
  form.fields.hasFee.setInput(false);
  const saved = { hasFee: false, fee: null };
  await answer(form, form.store.submit(), saved);
  form.store.configure(offer, { locale, defaultValues: saved });
  form.store.configure(offer, { locale, defaultValues: { hasFee: true, fee: 9.5 } });
  expect(form.store.getChanges()).toEqual({});
});

const ticket = jane.form({ status: jane.choice(['open', 'held', 'closed']), note: jane.field().nullable() });

it("a value that was saved and saved back does not undo a colleague's later change", async () => {
  const { store, fields, load, save } = setUp(ticket, { status: 'open', note: null });
  fields.status.setInput('held');
  await save();
  fields.status.setInput('open');
  await save();
  load({ status: 'open', note: null });
  load({ status: 'closed', note: null });
  fields.note.setInput('Hi');
  expect(store.getChanges()).toEqual({ note: 'Hi' });
});

it("text that was saved and saved back gives way to a colleague's, if the handler returns its records", async () => {
  const record = (note) => ({ status: 'open', note });
  const { store, fields, load, saves } = setUp(ticket, record('A'));
  for (const note of ['B', 'A']) {
    fields.note.setInput(note);
    const result = store.save();
    saves.at(-1).end(record(note));
    await result;
  }
  load(record('Theirs'));
  expect([store.getState().input.note, store.getChanges()]).toEqual(['Theirs', {}]);
});

it('an unedited row keeps its key by its id when a refetch puts another before it', () => {
  const list = jane.form({ rows: jane.list(jane.group({ id: jane.field(), text: jane.field() })) });
  const [a, b, z] = ['a', 'b', 'z'].map((id) => ({ id, text: `Row ${id}` }));
  const { store, fields, load } = setUp(list, { rows: [a, b] });
  const before = rowsOf(fields.rows);
  load({ rows: [z, a, b] });
  expect(rowsOf(fields.rows).map((row) => before.indexOf(row))).toEqual([-1, 0, 1]);
  expect([store.getState().value, store.getChanges()]).toEqual([{ rows: [z, a, b] }, {}]);
});
