import { factory } from '../../core/contracts/factory.js';
import { finding } from '../../core/messages/finding.js';
import { validator, validatorFrom, type Validator, type ValueType } from '../../core/contracts/validator.js';
import { printingWholeLimit } from '../limit-wording.js';
import { needNumber } from './arguments.js';
import { numbers, numbersOrNaN } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'number.too.low': { min: number; exclusive?: boolean };
    'number.too.high': { max: number; exclusive?: boolean };
    'number.not.positive': NoParams;
    'number.not.negative': NoParams;
    'number.not.non-negative': NoParams;
    'number.not.non-positive': NoParams;
    'number.not.integer': NoParams;
    'number.not.safe-integer': NoParams;
    'number.not.finite': NoParams;
  }
}

const NOT_INTEGER = finding({ code: 'number.not.integer', text: 'Enter a whole number.' });
const NOT_SAFE = finding({ code: 'number.not.safe-integer', text: 'Enter a number with fewer digits.' });

const wholeNumbers: ValueType<number> = {
  name: 'number',
  isWhole: true,
  is: (value) => numbersOrNaN.is(value),
  mismatch: (value) => numbersOrNaN.mismatch(value),
  // A parser's wording, such as money, comes first.
  reword: (found) => (found.reformat ? found : printingWholeLimit(found)),
};

/** Any number but NaN. */
export const number = validatorFrom<unknown>({ type: numbers, test: () => undefined });

/** `limit` or more. */
export const min = factory((limit: number, userMessage?: string): Validator<number> =>
  validator({
    type: numbers,
    passes: (value) => value >= limit,
    code: 'number.too.low',
    params: { min: needNumber('min', limit, -Infinity) },
    text: (format) => `Enter ${format.number(limit)} or more.`,
    userMessage,
  }),
);

/** `limit` or less. */
export const max = factory((limit: number, userMessage?: string): Validator<number> =>
  validator({
    type: numbers,
    passes: (value) => value <= limit,
    code: 'number.too.high',
    params: { max: needNumber('max', limit, Infinity) },
    text: (format) => `Enter ${format.number(limit)} or less.`,
    userMessage,
  }),
);

/** Above `limit`, and not equal to it. */
export const moreThan = factory((limit: number, userMessage?: string): Validator<number> =>
  validator({
    type: numbers,
    passes: (value) => value > limit,
    code: 'number.too.low',
    params: { min: needNumber('moreThan', limit), exclusive: true },
    text: (format) => `Enter a number above ${format.number(limit)}.`,
    userMessage,
  }),
);

/** Below `limit`, and not equal to it. */
export const lessThan = factory((limit: number, userMessage?: string): Validator<number> =>
  validator({
    type: numbers,
    passes: (value) => value < limit,
    code: 'number.too.high',
    params: { max: needNumber('lessThan', limit), exclusive: true },
    text: (format) => `Enter a number below ${format.number(limit)}.`,
    userMessage,
  }),
);

/** Above zero. */
export const positive = validator({
  type: numbers,
  passes: (value) => value > 0,
  code: 'number.not.positive',
  text: 'Enter a number above zero.',
});

/** Below zero. */
export const negative = validator({
  type: numbers,
  passes: (value) => value < 0,
  code: 'number.not.negative',
  text: 'Enter a number below zero.',
});

/** Zero or more. */
export const nonNegative = validator({
  type: numbers,
  passes: (value) => value >= 0,
  code: 'number.not.non-negative',
  text: 'Enter zero or more.',
});

/** Zero or less. */
export const nonPositive = validator({
  type: numbers,
  passes: (value) => value <= 0,
  code: 'number.not.non-positive',
  text: 'Enter zero or less.',
});

/** A whole number. */
export const integer = validatorFrom({
  type: wholeNumbers,
  test: (value) => (Number.isInteger(value) ? undefined : NOT_INTEGER),
});

/** A whole number within ±(2^53 − 1). */
export const safeInteger = validatorFrom({
  type: wholeNumbers,
  test(value) {
    if (!Number.isInteger(value)) return NOT_INTEGER;
    return Number.isSafeInteger(value) ? undefined : NOT_SAFE;
  },
});

/** Neither infinite nor NaN. */
export const finite = validator({
  type: numbersOrNaN,
  passes: (value) => Number.isFinite(value),
  code: 'number.not.finite',
  text: 'Enter an ordinary number, like 25.',
});
