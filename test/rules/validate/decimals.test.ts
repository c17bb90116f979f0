import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { numberRule } from './verdicts.js';

numberRule(
  'multipleOf is exact for decimal steps',
  rules.multipleOf(0.01),
  [0, 0.07, 19.99, -4.35, 1e21],
  'number.not.multiple',
  [0.005, 1.001, 1e-7, 0.1 + 0.2, Infinity],
);
numberRule(
  'multipleOf takes whole steps',
  rules.multipleOf(250),
  [0, 250, -1000],
  'number.not.multiple',
  [25, 100, 250.5],
);
numberRule(
  'maxDecimals counts places as written',
  rules.maxDecimals(2),
  [0, 1.1, -19.99, 1e21],
  'number.too.many-decimals',
  [1.005, 1e-7, Infinity],
);

it('agrees with whole-number arithmetic on cents', () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 1, max: 50 }), (cents, step) => {
      expect(rules.multipleOf(step / 100)(cents / 100).length === 0).toBe(cents % step === 0);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
