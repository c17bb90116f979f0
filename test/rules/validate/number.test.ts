import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { numberRule, verdictsFor } from './verdicts.js';

const nanRule = verdictsFor('type.not.valid', ['1', 1n, null]);
const SAFE = Number.MAX_SAFE_INTEGER;

numberRule('number takes any number but NaN', rules.number, [0, -1.5, Infinity], 'type.not.valid', [NaN]);
numberRule('min includes its limit', rules.min(18), [18, Infinity], 'number.too.low', [17.999]);
numberRule('max includes its limit', rules.max(18), [18, -Infinity], 'number.too.high', [18.001]);
numberRule('moreThan excludes its limit', rules.moreThan(1), [1.001], 'number.too.low', [1, 0]);
numberRule('lessThan excludes its limit', rules.lessThan(1), [0.999], 'number.too.high', [1, 2]);
numberRule('positive refuses zero', rules.positive, [Number.MIN_VALUE], 'number.not.positive', [0, -1]);
numberRule('negative refuses both zeros', rules.negative, [-1], 'number.not.negative', [0, -0, 1]);
numberRule('nonNegative takes both zeros', rules.nonNegative, [0, -0, 1], 'number.not.non-negative', [-0.1]);
numberRule('nonPositive takes zero', rules.nonPositive, [0, -1], 'number.not.non-positive', [0.1]);
nanRule('integer takes whole numbers', rules.integer, [0, -3, 1e21], 'number.not.integer', [
  1.5,
  NaN,
  Infinity,
]);
nanRule('safeInteger stops at 2^53', rules.safeInteger, [SAFE, -SAFE], 'number.not.safe-integer', [
  SAFE + 1,
  -SAFE - 1,
]);
nanRule('safeInteger reports a fraction as not whole', rules.safeInteger, [1], 'number.not.integer', [
  1.5,
  NaN,
]);
nanRule('finite refuses infinities and NaN', rules.finite, [0, Number.MAX_VALUE], 'number.not.finite', [
  Infinity,
  -Infinity,
  NaN,
]);

it('tells an exclusive limit from an inclusive one', () => {
  expect(rules.max(1000)(2000)[0]).toMatchObject({
    userMessage: 'Enter 1,000 or less.',
    metadata: { max: 1000 },
  });
  expect(rules.lessThan(5)(5)[0]?.metadata).toEqual({ max: 5, exclusive: true });
});
