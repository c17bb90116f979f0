import { createFormStore } from 'jane-forms';
import { expect } from 'vitest';

/** A store whose saves end when the test says so. `load` gives it a record as its defaults. */
export function setUp(definition, defaultValues, more = {}) {
  const saves = [];
  const onSubmit = (value) => new Promise((end) => saves.push({ value, end }));
  const options = { defaultValues, onSubmit, ...more };
  const store = createFormStore(definition, options);
  return {
    store,
    saves,
    fields: store.fields,
    load: (record) => store.configure(definition, { ...options, defaultValues: record }),
    async save() {
      const result = store.submit();
      saves.at(-1).end();
      expect(await result).toBe(true);
      return saves.at(-1).value;
    },
  };
}

/** As in docs/saving.md: the handler resolves with the record, which then becomes the defaults. */
export async function answer({ saves, load }, result, record) {
  saves.at(-1).end(record);
  await result;
  load(record);
}
