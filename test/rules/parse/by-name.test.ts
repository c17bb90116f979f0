import { afterEach, describe, expect, it, vi } from 'vitest';
import { parsers } from '../../../src/rules/parse/by-name.js';
import { logicOf, read, refusal, write, type Name } from './reading.js';

const DAY = new Date('2024-05-03');

/** The success code, text that is read, its value, text that is refused, and values of the wrong kind. */
const CASES: Record<Name, [string, string, unknown, string[], unknown[]]> = {
  numeric: ['number', '1,234.5', 1234.5, ['a'], [NaN, Infinity, 5n]],
  numericString: ['number', '1.5', 1.5, ['1,5'], [NaN]],
  integer: ['integer', '-12', -12, ['a'], [1.5]],
  boolean: ['boolean', 'off', false, ['maybe', '2', 'yes no'], [1]],
  date: ['date', '3 May 2024', DAY, ['soon'], [new Date(NaN), 0]],
  isoDate: ['date', '2024-05-03', DAY, ['soon'], [new Date(NaN)]],
  json: ['json', '\ufeff{"a":[1]}', { a: [1] }, ['{a:1}', '1', 'true', 'null'], [DAY, 1]],
  object: ['object', '\ufeff {"a":1} ', { a: 1 }, ['[]', '{"a":}', '"a"'], [[]]],
  array: ['array', '\ufeff[1]', [1], ['{}', '[1,]'], [{}]],
  hex: ['hex', '0x1F', 31, ['0X1F', '0x', '-0x1', '1F', '0x1_0'], [-1, 1.5]],
  duration: [
    'duration',
    '-30m',
    { minutes: -30 },
    ['5ms', '30m1h', '1.500h', '5', '5 months'],
    [{}, { days: 1, hours: 1 }, { weeks: 1 }, { days: '1' }],
  ],
  scientific: ['scientific', '-1.5E+3', -1500, ['15', '1.e3', '01e3', '1e1.5'], [NaN]],
  bigint: ['bigint', '-9007199254740993', -9007199254740993n, ['1n', '1.0', '01', '1 0'], [1]],
  octal: ['octal', '0o17', 15n, ['0O17', '0o', '0o8'], [-1n, 15]],
  url: ['url', 'example.com', 'https://example.com/', ['a b'], [1]],
  time: ['time', '9:30 PM', '21:30', ['soon', '25:00'], [930, DAY]],
  month: ['month', '05/27', '2027-05', ['soon', '13/2027'], [5, DAY]],
  email: ['email', 'Ann <ann@Example.com>', 'ann@example.com', ['ann', 'ann@example'], [1]],
  iban: ['iban', 'no93 8601 1117 947', 'NO9386011117947', ['NO9386011117948'], [1]],
  card: ['card', '4111 1111 1111 1111', '4111111111111111', ['4111'], [4111111111111111]],
  binary: ['binary', '0b101', 5n, ['0B1', '0b', '0b2'], [-1n]],
};

describe.each(Object.keys(parsers) as Name[])('%s', (name) => {
  const [code, text, value, unreadable, others] = CASES[name];
  const parse = parsers[name];

  it('returns one step with a notice for text that it reads', () => {
    expect(parse(text, '$.a')).toMatchObject([
      { path: '$.a', nextValue: value, events: [{ code: `string.now.${code}` }] },
    ]);
  });

  it('gives the general refusal for empty and unreadable text', () => {
    for (const bad of ['', ...unreadable]) expect(read(name, bad), bad).toEqual({ refused: 'unreadable' });
  });

  it('shows only an example that it reads', () => {
    expect(parse(refusal(name, '').example ?? text)).toHaveLength(1);
  });

  it('accepts its own output, also as written for editing and after JSON', () => {
    const forms = [value, logicOf(name).write?.(value, undefined, {}) ?? value];
    if (typeof value !== 'bigint') forms.push(JSON.parse(JSON.stringify(value)));
    for (const form of forms) expect(parse(form)[0]?.nextValue).toEqual(value);
  });

  it('refuses values of another kind', () => {
    for (const other of [null, undefined, ...others]) expect(parse(other)).toEqual([]);
  });

  it('refuses a million near-miss characters without throwing', () => {
    for (const run of ['1', '0', '1,', '1 ', ' ', 'a.', '[']) {
      expect(read(name, `1${run.repeat(1e6 / run.length)}!`)).toHaveProperty('refused');
    }
  });
});

it('reads the usual words for yes and no in any case', () => {
  for (const text of ['TRUE', 'yes', 'Y', 'on', '1']) expect(read('boolean', text)).toBe(true);
  for (const text of ['False', 'no', 'N', 'off', '0']) expect(read('boolean', text)).toBe(false);
});

it('says when text is not valid JSON', () => {
  expect(refusal('json', '{"a":').text).toBe('Enter valid JSON.');
});

it('writes nothing for a value that JSON cannot hold', () => {
  expect(write('json', { a: 1n })).toBeUndefined();
});

it.each([
  ['hex', '0x20000000000001'],
  ['scientific', '9.007199254740993e15'],
  ['duration', '9007199254740993s'],
  ['bigint', '9'.repeat(20_000)],
  ['octal', `0o${'7'.repeat(20_000)}`],
] as const)('%s refuses more digits than it can hold', (name, text) => {
  expect(read(name, text)).toEqual({ refused: 'tooManyDigits' });
});

describe('plain digits and ISO dates', () => {
  afterEach(() => void vi.unstubAllGlobals());

  it('are read without Intl, even in a locale not met before', () => {
    vi.stubGlobal('Intl', undefined);
    expect(read('numeric', '25', 'is')).toBe(25);
    expect(read('integer', '-25', 'is')).toBe(-25);
    expect(read('date', '2024-05-03', 'is')).toEqual(DAY);
    expect(read('isoDate', '2024-05-03T00:00:00Z', 'is')).toEqual(DAY);
    expect(() => read('numeric', '1.234', 'is')).toThrow();
  });
});
