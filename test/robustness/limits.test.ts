import { createJane, jane, laxPolicy, type CheckResult } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { catalog } from './catalog.js';

const nest = (levels: number) => Array.from({ length: levels }).reduce((inner) => [inner], 0);
const keys = (count: number) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, 0]));
const zeros = (count: number) => new Array(count).fill(0);
const rows = (count: number) => new Array(count).fill('a');

const refusal = ({ issues }: CheckResult<unknown>) =>
  issues?.map(({ code, metadata }) => [code, metadata.limit, metadata.max]);

const DEFAULTS = { characters: 1_000_000, depth: 100, items: 100_000, rows: 10_000 };

const CASES = [
  ['characters', 'text', jane.field(), (size: number) => 'a'.repeat(size)],
  ['characters', 'text inside a value', jane.custom(), (size: number) => ({ a: ['a'.repeat(size)] })],
  ['characters', 'a key', jane.custom(), (size: number) => ({ ['a'.repeat(size)]: 0 })],
  ['depth', 'arrays', jane.custom(), nest],
  ['depth', 'JSON text', jane.field().parse('json'), (size: number) => JSON.stringify(nest(size))],
  ['items', 'an array', jane.custom(), zeros],
  ['items', 'a sparse array', jane.custom(), (size: number) => new Array(size)],
  ['items', 'an object', jane.custom(), keys],
  ['items', 'all levels together', jane.custom(), (size: number) => [zeros(2), zeros(size - 4)]],
  ['items', 'JSON text', jane.field().parse('json'), (size: number) => JSON.stringify(zeros(size))],
  ['rows', 'a list', jane.list(jane.field()), rows],
] as const;

describe.each(CASES)('the limit on %s, in %s,', (limit, _, definition, make) => {
  it('allows its default and refuses one more', () => {
    const max = DEFAULTS[limit];
    expect(refusal(definition.check(make(max)))).toBeUndefined();
    expect(refusal(definition.check(make(max + 1)))).toEqual([['value.is.too-large', limit, max]]);
  });

  it('is set by policy, and no policy excuses it', async () => {
    const limited = definition.withPolicy({ ...laxPolicy, limits: { [limit]: 8 } });
    expect(refusal(await limited.run(make(8)))).toBeUndefined();
    const result = await limited.run(make(9));
    expect(refusal(result)).toEqual([['value.is.too-large', limit, 8]]);
    expect([result.value, result.metadata.raw]).toEqual([undefined, undefined]);
    expect(result.issues?.[0]?.userMessage).toMatch(/^Use at most 8 /);
  });
});

it('can raise a limit, and takes the narrowest scope that sets it', () => {
  const roomy = createJane({ limits: { depth: 200, characters: 3 } });
  const form = roomy.form(
    { a: roomy.field(), b: roomy.field().withPolicy({ limits: { characters: 5 } }), c: roomy.custom() },
    { policy: { limits: { characters: 4 } } },
  );
  expect(form.check({ a: 'aaaa', b: 'bbbbb', c: nest(200) }).ok).toBe(true);
  expect(refusal(form.check({ a: 'aaaaa', b: 'bbbbbb', c: nest(201) }))?.map((issue) => issue[2])).toEqual([
    4, 5, 200,
  ]);
});

it('counts the rows of all lists of a form as items', () => {
  const table = jane.list(jane.list(jane.field())).withPolicy({ limits: { items: 8 } });
  expect(table.check([rows(3), rows(3)]).ok).toBe(true);
  expect(refusal(table.check([rows(3), rows(4)]))).toEqual([['value.is.too-large', 'items', 8]]);
});

it('does not count brackets and commas inside JSON strings', () => {
  const json = jane
    .field()
    .parse('json')
    .withPolicy({ limits: { depth: 1, items: 2 } });
  const value = ['"[[,,\\', '{{,,'];
  expect(json.check(JSON.stringify(value)).value).toEqual(value);
});

describe('a row number in posted data', () => {
  const form = jane.form({ guests: jane.list(jane.group({ name: jane.field().optional() })) });

  it.each(['10000', '99999999', '4294967296', '9'.repeat(400)])(
    'is refused past the limit: %s',
    async (row) => {
      const data = new FormData();
      data.set(`guests[${row}].name`, 'Ada');
      const result = await form.run(data);
      expect(refusal(result)).toEqual([['value.is.too-large', 'rows', 10_000]]);
      expect(`${result.issues?.[0]?.path}`).toBe('$.guests');
      expect(JSON.stringify(result).length).toBeLessThan(2000);
    },
  );

  it('is read up to the limit', () => {
    const result = form.check(new URLSearchParams({ 'guests[9999].name': 'Ada' }));
    expect(result.ok && result.value.guests[9999]).toEqual({ name: 'Ada' });
  });
});

// A pattern that backtracks would not finish, and one that overflows its stack would throw.
it.each([
  ['', '1', 'x'],
  ['a', ' ', 'b'],
  ['a@', 'a.', '!'],
  ['https://', 'é.', ' '],
  ['1', ',234', ',5'],
  ['["', '\\n', ''],
])('every rule answers 100,000 near-miss characters: %j, many of %j, %j', (start, unit, end) => {
  const text = start + unit.repeat(100_000 / unit.length) + end;
  for (const { name, rule, stage } of catalog) {
    if (stage === 'boundary') continue;
    const answer = stage === 'normalizer' ? rule(text, 'lax') : rule(text);
    expect(
      answer.map(({ code }) => code),
      name,
    ).not.toContain('rule.did.throw');
    // Called directly, a parser that throws looks like one that refuses.
    if (stage !== 'parser') continue;
    const { issues = [] } = jane
      .value(text)
      .parse(rule as never)
      .check();
    expect(
      issues.map(({ code }) => code),
      name,
    ).not.toContain('rule.did.throw');
  }
});

it('reads the largest number written out in full, and names the cause for far longer text', () => {
  const field = jane.field().parse('numeric');
  expect(field.check(Number.MAX_VALUE.toLocaleString('en')).value).toBe(Number.MAX_VALUE);
  const reasonFor = (text: string) => field.check(text).issues?.at(-1)?.metadata.reason;
  expect(['1', 'a'].map((unit) => reasonFor(unit.repeat(1001)))).toEqual(['tooManyDigits', 'unreadable']);
});
