import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printValue } from '../../../catalog/notation/print.js';
import { readValue } from '../../../catalog/notation/read.js';

test('a small value reads back as itself', () => {
  const text = fc.string({ unit: 'binary' });
  const leaf = fc.oneof(text, fc.double(), fc.bigInt(), fc.date(), fc.constantFrom(null, undefined, true));
  const value = fc.oneof(
    leaf,
    fc.sparseArray(leaf, { maxLength: 8 }),
    fc.dictionary(text, leaf, { noNullPrototype: true }),
  );
  fc.assert(
    fc.property(value, (given) => void expect(readValue(printValue(given))).toStrictEqual(given)),
    { seed: 1, numRuns: 300 },
  );
});

test('invisible characters are escaped', () => {
  expect(printValue('a\u00a0\u200b\u202e\r\n é')).toBe("'a\\u00a0\\u200b\\u202e\\r\\n é'");
});

test('a large or circular value is cut short', () => {
  expect(printValue('a'.repeat(1120))).toMatch(/' … 1,000 more$/);
  expect(printValue(Array(9999).fill(Array(9999).fill(0))).length).toBeLessThan(400);
  expect(printValue(readValue('circular'))).toBe("{ name: 'loop', self: [Circular] }");
});
