import { jane } from 'jane-forms';
import { expect, it } from 'vitest';
import { answer, setUp } from './saving-store.js';

const id = jane.field().optional();
const rowAt = (form, at) => form.fields.lines.getState().rows[at].field;
const guests = jane.form({
  lines: jane.list(jane.group({ name: jane.field(), meal: jane.field(), note: jane.field().optional() })),
});
const ada = { name: 'Ada', meal: 'fish' };
const bob = { name: 'Bob', meal: 'meat' };
const cy = { name: 'Cy', meal: 'tofu' };

it('setValues with null for a group in a row clears its secret too', async () => {
  const auth = jane.group({ user: jane.field().optional(), token: jane.field().secret() }).nullable();
  const def = jane.form({ lines: jane.list(jane.group({ id, url: jane.field(), auth })) });
  const form = setUp(def, { lines: [{ id: '1', url: 'a', auth: { user: 'u', token: 'old-token' } }] });
  form.store.setValues({ lines: [{ id: '1', url: 'b', auth: null }] });
  expect((await form.save()).lines).toEqual([{ id: '1', url: 'b', auth: null }]);
});

it('setValues with null for a group in a row removes its saved file too', async () => {
  const proof = jane.group({ caption: jane.field().optional(), scan: jane.file().optional() }).nullable();
  const def = jane.form({ lines: jane.list(jane.group({ id, item: jane.field(), proof })) });
  const form = setUp(def, { lines: [{ id: '1', item: 'taxi', proof: null }] });
  rowAt(form, 0).proof.caption.setInput('bill');
  rowAt(form, 0).proof.scan.setInput(new File(['x'], 'wrong.pdf'));
  await answer(form, form.store.save(), { lines: [{ id: '1', item: 'taxi', proof: { caption: 'bill' } }] });
  form.store.setValues({ lines: [{ id: '1', item: 'taxi', proof: null }] });
  expect((await form.save()).lines[0].proof).toBe(null);
});

it("a list with no ids that setValues sorts during a save does not get the server's cells in other rows", async () => {
  const form = setUp(guests, { lines: [ada] });
  form.fields.lines.append(bob);
  const saving = form.store.save();
  form.store.setValues({ lines: form.store.getState().input.lines.toReversed() });
  await answer(form, saving, {
    lines: [
      { ...ada, note: 'table 1' },
      { ...bob, note: 'table 2' },
    ],
  });
  const [first] = form.store.getState().value.lines;
  expect(first.name).toBe('Bob');
  expect(first.note).not.toBe('table 1');
});

it("a row that setValues puts before the last one does not get that one's cell from a refetch", () => {
  const form = setUp(guests, { lines: [ada, bob] });
  form.store.setValues({ lines: [ada, cy, bob] });
  form.load({ lines: [ada, { ...bob, note: 'no nuts' }] });
  expect(form.store.getChanges().lines[1]).toEqual(cy);
});

it("an added row that setValues sorts to the front does not get another row's cell from a refetch", () => {
  const form = setUp(guests, { lines: [bob] });
  form.fields.lines.append(ada);
  form.store.setValues({ lines: form.store.getState().input.lines.toReversed() });
  form.load({ lines: [{ ...bob, note: 'no nuts' }] });
  expect(form.store.getChanges().lines[0]).toEqual(ada);
});

it('rows from replace keep their values when half a save is stored and the rest is refused', async () => {
  const def = jane.form({
    title: jane.field(),
    lines: jane.list(jane.group({ id, name: jane.field(), note: jane.field().optional() })),
  });
  const record = { title: 't', lines: [{ id: '1', name: 'Ada', note: 'old' }] };
  const form = setUp(def, record);
  form.fields.title.setInput('u');
  form.fields.lines.replace([{ id: '1', name: 'Ada', note: 'new' }]);
  const s = form.store.save();
  form.load({ ...record, title: 'u' });
  form.saves[0].end({ issues: [{ path: ['lines'], message: 'No.' }] });
  expect(await s).toBe(false);
  expect(form.store.getState().value.lines[0].note).toBe('new');
});

it('a row that was removed and added anew stays when half a save is stored and the rest is refused', async () => {
  const def = jane.form({
    title: jane.field(),
    lines: jane.list(jane.group({ name: jane.field(), note: jane.field().optional() })),
  });
  const record = { title: 't', lines: [{ name: 'Ada' }] };
  const form = setUp(def, record);
  form.fields.title.setInput('u');
  form.fields.lines.remove(0);
  form.fields.lines.append({ name: 'Ada', note: 'no nuts' });
  const saving = form.store.save();
  form.load({ ...record, title: 'u' });
  form.saves[0].end({ issues: [{ path: ['lines'], message: 'No.' }] });
  expect(await saving).toBe(false);
  expect(form.store.getState().value.lines).toEqual([{ name: 'Ada', note: 'no nuts' }]);
});
