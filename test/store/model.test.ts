import fc from 'fast-check';
import { boundaryRule, createFormStore, jane, requireOne, sameAs } from 'jane-forms';
import { expect, test } from 'vitest';

// For a longer hunt, set RUNS in the environment.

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
async function answerAll(questions) {
  do {
    for (const answer of questions.splice(0)) answer();
    await tick();
  } while (questions.length);
}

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
    await answerAll(questions);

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

const ROLES = { web: ['dev', 'lead'], sales: ['rep', 'lead'] };

/** A form whose fields follow each other in every way that there is. */
function defineLinked(ask) {
  const count = jane.field().parse('integer').min(1);
  const payment = jane.variant('by', {
    card: { ref: count, name: jane.field().refineAsync(ask).nullable().when('$.trip.abroad', true) },
    bank: jane.group(
      { ref: jane.field().optional(), iban: jane.field().optional() },
      { rules: [requireOne('ref', 'iban')] },
    ),
    cash: {},
  });
  const member = jane.group({
    role: jane.choice([]).offers('team', (team) => ROLES[team]),
    team: jane.choice(['web', 'sales']),
    email: jane.field().nullable(),
    seats: count.default(1).refineAsync((seats, { values }) => ask(`${values['$.plan']}${seats}`), {
      reads: ['$.plan'],
    }),
    visa: jane.field().when('$.trip.abroad', true).when('role', 'rep'),
  });
  return jane.form({
    members: jane.list(member).uniqueBy('email'),
    payments: jane.list(payment).uniqueBy('ref'),
    deposit: payment.nullable(),
    plan: jane.field().refineAsync(ask).default('free'),
    trip: jane.group({ abroad: jane.checkbox(), days: count.default(7) }).optional(),
    extras: jane
      .choices([])
      .offers('$.deposit.by', (by) => (by === 'card' ? ['a', 'b'] : ['a']))
      .when('plan', Boolean),
    home: jane.group({ city: jane.field(), code: count.when('$.trip.abroad', true) }).nullable(),
  });
}

const dev = { team: 'web', role: 'dev', email: 'a' };
const rep = { team: 'sales', role: 'rep', visa: 'a', seats: 2 };
const card = { by: 'card', ref: 1, name: 'free' };
const RECORDS = [
  { members: [dev, rep], payments: [card, { by: 'bank', iban: 'a' }], deposit: card, extras: ['a', 'b'] },
  { members: [rep], payments: [{ by: 'cash' }], trip: { abroad: true }, home: { city: 'a', code: 1 } },
  { plan: 'a', deposit: null },
];
const PARTS = [
  { trip: { abroad: true } },
  { trip: null, home: null },
  { deposit: { by: 'bank', ref: 'a' } },
  { deposit: null },
  { members: [rep, dev, dev] },
  { extras: ['b'], deposit: card },
];

const LINKED_ACTIONS = {
  ...ACTIONS,
  edit({ fields }, a, b, method = 'setInput') {
    const field = pick(fields, a);
    const { input, name } = field.getState();
    const texts = {
      by: ['', 'card', 'bank', 'cash'],
      team: ['', 'web', 'sales'],
      role: ['', 'dev', 'rep', 'lead'],
      extras: [[], ['a'], ['b', 'a']],
    }[name.split('.').at(-1)] ?? ['', 'free', 'taken', 'a', '1', '2', '0'];
    field[method](typeof input === 'boolean' ? !input : pick(texts, b));
  },
  fillField: (context, a, b) => LINKED_ACTIONS.edit(context, a, b, 'fill'),
  fill: ({ store }, a) => store.fill(pick(PARTS, a)),
  setValues: ({ store }, a) => store.setValues(pick(PARTS, a)),
  append: ({ lists }, a, b) => pick(lists, a).append(pick([undefined, { ...dev, ...card }], b)),
  update: ({ lists }, a, b) =>
    pick(lists, a).update(b % 3, pick([rep, card, { team: 'web', by: 'bank' }], b >> 2)),
  replace: ({ store }, a, b) =>
    store.fields[a % 2 ? 'members' : 'payments'].replace(
      pick(RECORDS, b)[a % 2 ? 'members' : 'payments'] ?? [],
    ),
  reset: ({ store }) => store.reset(),
  redefine: ({ store, ask, options }) => store.configure(defineLinked(ask), { ...options }),
  switchRecord({ store, ask, options }, a) {
    Object.assign(options, { resetKey: options.resetKey + 1, defaultValues: pick(RECORDS, a) });
    store.configure(defineLinked(ask), { ...options });
    expect(store.getState().isDirty).toBe(false);
  },
  save: ({ store }) => void store.save(),
};

const linkedSteps = fc.array(
  fc.tuple(
    fc.constantFrom(...Object.keys(LINKED_ACTIONS), 'edit', 'edit', 'edit', 'edit', 'answer', 'answer'),
    fc.nat(999),
    fc.nat(99),
    fc.boolean(),
  ),
  { maxLength: 25, size: 'max' },
);

/** As a server would merge a PATCH, to which a null and a missing key are the same. */
function patch(record, changes) {
  if (Array.isArray(changes)) return changes.map((row) => patch({}, row));
  if (typeof changes !== 'object') return changes;
  const entries = Object.entries({ ...record, ...changes }).filter(([, part]) => part !== null);
  return Object.fromEntries(entries.map(([key, part]) => [key, patch(record?.[key], part)]));
}

test('so it does where fields follow each other, and its changes turn the defaults into its value', async () => {
  const linkedModel = defineLinked(async (name) => isFree(name));
  let [sends, patches] = [0, 0];
  const property = fc.asyncProperty(linkedSteps, async (sequence) => {
    const questions = [];
    const sent = [];
    const ask = (name) => new Promise((resolve) => questions.push(() => resolve(isFree(name))));
    const options = {
      resetKey: 0,
      defaultValues: RECORDS[0],
      onSubmit: async (value) => void sent.push([value, store.getState().input]),
    };
    const store = createFormStore(defineLinked(ask), { ...options });

    const heard = new Map();
    async function compare() {
      const { input, value, issues, isValid, isDirty } = store.getState();
      const changes = store.getChanges();
      const fresh = await linkedModel.run(input);
      expect(digest(issues).sort()).toEqual(digest(fresh.issues).sort());
      expect(digest(issues).join()).not.toContain('value.not.option');
      expect(isValid).toBe(fresh.ok);
      if (!isDirty && !sent.length) expect(changes).toStrictEqual({});
      if (!isValid) return;
      expect(value).toStrictEqual(fresh.value);
      const record = await linkedModel.run(options.defaultValues);
      expect(patch(record.value, changes)).toStrictEqual(patch({}, value));
      patches += Object.keys(changes).length;
    }

    for (const [name, a, b, pauses] of sequence) {
      const handles = handlesIn(store.fields);
      for (const part of [...handles.fields, ...handles.lists].filter((one) => !heard.has(one))) {
        heard.set(part, part.getState());
        part.subscribe(() => heard.set(part, part.getState()));
      }
      LINKED_ACTIONS[name]({ ...handles, store, questions, ask, options }, a, b);
      if (pauses) await answerAll(b % 2 ? questions : []);
      for (const [part, state] of heard) expect(part.getState()).toBe(state);
      if (pauses && !store.getState().isPending) await compare();
    }
    await answerAll(questions);

    expect([store.getState().isPending, store.getStatus().isSubmitting]).toEqual([false, false]);
    await compare();
    const wentThrough = store.submit();
    await answerAll(questions);
    expect([await wentThrough, store.getStatus().isSubmitSuccessful]).toEqual(
      Array(2).fill(store.getState().isValid),
    );
    for (const [value, input] of sent) {
      for (const given of [input, value, JSON.parse(JSON.stringify(value))])
        expect((await linkedModel.run(given)).value).toStrictEqual(value);
    }
    const messages = handlesIn(store.fields).fields.map((field) => field.getState().userMessage);
    expect([...messages, store.getStatus().userMessage].some(Boolean)).toBe(!store.getState().isValid);
    sends += sent.length;

    store.reset();
    expect([store.getState().isDirty, store.fields.members.getState().isDirty]).toEqual([false, false]);
    expect(store.getState().value).toStrictEqual(createFormStore(linkedModel, options).getState().value);
  });
  await fc.assert(property, { seed: 20, numRuns: +process.env.RUNS || 200 });
  expect(Math.min(sends, patches)).toBeGreaterThan(20);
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

const billing = jane.form({
  seats: jane.field().parse('integer').default(1),
  team: jane.choice(['web', 'sales']),
  role: jane
    .choice([])
    .offers('team', (team) => ROLES[team])
    .nullable(),
  payments: jane.list(
    jane.variant('by', { card: { ref: jane.field().nullable() }, bank: { ref: jane.field().default('1') } }),
  ),
});

test('so do the records of autosaves, with nulls, defaults, offers and variants', async () => {
  const property = fc.asyncProperty(saveSteps, async (sequence) => {
    const records = [];
    const onSubmit = async (value) => void records.push(value);
    const defaultValues = { seats: 2, team: 'web', role: 'dev', payments: [{ by: 'card', ref: '2' }] };
    const store = createFormStore(billing, { defaultValues, onSubmit });
    const { payments } = store.fields;
    const held = () => [store.getState().input, payments.getState().rows.map(({ key }) => key)];

    const actions = {
      edit(a, b) {
        const field = pick(handlesIn(store.fields).fields, a);
        const { options, isRequired } = field.getState();
        field.setInput(pick([...(options.length ? options : ['1', '2']), ...(isRequired ? [] : [''])], b));
      },
      rows: (a) => (a % 2 ? payments.append({ by: 'bank' }) : payments.remove(0)),
      save: store.save,
      deliver() {
        if (!records.length) return;
        const before = held();
        store.configure(billing, { defaultValues: records.shift(), onSubmit });
        expect(held()).toEqual(before);
      },
      skip: () => records.splice(0, records.length - 1),
    };

    for (const [name, a, b] of sequence) await actions[name]?.(a, b);
    await store.save();
    while (records.length) actions.deliver();
    expect([store.getState().isDirty, store.getChanges()]).toEqual([false, {}]);
  });
  await fc.assert(property, { seed: 20, numRuns: +process.env.RUNS || 400 });
});
