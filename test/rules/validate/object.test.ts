import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { verdictsFor } from './verdicts.js';

const objectRule = verdictsFor('object.not.plain-object', [[1, 2, 3], null, 'a', new Date(0), new Map()]);

objectRule(
  'plainObject takes an object with no prototype',
  rules.plainObject,
  [{}, Object.create(null)],
  'object.not.plain-object',
  [new (class Row {})()],
);
objectRule('nonEmptyObject wants a key', rules.nonEmptyObject, [{ name: 'John' }], 'object.is.empty', [{}]);
objectRule(
  'hasKey ignores the prototype',
  rules.hasKey('toString'),
  [{ toString: undefined }],
  'object.has.missing-key',
  [{}],
);
objectRule(
  'hasKeys wants every key',
  rules.hasKeys(['a', 'b']),
  [{ a: 1, b: 2, c: 3 }],
  'object.has.missing-key',
  [{ a: 1 }],
);
objectRule('onlyKeys allows fewer keys', rules.onlyKeys(['a']), [{}, { a: 1 }], 'object.has.extra-key', [
  { a: 1, b: 2 },
]);
objectRule(
  'keysEqual ignores order',
  rules.keysEqual(['a', 'b']),
  [{ b: 1, a: 2 }],
  'object.has.invalid-key',
  [{ a: 1 }, { a: 1, c: 1 }, { a: 1, b: 1, c: 1 }],
);
objectRule('minKeys includes its limit', rules.minKeys(1), [{ a: 1 }], 'object.too.few-keys', [{}]);
objectRule('maxKeys includes its limit', rules.maxKeys(1), [{ a: 1 }], 'object.too.many-keys', [
  { a: 1, b: 2 },
]);
objectRule(
  'noNullValues looks one level down',
  rules.noNullValues,
  [{ a: undefined, b: [null] }],
  'object.has.null-value',
  [{ a: null }],
);
objectRule(
  'noUndefinedValues allows null',
  rules.noUndefinedValues,
  [{ a: null }],
  'object.has.undefined-value',
  [{ a: undefined }],
);
objectRule(
  'noEmptyArrayValues allows other empty things',
  rules.noEmptyArrayValues,
  [{ a: [0], b: {}, c: '' }],
  'object.has.empty-array',
  [{ a: [] }],
);
objectRule(
  'noEmptyObjectValues allows dates and arrays',
  rules.noEmptyObjectValues,
  [{ a: new Date(0), b: [] }],
  'object.has.empty-object',
  [{ a: {} }],
);

it('lists every missing or extra key in one event', () => {
  expect(rules.hasKeys(['a', 'b', 'c'])({ b: 1 })).toMatchObject([{ metadata: { missing: ['a', 'c'] } }]);
  expect(rules.onlyKeys(['a'])({ x: 1, y: 2 })).toMatchObject([
    { userMessage: 'Include only a.', metadata: { extra: ['x', 'y'] } },
  ]);
});
