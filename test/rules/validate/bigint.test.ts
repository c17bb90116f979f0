import * as rules from '../../../src/rules/validate/index.js';
import { verdictsFor } from './verdicts.js';

const bigintRule = verdictsFor('bigint.not.string', [1, null, undefined, {}]);
const HUGE = '9'.repeat(1_000_000);

bigintRule(
  'bigintMin includes its limit',
  rules.bigintMin(10n),
  [10n, '10', '+11', HUGE],
  'bigint.too.small',
  [9n, '009', `-${HUGE}`],
);
bigintRule(
  'bigintMax includes its limit',
  rules.bigintMax(99n),
  [99n, '000099', `-${HUGE}`],
  'bigint.too.large',
  [100n, '100', HUGE],
);
bigintRule('bigintEquals compares the value', rules.bigintEquals(-10n), [-10n, '-010'], 'bigint.not.equal', [
  '10',
  '-100',
  '-100000',
]);
bigintRule('bigintPositive refuses zero', rules.bigintPositive, [1n, '001'], 'bigint.not.positive', [
  0n,
  '0',
  '-1',
]);
bigintRule('bigintNegative refuses zero', rules.bigintNegative, [-1n, '-1'], 'bigint.not.negative', [
  '-0',
  1n,
]);
bigintRule('bigintNonPositive takes zero', rules.bigintNonPositive, ['0', -1n], 'bigint.not.non-positive', [
  '1',
]);
bigintRule(
  'bigintSafe stops at 2^53',
  rules.bigintSafe,
  ['9007199254740991', 1n - 2n ** 53n],
  'bigint.not.safe',
  ['9007199254740992', -(2n ** 53n), HUGE],
);
bigintRule('text that is not a whole number has its own code', rules.bigintSafe, ['1'], 'bigint.not.bigint', [
  '',
  ' ',
  '1.0',
  '1n',
  '0x10',
]);
