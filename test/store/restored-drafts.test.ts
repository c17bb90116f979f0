import { createFormStore, jane } from 'jane-forms';
import { expect, it } from 'vitest';
import { rowsOf } from './doubles.js';
import { setUp } from './saving-store.js';

/** What `useDraft` in docs/recipes.md keeps. */
const draftOf = (store) => JSON.parse(JSON.stringify(store.getChanges()));

it('a refetch puts no cell into another row of a restored draft', () => {
  const party = jane.form({
    guests: jane.list(jane.group({ name: jane.field(), allergy: jane.field().nullable() })),
  });
  const record = (allergy) => ({
    guests: [
      { name: 'Ada', allergy },
      { name: 'Bob', allergy: null },
    ],
  });
  const before = setUp(party, record(null));
  before.fields.guests.remove(0);
  const { store, load } = setUp(party, record(null));
  store.setValues(draftOf(before.store));
  load(record('Nuts'));
  expect(store.getChanges()).toEqual({ guests: [{ name: 'Bob', allergy: null }] });
});

const line = jane.group({
  id: jane.field().optional(),
  item: jane.field(),
  price: jane.field().parse('numeric').nullable(),
});
const order = jane.form({ lines: jane.list(line) });
const tea = { id: '1', item: 'Tea', price: 3 };
const wine = { id: '2', item: 'Wine', price: 40 };

it("text that does not parse does not get another row's price, in a restored draft", () => {
  const before = setUp(order, { lines: [tea, wine] });
  before.fields.lines.remove(0);
  const { store, fields } = setUp(order, { lines: [tea, wine] });
  store.setValues(draftOf(before.store));
  rowsOf(fields.lines)[0].price.setInput('40 or so');
  expect(store.getChanges()).toEqual({ lines: [wine] });
});

it('a new row of a restored draft gets its id, with a handler that returns at once', async () => {
  const before = setUp(order, { lines: [tea, wine] });
  before.fields.lines.remove(1);
  before.fields.lines.append({ item: 'Cake', price: 5 });
  const { store, load } = setUp(order, { lines: [tea, wine] }, { onSubmit() {} });
  store.setValues(draftOf(before.store));
  await store.submit();
  load({ lines: [tea, { id: '3', item: 'Cake', price: 5 }] });
  expect(store.getState().value.lines[1].id).toBe('3');
});

it('a row that setValues gives another id has no branch of the row that it replaces', () => {
  const def = jane.form({
    rows: jane.list(
      jane.group({
        id: jane.field(),
        pay: jane.variant('method', { cash: {}, bank: { iban: jane.field() } }),
      }),
    ),
  });
  const a = { id: '1', pay: { method: 'bank', iban: 'ADA' } };
  const b = { id: '2', pay: { method: 'cash' } };
  const { store, fields } = setUp(def, { rows: [a, b] });
  store.setValues({ rows: [b] });
  rowsOf(fields.rows)[0].pay.method.setInput('bank');
  expect(rowsOf(fields.rows)[0].pay.bank.iban.getState().input).toBe('');
});

it('setValues moves the key of a row with its id', () => {
  const { store, fields } = setUp(order, { lines: [tea, wine] });
  const keys = () => fields.lines.getState().rows.map(({ key }) => key);
  const before = keys();
  store.setValues({ lines: [wine, tea] });
  expect([keys(), store.getState().value]).toEqual([before.reverse(), { lines: [wine, tea] }]);
});

it('a restored draft leaves a row the password that its record has', () => {
  const servers = jane.form({
    servers: jane.list(
      jane.group({
        id: jane.field().optional(),
        host: jane.field(),
        password: jane.field().secret().nullable(),
      }),
    ),
  });
  const defaultValues = { servers: [{ id: '1', host: 'a', password: 'pw' }] };
  const first = createFormStore(servers, { defaultValues });
  first.fields.servers.getState().rows[0].field.host.setInput('b');
  const draft = JSON.stringify(first.getChanges(), (key, value) => (key === 'password' ? undefined : value));
  const second = createFormStore(servers, { defaultValues });
  second.setValues(JSON.parse(draft));
  expect(second.getChanges()).toEqual(first.getChanges());
});
