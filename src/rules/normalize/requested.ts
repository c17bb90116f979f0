import { factory } from '../../core/contracts/factory.js';
import { normalizer, type Normalizer } from '../../core/contracts/normalizer.js';
import { fullTrim } from '../../text/full-trim.js';
import type { Chars } from '../../text/matcher.js';
import { trimCharsPastSpace, type TrimOptions } from '../../text/trim-chars.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.without.edge-chars': NoParams;
    'string.now.single-spaced': NoParams;
    'string.now.lower-case': NoParams;
    'string.now.upper-case': NoParams;
  }
}

/** Trims `chars`, and whitespace outside them, from the ends: a string is a set of characters, an array is tokens. Lossy. */
export const trimmingChars = factory((chars?: Chars, options?: TrimOptions): Normalizer =>
  normalizer({
    code: 'string.without.edge-chars',
    lossy: 'lossy',
    text: 'Removed extra characters from the start or end.',
    apply: (value) => (typeof value === 'string' ? trimCharsPastSpace(value, chars, options) : value),
  }),
);

/** Trims, and leaves one space between words. Lossy. */
export const collapseSpaces = normalizer({
  code: 'string.now.single-spaced',
  lossy: 'lossy',
  text: 'Left one space between words.',
  apply: (value) => (typeof value === 'string' ? fullTrim(value) : value),
});

/** Changes text to lower case, the same way in every locale. Lossy. */
export const lowerCase = normalizer({
  code: 'string.now.lower-case',
  lossy: 'lossy',
  text: 'Changed the text to lower case.',
  apply: (value) => (typeof value === 'string' ? value.toLowerCase() : value),
});

/** Changes text to upper case, the same way in every locale. Lossy. */
export const upperCase = normalizer({
  code: 'string.now.upper-case',
  lossy: 'lossy',
  text: 'Changed the text to upper case.',
  apply: (value) => (typeof value === 'string' ? value.toUpperCase() : value),
});
