import { createFormStore, jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';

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
  expect(store.getState().input).toEqual({ ranges: [{ from: '8', to: '10' }] });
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
