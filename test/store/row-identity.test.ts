// Which row an item is, when rows shift, are renumbered or go back to their defaults.
import { createFormStore, jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { answer, setUp } from './saving-store.js';

const rowAt = (list, at) => list.getState().rows[at].field;
const order = jane.form({
  lines: jane.list(jane.group({ id: jane.field().optional(), item: jane.field() })),
});
const [tea, jam, egg, ham] = ['tea', 'jam', 'egg', 'ham'].map((item, at) => ({ id: `${at + 1}`, item }));

it('a list takes a row that a colleague inserts below the edited one', () => {
  const form = setUp(order, { lines: [tea, jam, egg] });
  rowAt(form.fields.lines, 0).item.setInput('green tea');
  form.load({ lines: [tea, ham, jam, egg] });
  expect(form.store.getChanges().lines).toEqual([{ id: '1', item: 'green tea' }, ham, jam, egg]);
});

it("a list takes a colleague's removal and edit below the edited row", () => {
  const form = setUp(order, { lines: [tea, jam, egg] });
  rowAt(form.fields.lines, 0).item.setInput('green tea');
  form.load({ lines: [tea, { id: '3', item: 'six eggs' }] });
  expect(form.store.getChanges().lines).toEqual([
    { id: '1', item: 'green tea' },
    { id: '3', item: 'six eggs' },
  ]);
});

const renumber = (rows) => rows.map((row, at) => ({ ...row, position: at + 1 }));
const position = jane.field().parse('integer');

it('a refetched tick goes to no other item after setValues has reordered and renumbered rows', () => {
  const plan = jane.form({
    steps: jane.list(jane.group({ position, title: jane.field(), done: jane.checkbox() })),
  });
  const steps = renumber([
    { title: 'Pay', done: false },
    { title: 'Ship', done: false },
  ]);
  const form = setUp(plan, { steps });
  form.store.setValues({ steps: renumber(form.store.getState().input.steps.toReversed()) });
  form.load({ steps: [{ ...steps[0], done: true }, steps[1]] });
  expect(form.store.getState().value.steps.find(({ title }) => title === 'Ship').done).toBe(false);
});

it('a new row gets its own id when setValues renumbers it during its save', async () => {
  const numbered = jane.form({
    lines: jane.list(jane.group({ id: jane.field().optional(), position, item: jane.field() })),
  });
  const form = setUp(numbered, { lines: [] });
  form.fields.lines.append({ position: 1, item: 'tea' });
  form.fields.lines.append({ position: 2, item: 'jam' });
  const result = form.store.save();
  form.store.setValues({ lines: renumber(form.store.getState().input.lines.slice(1)) });
  await answer(form, result, { lines: renumber([tea, jam]) });
  expect(form.store.getState().value.lines).toEqual(renumber([jam]));
});

it('a refetched tick goes to no other item after update has swapped two rows', () => {
  const plan = jane.form({ steps: jane.list(jane.group({ title: jane.field(), done: jane.checkbox() })) });
  const [pay, ship] = ['Pay', 'Ship'].map((title) => ({ title, done: false }));
  const form = setUp(plan, { steps: [pay, ship] });
  form.fields.steps.update(0, ship);
  form.fields.steps.update(1, pay);
  form.load({ steps: [{ ...pay, done: true }, ship] });
  expect(form.store.getState().value.steps.find(({ title }) => title === 'Ship').done).toBe(false);
});

const post = jane.form({ title: jane.field(), tags: jane.list(jane.field()) });
const discards = {
  'a removal': (tags) => tags.remove(0),
  'typing what another row had': (tags) => {
    rowAt(tags, 0).setInput('blue');
    rowAt(tags, 1).setInput('pink');
  },
};
it.each(Object.keys(discards))('Discard of %s leaves a list with no ids clean', (name) => {
  const record = { title: 'Hi', tags: ['red', 'blue'] };
  const form = setUp(post, record);
  discards[name](form.fields.tags);
  form.store.setValues(record);
  expect(form.store.getState().isDirty).toBe(false);
  form.load({ title: 'Hi', tags: ['red', 'blue', 'green'] });
  form.fields.title.setInput('Hello');
  expect(form.store.getChanges()).toEqual({ title: 'Hello' });
});

it('a row typed again in place of a removed one gets the id that the server gave it', async () => {
  const form = setUp(order, { lines: [tea] });
  form.fields.lines.remove(0);
  form.fields.lines.append({ item: 'tea' });
  const result = form.store.save();
  const saved = { lines: [{ id: '9', item: 'tea' }] };
  form.saves.at(-1).end(saved);
  await result;
  rowAt(form.fields.lines, 0).item.setInput('green tea');
  form.load(saved);
  expect(form.store.getState().value.lines).toEqual([{ id: '9', item: 'green tea' }]);
});

it('Discard keeps the saved file of a row with no id', async () => {
  const claim = jane.form({
    title: jane.field(),
    lines: jane.list(jane.group({ item: jane.field(), receipt: jane.file().nullable() })),
  });
  const record = { title: 'Trip', lines: [{ item: 'Taxi home' }] };
  const form = setUp(claim, { title: 'Trip', lines: [{ item: 'taxi' }] });
  rowAt(form.fields.lines, 0).receipt.setInput(new File(['x'], 'taxi.pdf'));
  rowAt(form.fields.lines, 0).item.setInput('Taxi home');
  await answer(form, form.store.save(), record);
  expect(form.store.getChanges()).toEqual({});
  form.fields.title.setInput('Oops');
  form.store.setValues(record);
  expect(form.store.getChanges()).toEqual({});
});

describe('rows that a number tells apart', () => {
  const phones = jane.form({
    phones: jane.list(
      jane.group({ id: jane.field().optional(), number: jane.field(), primary: jane.checkbox() }),
    ),
  });
  const makePrimary = ({ store }, index) =>
    store.setValues({
      phones: store.getState().input.phones.map((row, at) => ({ ...row, primary: at === index })),
    });

  it('new rows keep their own ids when setValues moves a tick during their save', async () => {
    const form = setUp(phones, { phones: [] });
    form.fields.phones.append({ number: '555 0100', primary: true });
    form.fields.phones.append({ number: '555 0199' });
    const result = form.store.save();
    makePrimary(form, 1);
    await answer(form, result, {
      phones: [
        { id: 'a', number: '555 0100', primary: true },
        { id: 'b', number: '555 0199', primary: false },
      ],
    });
    expect(form.store.getState().value.phones).toEqual([
      { id: 'a', number: '555 0100', primary: false },
      { id: 'b', number: '555 0199', primary: true },
    ]);
  });

  it('an upload that ends after setValues has moved a tick goes to its own row', () => {
    const accounts = jane.form({
      phones: jane.list(
        jane.group({ number: jane.field(), primary: jane.checkbox(), proof: jane.field().optional() }),
      ),
    });
    const form = setUp(accounts, { phones: [{ number: '555 0100', primary: true }, { number: '555 0199' }] });
    const first = rowAt(form.fields.phones, 0);
    makePrimary(form, 1);
    first.proof.fill('bill-0100.pdf');
    expect(form.store.getState().value.phones.find(({ proof }) => proof).number).toBe('555 0100');
  });

  it('text typed during a save stays with its row when the server moves a mark to the new row', async () => {
    const years = jane.form({
      years: jane.list(
        jane.group({
          year: jane.field().parse('integer'),
          current: jane.checkbox(),
          note: jane.field().optional(),
        }),
      ),
    });
    const form = setUp(years, { years: [{ year: 2025, current: true }] });
    form.fields.years.append({ year: 2026 });
    const result = form.store.save();
    rowAt(form.fields.years, 0).note.setInput('audited');
    await answer(form, result, {
      years: [
        { year: 2025, current: false },
        { year: 2026, current: true },
      ],
    });
    expect(form.store.getState().value.years.find(({ note }) => note).year).toBe(2025);
  });
});

it('a record that is opened again during its save gets the saved rows, around one that is edited', () => {
  const options = { defaultValues: { lines: [tea, egg] }, onSubmit: () => new Promise(() => {}) };
  const store = createFormStore(order, { ...options, resetKey: 1 });
  store.fields.lines.append({ item: 'ham' });
  store.submit();
  store.configure(order, { ...options, resetKey: 2 });
  rowAt(store.fields.lines, 1).item.setInput('six eggs');
  store.configure(order, { ...options, defaultValues: { lines: [tea, ham, egg] }, resetKey: 2 });
  expect(store.getChanges()).toEqual({ lines: [tea, ham, { ...egg, item: 'six eggs' }] });
});
