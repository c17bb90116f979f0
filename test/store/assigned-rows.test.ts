import { jane } from 'jane-forms';
import { expect, it } from 'vitest';
import { answer, setUp } from './saving-store.js';

const order = jane.form({
  lines: jane.list(jane.group({ id: jane.field().optional(), item: jane.field() })),
});

it('a new row keeps its own id when setValues removes an earlier row during the save', async () => {
  const form = setUp(order, { lines: [{ id: '1', item: 'tea' }] });
  form.fields.lines.append({ item: 'milk' });
  form.fields.lines.append({ item: 'jam' });
  const result = form.store.save();
  form.store.setValues({ lines: form.store.getState().input.lines.slice(1) });
  await answer(form, result, {
    lines: [
      { id: '1', item: 'tea' },
      { id: '2', item: 'milk' },
      { id: '3', item: 'jam' },
    ],
  });
  expect(form.store.getState().value.lines).toEqual([
    { id: '2', item: 'milk' },
    { id: '3', item: 'jam' },
  ]);
});

it('a new row gets its id though setValues sorts the list during the save', async () => {
  const form = setUp(order, { lines: [{ id: '1', item: 'tea' }] });
  form.fields.lines.append({ item: 'milk' });
  const result = form.store.save();
  form.store.setValues({ lines: form.store.getState().input.lines.toReversed() });
  await answer(form, result, {
    lines: [
      { id: '1', item: 'tea' },
      { id: '2', item: 'milk' },
    ],
  });
  expect(form.store.getState().value.lines).toEqual([
    { id: '2', item: 'milk' },
    { id: '1', item: 'tea' },
  ]);
});

it('a list whose removed row setValues has put back takes a refetch', async () => {
  const rec = {
    lines: [
      { id: '1', item: 'tea' },
      { id: '2', item: 'jam' },
    ],
  };
  const form = setUp(order, rec);
  const before = form.store.getState().input;
  form.fields.lines.remove(0);
  form.store.setValues(before);
  expect(form.store.getChanges()).toEqual({});
  form.load({
    lines: [
      { id: '1', item: 'green tea' },
      { id: '2', item: 'jam' },
    ],
  });
  expect(form.store.getChanges()).toEqual({});
});

it("Discard by setValues(record) does not delete a row's saved file", async () => {
  const claim = jane.form({
    title: jane.field(),
    lines: jane.list(
      jane.group({ id: jane.field().optional(), item: jane.field(), receipt: jane.file().nullable() }),
    ),
  });
  const form = setUp(claim, { title: 'Trip', lines: [{ id: '1', item: 'taxi' }] });
  const row = form.fields.lines.getState().rows[0].field;
  row.receipt.setInput(new File(['x'], 'taxi.pdf'));
  row.item.setInput('Taxi home');
  const record = { title: 'Trip', lines: [{ id: '1', item: 'Taxi home' }] };
  await answer(form, form.store.save(), record);
  expect(form.store.getChanges()).toEqual({});
  form.fields.title.setInput('Oops');
  form.store.setValues(record);
  expect(form.store.getChanges()).toEqual({});
});

it('a list that Discard has set to the record takes the next refetch', () => {
  const [tea, jam, egg] = ['tea', 'jam', 'egg'].map((item, at) => ({ id: `${at + 1}`, item }));
  const form = setUp(order, { lines: [tea, jam] });
  form.fields.lines.getState().rows[0].field.item.setInput('green tea');
  const record = { lines: [jam] };
  form.load(record);
  form.store.setValues(record);
  expect(form.store.getChanges()).toEqual({});
  form.load({ lines: [jam, egg] });
  expect(form.store.getChanges()).toEqual({});
});

it('a copy that stands in for a removed row is never clean without an id', async () => {
  const lines = [{ id: '1', item: 'tea' }];
  const form = setUp(order, { lines });
  form.fields.lines.append({ item: 'tea' });
  form.fields.lines.remove(0);
  await answer(form, form.store.submit(), { lines });
  const { isDirty, value } = form.store.getState();
  expect([isDirty, value]).toEqual([false, { lines }]);
});
