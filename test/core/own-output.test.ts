import fc from 'fast-check';
import { createFormStore, jane } from 'jane-forms';
import { expect, test } from 'vitest';

// A definition is generated as plain data, a recipe, so that a counterexample can be read.

const FIELDS = {
  text: { field: jane.field().minLength(2), fallback: '-', inputs: ['ab', ' cd ', 'ef'] },
  secret: { field: jane.field().secret(), fallback: '', inputs: ['pin ', '12'] },
  count: { field: jane.field().parse('integer').min(1), fallback: 1, inputs: ['1', ' 2', 3] },
  day: { field: jane.field().parse('date'), fallback: new Date(0), inputs: ['2024-05-03', '2025-01-01'] },
  choice: { field: jane.choice([0, 1, 'a']), fallback: 'a', inputs: ['0', 1, 'a'] },
  choices: { field: jane.choices(['a', 'b']), fallback: ['b'], inputs: [['a'], ['b', 'a'], []] },
};

const { part: recipes } = fc.letrec((tie) => {
  const blank = fc.constantFrom('required', 'optional', 'nullable');
  const field = fc.record({
    kind: fc.constantFrom(...Object.keys(FIELDS)),
    blank: fc.oneof(blank, fc.constant('default')),
  });
  const keyed = fc.record({
    kind: fc.constantFrom('group', 'variant'),
    blank,
    a: tie('part'),
    b: tie('part'),
    when: fc.subarray(['on', '$.all']),
  });
  const list = fc.record({ kind: fc.constant('list'), row: tie('part'), isUnique: fc.boolean() });
  return { part: fc.oneof({ maxDepth: 3 }, field, keyed, list) };
});

function define({ kind, blank, a, b, when, row, isUnique }) {
  if (kind === 'list') {
    const list = jane.list(define(row));
    return isUnique ? list.uniqueBy(row.a ? 'a' : (value) => value) : list;
  }
  if (!a) return FIELDS[kind].field[blank](blank === 'default' ? FIELDS[kind].fallback : undefined);
  const group = jane.group({ a: define(a), on: jane.checkbox() }).extend({
    b: when.reduce((definition, key) => definition.when(key, true), define(b)),
    size: jane
      .choice([])
      .offers('on', (on) => (on ? [1, 2] : [1]))
      .nullable(),
  });
  const whole =
    kind === 'group' ? group : jane.variant('is', { one: group, two: { a: define(b) }, none: {} });
  return blank === 'required' ? whole : whole[blank]();
}

const mostly = (arbitrary) => fc.oneof({ arbitrary, weight: 5 }, fc.constantFrom('', null, undefined));
const tick = fc.constantFrom(true, 'on', undefined);

function inputsFor({ kind, a, b, row }) {
  if (row) return fc.array(inputsFor(row), { maxLength: 3 });
  if (!a) return mostly(fc.constantFrom(...FIELDS[kind].inputs));
  const is = mostly(fc.constantFrom('one', 'one', 'none'));
  const group = fc.record({
    is,
    a: inputsFor(a),
    b: inputsFor(b),
    on: tick,
    size: fc.constantFrom('1', 2, ''),
  });
  return mostly(
    kind === 'group' ? group : fc.oneof(group, fc.record({ is: fc.constant('two'), a: inputsFor(b) })),
  );
}

const cases = recipes.chain((recipe) =>
  fc.tuple(fc.constant(recipe), fc.record({ part: inputsFor(recipe), all: tick })),
);

test('a date default that its own rules refuse is accepted after JSON', () => {
  const never = new Date(0);
  const day = jane.field().parse('date');
  const definition = jane.form({ day: day.refine((date) => date > never, 'Too early.').default(never) });
  const sent = JSON.parse(JSON.stringify(definition.check({ day: '' }).value));
  expect(definition.check(sent)).toMatchObject({ ok: true, value: { day: never } });
});

test('any definition accepts its own output, also after JSON and as the defaults of a form', () => {
  let accepted = 0;
  const property = fc.property(cases, ([recipe, input]) => {
    const definition = jane.form({ part: define(recipe), all: jane.checkbox() });
    const result = definition.check(input);
    const { ok, value } = result;
    if (!ok) return;
    accepted++;
    expect(definition.check(value)).toStrictEqual(result);
    expect(definition.check(JSON.parse(JSON.stringify(value)))).toStrictEqual(result);

    const store = createFormStore(definition, { defaultValues: value });
    expect(store.getState()).toMatchObject({ isValid: true, isDirty: false });
    expect([store.getState().value, store.getChanges()]).toStrictEqual([value, {}]);
  });
  fc.assert(property, { seed: 20, numRuns: +process.env.RUNS || 1500 });
  expect(accepted).toBeGreaterThan(500);
});
