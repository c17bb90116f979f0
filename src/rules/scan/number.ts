import { scan } from './scan.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'number.not.number': NoParams;
    'number.is.too-large': { max: number };
  }
}

const MAX_SIZE = 1e15;

/** Warns about a number that is not finite: either infinity, or `NaN`. */
export const numberIsInfinite = scan({
  type: 'number',
  code: 'number.not.finite',
  text: 'Enter an ordinary number, like 25.',
  detect: (value) => !Number.isFinite(value) && { value },
});

/** Warns about `NaN`. */
export const numberIsNaN = scan({
  type: 'number',
  code: 'number.not.number',
  text: 'Enter a number.',
  detect: (value) => Number.isNaN(value) && { value },
});

/** Warns about a whole number beyond ±(2^53 − 1), which may have been rounded. */
export const numberIsUnsafeInteger = scan({
  type: 'number',
  code: 'number.not.safe-integer',
  text: 'Enter a number with fewer digits.',
  detect: (value) => Number.isInteger(value) && !Number.isSafeInteger(value) && { value },
});

/** Warns about a number beyond ±10^15. */
export const numberIsTooLarge = scan({
  type: 'number',
  code: 'number.is.too-large',
  params: { max: MAX_SIZE },
  text: (format) => `Enter a number between ${format.number(-MAX_SIZE)} and ${format.number(MAX_SIZE)}.`,
  detect: (value) => Math.abs(value) > MAX_SIZE && { value },
});
