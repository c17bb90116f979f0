import { factory } from '../../core/contracts/factory.js';
import { finding } from '../../core/messages/finding.js';
import { validator, type Validator, type ValueType } from '../../core/contracts/validator.js';
import { need } from './arguments.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'bigint.not.string': NoParams;
    'bigint.not.bigint': NoParams;
    'bigint.too.small': { min: string };
    'bigint.too.large': { max: string };
    'bigint.not.equal': { expected: string };
    'bigint.not.positive': NoParams;
    'bigint.not.negative': NoParams;
    'bigint.not.non-positive': NoParams;
    'bigint.not.safe': NoParams;
  }
}

const WHOLE_NUMBER = /^[+-]?\d+$/;

const bigints: ValueType<bigint | string> = {
  name: 'bigint',
  is: (value): value is bigint | string =>
    typeof value === 'bigint' || (typeof value === 'string' && WHOLE_NUMBER.test(value)),
  mismatch: (value) =>
    finding({
      code: typeof value === 'string' ? 'bigint.not.bigint' : 'bigint.not.string',
      text: 'Enter a whole number, using only digits.',
      firm: true,
    }),
};

/**
 * A bigint that compares as `value` does with any limit of up to `digits` digits. `BigInt` takes
 * more than linear time, so text is cut off as soon as its length has settled the matter.
 */
function comparable(value: bigint | string, digits: number): bigint {
  if (typeof value === 'bigint') return value;
  const first = value.search(/[1-9]/);
  const size = first < 0 ? 0n : BigInt(value.slice(first, first + digits + 1));
  return value.startsWith('-') ? -size : size;
}

function needBigint(rule: string, limit: bigint): string {
  need(typeof limit === 'bigint', rule, 'a bigint, such as 10n');
  return String(limit);
}

/** A bigint or its text: `limit` or more. */
export const bigintMin = factory((limit: bigint, userMessage?: string): Validator<bigint | string> => {
  const min = needBigint('bigintMin', limit);
  return validator({
    type: bigints,
    passes: (value) => comparable(value, min.length) >= limit,
    code: 'bigint.too.small',
    params: { min },
    text: (format) => `Enter ${format.number(limit)} or more.`,
    userMessage,
  });
});

/** A bigint or its text: `limit` or less. */
export const bigintMax = factory((limit: bigint, userMessage?: string): Validator<bigint | string> => {
  const max = needBigint('bigintMax', limit);
  return validator({
    type: bigints,
    passes: (value) => comparable(value, max.length) <= limit,
    code: 'bigint.too.large',
    params: { max },
    text: (format) => `Enter ${format.number(limit)} or less.`,
    userMessage,
  });
});

/** A bigint or its text: exactly `target`. */
export const bigintEquals = factory((target: bigint, userMessage?: string): Validator<bigint | string> => {
  const expected = needBigint('bigintEquals', target);
  return validator({
    type: bigints,
    passes: (value) => comparable(value, expected.length) === target,
    code: 'bigint.not.equal',
    params: { expected },
    text: (format) => `Enter exactly ${format.number(target)}.`,
    userMessage,
  });
});

/** A bigint or its text that a `number` holds exactly: within ±(2^53 − 1). */
export const bigintSafe = validator({
  type: bigints,
  passes: (value) => Number.isSafeInteger(Number(comparable(value, 16))),
  code: 'bigint.not.safe',
  text: 'Enter a number with fewer digits.',
});

/** A bigint or its text: above zero. */
export const bigintPositive = validator({
  type: bigints,
  passes: (value) => comparable(value, 1) > 0n,
  code: 'bigint.not.positive',
  text: 'Enter a number above zero.',
});

/** A bigint or its text: below zero. */
export const bigintNegative = validator({
  type: bigints,
  passes: (value) => comparable(value, 1) < 0n,
  code: 'bigint.not.negative',
  text: 'Enter a number below zero.',
});

/** A bigint or its text: zero or less. */
export const bigintNonPositive = validator({
  type: bigints,
  passes: (value) => comparable(value, 1) <= 0n,
  code: 'bigint.not.non-positive',
  text: 'Enter zero or less.',
});
