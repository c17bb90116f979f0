import fc from 'fast-check';
import { expect, it } from 'vitest';
import { normalizerLogic } from '../../../src/core/contracts/normalizer.js';
import { lax, lossless } from '../../../src/rules/normalize/by-mode.js';
import { normalizeDeep } from '../../../src/rules/normalize/deep.js';

const MODERATE = lossless.map((rule) => normalizerLogic(rule)!);
const LAX = lax.map((rule) => normalizerLogic(rule)!);

it('normalizes children before parents, and says where', () => {
  const clean = { b: 1 };
  const { value, findings } = normalizeDeep({ rows: [{ a: ' ' }], clean }, LAX, false);
  expect(value).toEqual({ rows: [{}], clean });
  expect((value as { clean: unknown }).clean).toBe(clean);
  expect(findings.map(({ code, at }) => [code, at])).toEqual([
    ['string.now.trimmed', ['rows', 0, 'a']],
    ['string.now.undefined', ['rows', 0, 'a']],
    ['object.without.undefined-keys', ['rows', 0]],
  ]);
});

it('trims keys only when asked', () => {
  const input = { ' a ': 1 };
  expect(normalizeDeep(input, MODERATE, false).value).toBe(input);
  expect(normalizeDeep(input, MODERATE, true)).toMatchObject({
    value: { a: 1 },
    findings: [{ code: 'key.now.trimmed', at: ['a'] }],
  });
});

it('loses nothing when two keys would merge', () => {
  const input = { user: { a: 1, 'a ': 2 } };
  const { value, findings } = normalizeDeep(input, MODERATE, true);
  expect(value).toBe(input);
  expect(findings).toMatchObject([
    { code: 'object.has.duplicate-key', phase: 'normalize', firm: true, at: ['user', 'a'] },
  ]);
});

it('reports a cycle, but not a shared reference', () => {
  const shared = { a: ' x ' };
  expect(normalizeDeep([shared, shared], MODERATE, false).value).toEqual([{ a: 'x' }, { a: 'x' }]);
  const list: unknown[] = [];
  list.push({ list });
  expect(normalizeDeep(list, LAX, false).findings).toMatchObject([
    { code: 'value.is.circular', firm: true, at: [0, 'list'] },
  ]);
});

it.each([
  ['moderate', MODERATE],
  ['lax', LAX],
])('has nothing to do a second time in %s', (_, rules) => {
  const text = fc.string({ unit: fc.constantFrom('a', ' ', '\r', '\n', '\u200b'), maxLength: 5 });
  const values = [text, fc.constantFrom(null, undefined, NaN, Infinity, 0, new Date(NaN))];
  fc.assert(
    fc.property(fc.anything({ values, withSparseArray: true }), (input) => {
      expect(normalizeDeep(normalizeDeep(input, rules, false).value, rules, false).findings).toEqual([]);
    }),
    { seed: 2, numRuns: 300 },
  );
});
