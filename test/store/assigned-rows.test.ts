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
