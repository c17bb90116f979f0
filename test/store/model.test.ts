import fc from 'fast-check';
import { boundaryRule, createFormStore, jane, requireOne, sameAs } from 'jane-forms';
import { expect, test } from 'vitest';

const isFree = (name) => !name.startsWith('taken');

/** The same form twice: the store's checks answer when told to, and the model's answer at once. */
function define(ask) {
  const count = jane.field().parse('integer').min(1);
  const row = jane.group(
    {
      name: jane.field().refineAsync(ask),
      from: count,
      to: count.optional(),
      tags: jane.list(jane.field()).hasUniqueItems(),
    },
    { rules: [boundaryRule(['from', 'to'], ({ from, to = from }) => from <= to, { at: 'to' })] },
  );
  return jane
    .form(
      {
        vat: jane.field().minLength(2).refineAsync(ask).when('company', true),
        company: jane.checkbox(),
        office: jane.group({ city: jane.field() }).when('vat', (vat) => vat === 'free'),
        email: jane.field().refineAsync(ask).optional(),
        phone: jane.field().optional(),
        again: jane.field().optional(),
        address: jane
          .group({
            street: jane.field(),
            zip: count,
            box: jane.checkbox(),
            unit: jane.field().when('box', true),
          })
          .optional(),
        rows: jane.list(row).arrayMinItems(1).arrayMaxItems(3),
      },
      { rules: [requireOne('email', 'phone'), sameAs('again', 'phone')] },
    )
    .refine(({ email }) => email !== '7');
}

const model = define(async (name) => isFree(name));
const goodRow = { name: 'free', from: 1, tags: ['a'] };
const defaults = { email: 'free', rows: [goodRow, goodRow] };

function handlesIn(handle, found = { fields: [], lists: [] }) {
  if (handle.append) {
    found.lists.push(handle);
    for (const { field } of handle.getState().rows) handlesIn(field, found);
  } else if (handle.setInput) found.fields.push(handle);
  else for (const inner of Object.values(handle)) handlesIn(inner, found);
  return found;
}

const pick = (items, index) => items[index % items.length];
const tick = () => new Promise((resolve) => setImmediate(resolve));
const digest = (issues = []) => issues.map(({ path, code, userMessage }) => `${path} ${code} ${userMessage}`);

const ACTIONS = {
  edit({ fields }, a, b) {
    const field = pick(fields, a);
    const { input } = field.getState();
    field.setInput(
      typeof input === 'boolean' ? !input : pick(['', ' ', 'free', 'taken', 'a', '1', '2', '7', '0'], b),
    );
  },
  touch: ({ fields }, a) => pick(fields, a).touch(),
  resetField: ({ fields }, a) => pick(fields, a).reset(),
  append: ({ lists, store }, a, b) =>
    pick(lists, a).append(pick(lists, a) === store.fields.rows && b % 2 ? goodRow : undefined),
  remove: ({ lists }, a, b) => pick(lists, a).remove(b % 3),
  move: ({ lists }, a, b) => pick(lists, a).move(b % 3, (b >> 2) % 3),
  reset: ({ store }, a) => store.reset(a % 2 ? undefined : { phone: '1', again: '1', rows: [goodRow] }),
  setValues: ({ store }, a) =>
    store.setValues(pick([{ company: true, vat: 'free' }, { rows: [goodRow] }, { address: null }], a)),
  redefine: ({ store, ask, options }, a) =>
    store.configure(define(ask), {
      ...options,
      defaultValues: pick([defaults, { ...defaults, rows: [goodRow] }], a),
    }),
  answer: ({ questions }, a) => questions.length && questions.splice(a % questions.length, 1)[0](),
  submit: ({ store }) => void store.submit(),
};

const names = [...Object.keys(ACTIONS), 'edit', 'edit', 'edit', 'answer', 'answer', 'submit'];
const steps = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(99), fc.nat(99), fc.boolean()), {
  maxLength: 30,
  size: 'max',
});

test('after any sequence of actions the store agrees with a fresh run, and has sent only accepted values', async () => {
  let sends = 0;
  const property = fc.asyncProperty(steps, async (sequence) => {
    const questions = [];
    const sent = [];
    const ask = (name) => new Promise((resolve) => questions.push(() => resolve(isFree(name))));
    const options = {
      defaultValues: defaults,
      onSubmit: (value) => void sent.push([value, store.getState().input]),
    };
    const store = createFormStore(define(ask), options);

    // What listeners were last told must be what is there.
    const heard = new Map();
    async function compare() {
      const { input, issues, isValid } = store.getState();
      const fresh = await model.run(input);
      expect(digest(issues)).toEqual(digest(fresh.issues));
      expect(isValid).toBe(fresh.ok);
    }

    for (const [name, a, b, pauses] of sequence) {
      const handles = handlesIn(store.fields);
      for (const field of handles.fields.filter((one) => !heard.has(one))) {
        heard.set(field, field.getState());
        field.subscribe(() => heard.set(field, field.getState()));
      }
      ACTIONS[name]({ ...handles, store, questions, ask, options }, a, b);
      if (pauses) await tick();
      for (const [field, state] of heard) expect(field.getState()).toBe(state);
      if (pauses && !store.getState().isPending) await compare();
    }
    do {
      for (const answer of questions.splice(0)) answer();
      await tick();
    } while (questions.length);

    expect([store.getState().isPending, store.getStatus().isSubmitting]).toEqual([false, false]);
    await compare();
    await store.submit();
    for (const [value, input] of sent) expect(await model.run(input)).toMatchObject({ ok: true, value });
    for (const [value] of sent) expect((await model.run(value)).value).toStrictEqual(value);
    // No blocked submit is silent.
    const messages = handlesIn(store.fields).fields.map((field) => field.getState().userMessage);
    expect([...messages, store.getStatus().userMessage].some(Boolean)).toBe(!store.getState().isValid);
    sends += sent.length;
  });
  await fc.assert(property, { seed: 20, numRuns: 200 });
  expect(sends).toBeGreaterThan(20);
});

const order = jane.form({
  isGift: jane.checkbox(),
  tip: jane.field().parse('numeric').optional(),
  lines: jane.list(jane.group({ item: jane.field().optional() })),
});

const saveSteps = fc.array(
  fc.tuple(
    fc.constantFrom('edit', 'edit', 'rows', 'save', 'save', 'refuse', 'deliver', 'deliver', 'skip'),
    fc.nat(59),
    fc.nat(59),
  ),
  { maxLength: 16, size: 'max' },
);

test("the records of a form's own saves, however late, change nothing in it, and the last leaves it clean", async () => {
  const property = fc.asyncProperty(saveSteps, async (sequence) => {
    const records = [];
    let isRefusing = false;
    const onSubmit = async (value) => (isRefusing ? { issues: { $: 'No.' } } : void records.push(value));
    const defaultValues = { isGift: false, tip: 1.5, lines: [{ item: 'a' }, { item: 'b' }] };
    const store = createFormStore(order, { defaultValues, onSubmit });
    const { lines } = store.fields;
    const held = () => [store.getState().input, lines.getState().rows.map(({ key }) => key)];

    const actions = {
      edit(a, b) {
        const field = pick(handlesIn(store.fields).fields, a);
        const { input } = field.getState();
        const texts = field === store.fields.tip ? ['', '1.5', '1.50', '2'] : ['a', 'b', 'c '];
        field.setInput(typeof input === 'boolean' ? !input : pick(texts, b));
      },
      rows: (a, b) => pick([() => lines.append(), () => lines.remove(b % 3), () => lines.move(0, 1)], a)(),
      save: () => ((isRefusing = false), store.submit()),
      refuse: () => ((isRefusing = true), store.submit()),
      deliver() {
        if (!records.length) return;
        const before = held();
        store.configure(order, { defaultValues: records.shift(), onSubmit });
        expect(held()).toEqual(before);
      },
      // A cache passes on only the latest of the records that came between two renders.
      skip: () => records.splice(0, records.length - 1),
    };

    for (const [name, a, b] of sequence) await actions[name](a, b);
    await actions.save();
    while (records.length) actions.deliver();
    expect(store.getState().isDirty).toBe(false);
  });
  await fc.assert(property, { seed: 20, numRuns: 400 });
});
