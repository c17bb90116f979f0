import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/normalize/index.js';

type Name = Exclude<keyof typeof rules, 'trimChars'>;
const holey = (length: number, items: object) => Object.assign(new Array(length), items);
const mixed = { u: undefined, n: null, s: '', a: [], o: {}, zero: 0, date: new Date(0) };
const mixedWithout = (key: string) =>
  Object.fromEntries(Object.entries(mixed).filter(([name]) => name !== key));

const LOSSLESS = ['trim', 'normalizeLineBreaks', 'compactSparseArray'];
const CASES: [name: Name, code: string, before: unknown, after: unknown, untouched: unknown[]][] = [
  ['trim', 'string.now.trimmed', ' hello world ', 'hello world', ['hello world', 42]],
  ['normalizeLineBreaks', 'string.now.line-feeds', 'a\r\nb\r\r\nc', 'a\nb\n\nc', ['a\nb', 42]],
  ['collapseWhitespace', 'string.now.collapsed', '  a \n b\tc  ', '  a b c  ', ['a b', '  ', 42]],
  ['emptyToUndefined', 'string.now.undefined', '', undefined, ['hello', ' ', 42]],
  ['nanToUndefined', 'number.now.undefined', NaN, undefined, [123, 'NaN']],
  ['infinityToUndefined', 'number.now.undefined', Infinity, undefined, [42, 'not a number']],
  ['infinityToUndefined', 'number.now.undefined', -Infinity, undefined, [NaN]],
  [
    'invalidDateToUndefined',
    'date.now.undefined',
    new Date('not a real date'),
    undefined,
    [new Date(), '2024-01-01'],
  ],
  [
    'compactSparseArray',
    'array.now.compacted',
    holey(4, { 0: 1, 2: undefined }),
    [1, undefined],
    [[undefined]],
  ],
  ['flattenOneLevel', 'array.now.flattened', [1, [2, [3]], []], [1, 2, [3]], [[1, 2]]],
  ['removeEmptyStringItems', 'array.without.empty-strings', ['a', '', ' '], ['a', ' '], [[null]]],
  [
    'removeNullItems',
    'array.without.null-items',
    [1, null, 2, null, 3],
    [1, 2, 3],
    [[1, 2, 3], 'not an array'],
  ],
  [
    'removeUndefinedItems',
    'array.without.undefined-items',
    [1, undefined, 2, undefined, 3],
    [1, 2, 3],
    [[1, 2, 3], 'not an array'],
  ],
  [
    'removeNullKeys',
    'object.without.null-keys',
    { name: 'Alice', age: null, meta: null },
    { name: 'Alice' },
    ['not an object'],
  ],
  ['removeNullKeys', 'object.without.null-keys', mixed, mixedWithout('n'), [[null]]],
  ['removeUndefinedKeys', 'object.without.undefined-keys', mixed, mixedWithout('u'), [{ a: 1 }]],
  ['removeEmptyStringKeys', 'object.without.empty-strings', mixed, mixedWithout('s'), [{ a: ' ' }]],
  ['removeEmptyArrayKeys', 'object.without.empty-arrays', mixed, mixedWithout('a'), [{ a: [0] }]],
  ['removeEmptyObjectKeys', 'object.without.empty-objects', mixed, mixedWithout('o'), [{ a: { b: 0 } }]],
  ['collapseSpaces', 'string.now.single-spaced', ' a  b ', 'a b', ['a b', 42]],
  ['lowerCase', 'string.now.lower-case', 'TITLE É', 'title é', ['a', 42]],
  ['upperCase', 'string.now.upper-case', 'title é', 'TITLE É', ['A', 42]],
];

it.each(CASES)(
  '%s gives one step with %s, and none when there is nothing to do',
  (name, code, before, after, untouched) => {
    const lossy = LOSSLESS.includes(name) ? 'lossless' : 'lossy';
    const steps = rules[name](before, 'lax', '$');
    expect(steps).toMatchObject([{ path: '$', lossy, events: [{ phase: 'normalize', kind: 'info', code }] }]);
    expect(steps[0]?.nextValue).toStrictEqual(after);
    for (const mode of ['strict', 'moderate'] as const) {
      expect(rules[name](before, mode, '$')).toEqual(lossy === 'lossless' ? steps : []);
    }
    for (const value of untouched) expect(rules[name](value, 'lax', '$')).toEqual([]);
  },
);

it('trimChars makes a rule from characters and options', () => {
  const rule = rules.trimChars('/', { side: 'end' });
  expect(rule('/a//', 'lax')).toMatchObject([
    { nextValue: '/a', events: [{ code: 'string.without.edge-chars' }] },
  ]);
  expect(rule(42, 'lax')).toEqual([]);
});

it('keeps __proto__ an ordinary key', () => {
  const [step] = rules.removeNullKeys(JSON.parse('{"__proto__":{"a":1},"b":null}'), 'lax');
  expect(JSON.stringify(step?.nextValue)).toBe('{"__proto__":{"a":1}}');
});

it('goes by the items of a huge sparse array, not by its length', () => {
  const huge = holey(2 ** 32 - 1, { 3: null, 9: ['a'] });
  expect(rules.compactSparseArray(huge)[0]?.nextValue).toEqual([null, ['a']]);
  expect(rules.removeNullItems(huge, 'lax')[0]?.nextValue).toEqual([['a']]);
  expect(rules.flattenOneLevel(huge, 'lax')[0]?.nextValue).toEqual([null, 'a']);
  expect(rules.removeEmptyStringItems(huge, 'lax')).toEqual([]);
});
