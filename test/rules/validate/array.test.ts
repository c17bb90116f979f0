import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { codesOf, verdictsFor } from './verdicts.js';

const arrayRule = verdictsFor('array.not.array', ['not-an-array', { length: 1 }, new Set(), null]);
const row = {};

arrayRule('array takes any array', rules.array, [[], [1]], 'array.not.array', [new Uint8Array()]);
arrayRule('nonEmptyArray wants an item', rules.nonEmptyArray, [[null]], 'array.is.empty', [[]]);
arrayRule('arrayMinItems includes its limit', rules.arrayMinItems(2), [[1, 2]], 'array.too.short', [[1]]);
arrayRule('arrayMaxItems includes its limit', rules.arrayMaxItems(1), [[], [1]], 'array.too.long', [[1, 2]]);
arrayRule('arrayLength wants the exact count', rules.arrayLength(1), [[1]], 'array.has.invalid-length', [
  [],
  [1, 2],
]);
arrayRule(
  'noNullItems refuses only null',
  rules.noNullItems,
  [[1, 2, 3], [undefined]],
  'array.has.null-items',
  [[1, null, 3]],
);
arrayRule(
  'noUndefinedItems refuses holes too',
  rules.noUndefinedItems,
  [[], [null]],
  'array.has.undefined-items',
  [[undefined], new Array(1)],
);
arrayRule('noEmptyStrings allows whitespace', rules.noEmptyStrings, [[' ', 0]], 'array.has.empty-strings', [
  ['a', ''],
]);
arrayRule('notSparse tells a hole from undefined', rules.notSparse, [[], [undefined]], 'array.is.sparse', [
  new Array(1),
]);
arrayRule(
  'includes compares objects by reference',
  rules.includes(row),
  [[1, row]],
  'array.is.missing-value',
  [[], [{}]],
);
arrayRule('excludes finds NaN', rules.excludes(NaN), [[], ['NaN']], 'array.has.invalid-value', [[NaN]]);
arrayRule(
  'hasUniqueItems compares as a Set does',
  rules.hasUniqueItems,
  [[], [1, '1'], [{}, {}]],
  'array.not.unique',
  [
    [1, 2, 1],
    [NaN, NaN],
    [row, row],
  ],
);

it('does not walk the holes of an array that claims billions of items', () => {
  const sparse = Object.assign([], { [2 ** 32 - 2]: null });
  const checks = [
    rules.noNullItems,
    rules.noUndefinedItems,
    rules.noEmptyStrings,
    rules.notSparse,
    rules.hasUniqueItems,
    rules.includes(null),
    rules.hasValue(null),
    rules.deepEquals([null]),
  ];
  expect(checks.flatMap((rule) => codesOf(rule, sparse))).toEqual([
    'array.has.null-items',
    'array.has.undefined-items',
    'array.is.sparse',
    'array.not.unique',
    'object.not.deeply-equal',
  ]);
});
