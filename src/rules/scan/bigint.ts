import { scan } from './scan.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'bigint.is.large': { maxBits: number };
  }
}

const MAX_BITS = 2048;
const MAX_SAFE = 9_007_199_254_740_991n;
const MIN_SAFE = -9_007_199_254_740_991n;

/** Warns about a bigint of more than 2,048 bits. */
export const bigintIsLarge = scan({
  type: 'bigint',
  code: 'bigint.is.large',
  params: { maxBits: MAX_BITS },
  text: 'This number is very long. Use fewer digits.',
  detect(value) {
    const bitLength = (value < 0 ? -value : value).toString(2).length;
    return bitLength > MAX_BITS && { bitLength };
  },
});

/** Warns about a bigint beyond ±(2^53 − 1), which a number cannot hold exactly. */
export const bigintNotSafe = scan({
  type: 'bigint',
  code: 'bigint.not.safe',
  params: { maxSafe: MAX_SAFE, minSafe: MIN_SAFE },
  text: 'Enter a number with fewer digits.',
  detect: (value) => (value > MAX_SAFE || value < MIN_SAFE) && { value },
});
