import { createFormStore, jane } from 'jane-forms';
import { parseIntegerString } from 'jane-forms/rules';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { answersOf, ENTRY_POINTS, places, posted, thrice } from './builders.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe.each(ENTRY_POINTS)('when in %s', (_, j) => {
  test('both of two conditions must hold', () => {
    const form = j.form({ x: j.field().when('a', true).when('b', true), a: j.checkbox(), b: j.checkbox() });
    const verdicts = [{}, { a: true }, { b: true }, { a: true, b: true }].map((one) => form.check(one).ok);
    expect(verdicts).toEqual([true, true, true, false]);
  });

  test('a row follows a field outside its list, wherever that is declared', async () => {
    const trip = j.form({
      guests: j.list(j.group({ name: j.field(), passport: j.field().when('$.where.abroad', true) })),
      where: j.group({ abroad: j.checkbox() }),
    });
    const guests = 'guests[0].name=Ada&guests[0].passport=1&guests[1].name=Bo';
    expect(await answersOf(trip, posted(`${guests}&where.abroad=on`))).toEqual(thrice(['guests.1.passport']));
    expect(trip.check(posted(guests)).value.guests).toStrictEqual([{ name: 'Ada' }, { name: 'Bo' }]);
  });

  test('a sibling whose key starts with $. is still a sibling', () => {
    const form = j.form({ on: j.checkbox(), '$.on': j.checkbox(), x: j.field().when('$.on', true) });
    expect([form.check({ on: true }).ok, form.check({ '$.on': true }).ok]).toEqual([true, false]);
  });

  test("a field follows a variant's choice, or a field of a branch, while the rest does not pass", () => {
    const form = j.form({
      pay: j.variant('by', { card: { number: j.field(), keep: j.checkbox() }, cash: {} }),
      a: j.field().when('$.pay.by', 'card'),
      b: j.field().when('$.pay.keep', false),
    });
    expect(places(form.check({ pay: { by: 'card' } }))).toHaveLength(3);
    expect(form.check({ pay: { by: 'cash' } }).ok).toBe(true);
  });

  test('text that a condition from the root hides does not count in an optional group', () => {
    const visa = j.group({ country: j.field(), code: j.field().when('$.abroad', true) }).nullable();
    const form = j.form({ visa, abroad: j.checkbox() });
    expect(form.check({ visa: { code: '1' } }).value.visa).toBeNull();
    expect(form.check({ visa: { code: '1' }, abroad: true }).ok).toBe(false);
  });

  test('a field in a nullable group that is blank is undefined to those that read it, and not null', () => {
    const seen = vi.fn();
    j.form({ home: j.group({ city: j.field() }).nullable(), x: j.field().when('$.home.city', seen) }).check(
      {},
    );
    expect(seen.mock.calls).toEqual([[undefined]]);
  });

  test('a mistake throws as soon as the whole form is used, and names the fix', () => {
    const using = (key, more) => () =>
      j.form({ rows: j.list(j.group({ x: j.field().when(key, true) })), ...more }).check({});
    expect(using('$.abraod', { abroad: j.checkbox() })).toThrow(/"\$\.abraod".*\$\.abroad/);
    expect(using('$.rows[0].x')).toThrow('leads into a list');
    expect(using('$.rows')).toThrow('depends on itself');
    expect(using('$.on', { on: j.checkbox().when('rows', Boolean) })).toThrow('depends on itself');
    const shared = j.variant('by', { a: { on: j.checkbox() }, b: { on: j.checkbox() } });
    expect(using('$.shared.on', { shared })).toThrow('is in several branches');
    expect(() => j.form({ x: j.field().when('a', 1).when('b', 1), b: j.field() })).toThrow('"a"');
  });
});

describe.each(ENTRY_POINTS)('offers in %s', (_, j) => {
  const ROLES = { web: ['dev', 'design'], sales: ['rep'] };
  const team = j.choice(['web', 'sales']);
  const role = j.choice(['dev']).offers('team', (chosen) => ROLES[chosen]);

  test('the options replace the static ones, row by row', async () => {
    const rows = j.list(j.group({ role, team }));
    const good = [
      { role: 'design', team: 'web' },
      { role: 'rep', team: 'sales' },
    ];
    expect(await answersOf(rows, good)).toEqual(thrice(good));
    expect(places(rows.check([...good, { role: 'dev', team: 'sales' }]))).toEqual([
      '$[2].role value.not.option',
    ]);
  });

  test('nothing is on offer if the function gives nothing', () => {
    expect(places(j.form({ team: team.optional(), role }).check({ role: 'dev' }))).toEqual([
      '$.role value.not.option',
    ]);
  });

  test('posted options get their type, and a row that is a choice follows the root', async () => {
    const upTo = (top = 0) => Array.from({ length: top }, (_, at) => at + 1);
    const form = j.form({
      top: j.field().parse(parseIntegerString),
      some: j.choices([]).offers('top', upTo),
      each: j.list(j.choice([]).offers('$.top', upTo)),
    });
    expect(await answersOf(form, posted('top=2&some=2&some=1&each[0]=2'))).toStrictEqual(
      thrice({ top: 2, some: [2, 1], each: [2] }),
    );
    expect(await answersOf(form, posted('top=1&some=2&each[0]=2'))).toEqual(thrice(['some', 'each.0']));
  });

  test('the function is not called for a field that is left out, and what it throws is an issue', () => {
    const broken = j.choice([]).offers('on', () => JSON.parse('{'));
    const form = j.form({ on: j.checkbox(), x: broken.when('on', true) });
    expect(form.check({}).ok).toBe(true);
    expect(places(form.check({ on: true }))).toEqual(['$.x rule.did.throw']);
  });

  test('a mistake throws at once and names the fix', () => {
    expect(() => team.offers('a', ['x'])).toThrow('a function that gives the options');
    expect(() => j.form({ role, taem: team })).toThrow('Unknown field "team". Use one of: role, taem.');
    expect(() => j.list(role)).toThrow('as "$.team"');
    expect(() => j.form({ role, team: team.offers('role', () => []) })).toThrow('depends on itself');
  });
});

describe.each(ENTRY_POINTS)('reads in %s', (_, j) => {
  const count = j.field().parse(parseIntegerString);

  test('the check gets the values of those fields, and is not asked until they pass', async () => {
    const ask = vi.fn(async (seats, { values }) => seats <= values.most);
    const form = j.form({ seats: count.refineAsync(ask, { reads: ['most'] }), most: count });
    expect(places(await form.run({ seats: '3' }))).toEqual(['$.most value.is.required']);
    expect(ask).not.toHaveBeenCalled();
    expect(places(await form.run(posted('seats=3&most=2')))).toEqual(['$.seats value.not.valid']);
    expect(ask.mock.lastCall).toEqual([3, { signal: expect.any(AbortSignal), values: { most: 2 } }]);
    expect(await form['~standard'].validate({ seats: '2', most: '2' })).toEqual({
      value: { seats: 2, most: 2 },
    });
  });

  test('it waits for their own async checks, which are asked once however many rows read them', async () => {
    const [isPlan, ask] = [vi.fn(async (plan) => plan === 'pro'), vi.fn(async () => true)];
    const form = j.form(
      { plan: j.field().refineAsync(isPlan), rows: j.list(count.refineAsync(ask, { reads: ['$.plan'] })) },
      { policy: { limits: { rows: 20_000, items: 20_000 } } },
    );
    expect(places(await form.run({ plan: 'x', rows: [1] }))).toEqual(['$.plan value.not.valid']);
    expect(ask).not.toHaveBeenCalled();
    expect((await form.run({ plan: 'pro', rows: Array(20_000).fill(1) })).issues?.[0]).toBeUndefined();
    expect([isPlan.mock.calls.length, ask.mock.calls.length]).toEqual([2, 20_000]);
  });

  test('a check with no reads is passed nothing new', async () => {
    const ask = vi.fn(async () => true);
    const x = count.refineAsync(ask).refineAsync(async () => true, { reads: ['most'] });
    await j.form({ x, most: count }).run({ x: 1, most: 1 });
    expect(Object.keys(ask.mock.lastCall[1])).toEqual(['signal']);
  });

  test('a secret that it reads is not in the result when it throws', async () => {
    const ask = async (_, { values }) => Promise.reject(new Error('Down.', { cause: values.other }));
    const form = j.form({ pin: j.field().secret(), x: count.refineAsync(ask, { reads: ['pin'] }) });
    expect(JSON.stringify(await form.run({ pin: 'hunter2', x: 1 }))).not.toContain('hunter2');
  });

  test('a key that names no sibling throws at once', () => {
    expect(() => j.form({ x: count.refineAsync(Boolean, { reads: ['plan'] }) })).toThrow('"plan"');
    expect(() => j.form({ x: count.refineAsync(Boolean, { reads: ['x'] }) })).toThrow('depends on itself');
  });
});

describe('a value of when that its choice can never have', () => {
  /** The warnings from defining a form twice, as a component does, and using it. */
  function warningsFor(define) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    for (let turn = 0; turn < 2; turn++) createFormStore(jane.form(define()));
    return warn.mock.calls.flat();
  }
  const plan = jane.choice(['free', 'pro']);
  const x = jane.field();

  test.each([
    ['a misspelt option', { plan, x: x.when('plan', 'Pro') }, 'Use one of: "free", "pro".'],
    ['one of several', { plan, x: x.when('plan', ['pro', 'team']) }, 'when("plan", ["pro","team"])'],
    ['text for a number', { n: jane.choice([1, 2]), x: x.when('n', '1') }, 'Use one of: 1, 2.'],
    ['text for a checkbox', { on: jane.checkbox(), x: x.when('on', 'on') }, 'Use one of: true, false.'],
    ['one option for choices', { all: jane.choices(['a']), x: x.when('all', 'a') }, 'Give an array'],
    ['a path from a row', { plan, rows: jane.list(jane.group({ x: x.when('$.plan', 'a') })) }, '"$.plan"'],
    ['a path to a sibling', { plan, x: x.when('$.plan', 'b') }, '"$.plan"'],
    ['no branch', { pay: jane.variant('by', { card: {} }), x: x.when('$.pay.by', 'cash') }, '"card"'],
  ])('is warned of once: %s', (_, fields, text) => {
    expect(warningsFor(() => fields)).toEqual([expect.stringContaining(text)]);
  });

  test('is not suspected of an option, a blank, a function, text, or options that are offered', () => {
    const define = () => ({
      plan,
      text: x,
      open: jane.choice([]).offers('plan', () => ['a']),
      x: x
        .when('plan', 'pro')
        .when('plan', undefined)
        .when('plan', ['pro', null])
        .when('plan', Boolean)
        .when('text', 'a')
        .when('open', 'a'),
    });
    expect(warningsFor(define)).toEqual([]);
  });

  test('is not warned of in production', () => {
    vi.stubEnv('NODE_ENV', 'production');
    expect(warningsFor(() => ({ plan, x: x.when('plan', 'gold') }))).toEqual([]);
  });
});
