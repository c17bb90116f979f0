import fc from 'fast-check';
import { createFormStore, jane } from 'jane-forms';
import { expect, it } from 'vitest';

const text = jane.field().nullable();
const payment = jane.variant('method', { card: { number: text }, cash: { change: text } });
const order = jane.form({
  title: text,
  isGift: jane.checkbox(),
  note: text.when('isGift', true),
  payment,
  lines: jane.list(jane.group({ item: text, payment, tags: jane.list(text) })),
});

// Few values, so that records often resemble each other.
const word = fc.constantFrom(null, 'a', 'b');
const paid = fc.oneof(
  fc.record({ method: fc.constant('card'), number: word }),
  fc.record({ method: fc.constant('cash'), change: word }),
);
const line = fc.record({ item: word, payment: paid, tags: fc.array(word, { maxLength: 2 }) });
const record = fc.record({
  title: word,
  isGift: fc.boolean(),
  note: word,
  payment: paid,
  lines: fc.array(line, { maxLength: 2 }),
});
const index = fc.nat(1);

const ANSWERS = {
  nothing: () => {},
  saved: async () => {},
  failed: () => Promise.reject(new Error('Offline.')),
  refused: async () => ({ issues: { title: 'No.' } }),
};

const step = fc.oneof(
  fc.tuple(fc.constant('edit'), record),
  fc.tuple(fc.constant('append'), line),
  fc.tuple(fc.constant('remove'), index),
  fc.tuple(fc.constant('update'), index, line),
  fc.tuple(fc.constant('move'), index, index),
  fc.tuple(fc.constant('reset')),
  fc.tuple(fc.constant('fetch'), record),
  {
    weight: 3,
    arbitrary: fc.tuple(fc.constant('submit'), fc.constantFrom(...Object.keys(ANSWERS)), fc.boolean()),
  },
);

/** With the text of the branches that are not chosen. */
function contentsOf(store) {
  const { input, isDirty } = store.getState();
  const payments = [store.fields, ...store.fields.lines.getState().rows.map(({ field }) => field)].map(
    ({ payment }) => [payment.card.number, payment.cash.change].map((field) => field.getState().input),
  );
  return { input, isDirty, payments, changes: store.getChanges() };
}

it('Whatever came before, a new resetKey gives what a new form would hold', async () => {
  const property = fc.asyncProperty(
    record,
    fc.array(step, { minLength: 4, maxLength: 8 }),
    record,
    async (first, steps, next) => {
      let options = { defaultValues: first, resetKey: 1, onError() {} };
      const store = createFormStore(order, options);
      const configure = (more) => store.configure(order, (options = { ...options, ...more }));
      const actions = {
        ...store.fields.lines,
        edit: store.setValues,
        reset: store.reset,
        fetch: (defaultValues) => configure({ defaultValues }),
        async submit(answer, comesBack) {
          let sent;
          configure({ onSubmit: (value) => ((sent = value), ANSWERS[answer]()) });
          await store.submit();
          if (sent && comesBack) configure({ defaultValues: sent });
        },
      };
      for (const [name, ...given] of steps) await actions[name](...given);
      configure({ defaultValues: next, resetKey: 2 });
      expect(contentsOf(store)).toEqual(contentsOf(createFormStore(order, options)));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 500 });
});
