import { boundaryRule, jane, requireOne } from 'jane-forms';
import { min, parseDate, parseIntegerString } from 'jane-forms/rules';
import { describe, expect, test } from 'vitest';
import { answersOf, ENTRY_POINTS, places, posted, thrice } from './builders.js';

describe.each(ENTRY_POINTS)('nullable and default in %s', (_, j) => {
  const count = j.field().parse(parseIntegerString);
  const profile = j.form({
    bio: j.field().nullable(),
    seats: count.default(1),
    size: j.choice(['s', 'm']).nullable(),
    tags: j.choices(['a', 'b']).default(['a']),
    photo: j.file().nullable(),
    address: j.group({ city: j.field(), floor: count.default(0) }).nullable(),
    rows: j.list(j.group({ note: j.field().nullable() })),
  });
  const blank = { bio: null, seats: 1, size: null, tags: ['a'], photo: null, address: null, rows: [] };

  test.each([
    ['missing keys', {}],
    ['spaces', { bio: ' ', seats: '\t', size: '', tags: [], address: { city: ' ' } }],
    ['nulls', { bio: null, seats: null, size: null, tags: null, photo: null, address: null, rows: null }],
    ['a post', posted('bio=&seats=&size=&address.city=&address.floor=')],
  ])('gives every key for %s', async (_, input) => {
    expect(await answersOf(profile, input)).toStrictEqual(thrice(blank));
  });

  test('applies inside rows, and inside a group that has something in it', async () => {
    expect(await answersOf(profile, posted('address.city=Oslo&rows[0].note=&seats=0'))).toStrictEqual(
      thrice({ ...blank, seats: 0, address: { city: 'Oslo', floor: 0 }, rows: [{ note: null }] }),
    );
  });

  test('still checks what is not blank', () => {
    expect(places(profile.check({ size: 'xl', address: { floor: '2' } }))).toEqual([
      '$.size value.not.option',
      '$.address.city value.is.required',
    ]);
  });

  test('the last of optional, nullable, default and required wins', () => {
    const text = j.field();
    const form = j.form({
      a: text.nullable().optional(),
      b: text.optional().nullable(),
      c: text.nullable().default('x'),
      d: text.default('x').nullable(),
    });
    expect(form.check({}).value).toStrictEqual({ b: null, c: 'x', d: null });
    expect(places(text.default('x').required().check(''))).toEqual(['$ value.is.required']);
  });

  test('a field that its condition leaves out has no key, even so', () => {
    const form = j.form({ on: j.checkbox(), a: j.field().nullable().when('on', true) });
    expect(form.check({ a: 'x' }).value).toStrictEqual({ on: false });
  });

  test('a condition sees the default, and null as a blank', () => {
    const form = j.form({
      seats: count.default(1),
      bio: j.field().nullable(),
      a: j.field().when('seats', 1),
      b: j.field().when('bio', undefined),
      c: j.field().when('bio', null),
      d: j.field().when('bio', ['x', undefined]),
    });
    expect(form.check({}).issues.map(({ path }) => `${path}`)).toEqual(['$.a', '$.b', '$.c', '$.d']);
  });

  test('a default that nobody could type is accepted as output, and refused as text', () => {
    const limit = count.validate(min(1)).default(0);
    expect([limit.check('').value, limit.check(0).ok, limit.check('0').ok]).toEqual([0, true, false]);
  });

  test('changing a default that was given out does not change the next', () => {
    profile.check({}).value.tags.push('b');
    const day = j.field().parse(parseDate).default(new Date(0));
    day.check('').value.setFullYear(2000);
    expect([profile.check({}).value.tags, day.check('').value]).toEqual([['a'], new Date(0)]);
  });

  test('a secret default is in no record and no rejected value', async () => {
    const form = j.form({ name: j.field(), pin: j.field().secret().default('hunter2') });
    expect(JSON.stringify(await form.run({}))).not.toContain('hunter2');
    expect(form.check({ name: 'Ada' }).value.pin).toBe('hunter2');
  });

  test('a mistake throws at once and names the fix', () => {
    expect(() => j.checkbox().nullable()).toThrow(/never blank.*defaultValues/);
    expect(() => j.list(j.field()).default([])).toThrow(/never blank.*defaultValues/);
    expect(() => j.field().default('1').parse(parseIntegerString)).toThrow('Put default() after parse().');
    expect(j.field().nullable().parse(parseIntegerString).check('').value).toBeNull();
  });
});

test('to a rule across fields a null is absent, and a default is the value', () => {
  const fields = { a: jane.field().nullable(), b: jane.field().nullable() };
  expect(jane.form(fields, { rules: [requireOne('a', 'b')] }).check({}).ok).toBe(false);

  const count = jane.field().parse('integer');
  const range = jane.form(
    { from: count, to: count.default(10) },
    { rules: [boundaryRule(['from', 'to'], ({ from, to }) => from <= to)] },
  );
  expect([range.check({ from: 5 }).ok, range.check({ from: 11 }).ok]).toEqual([true, false]);
});

test('a bound value can be nullable or have a default', async () => {
  const result = await jane.boundary({ a: jane('').nullable(), b: jane(undefined).default(3) });
  expect(result.value).toStrictEqual({ a: null, b: 3 });
});
