import { validator } from '../../core/contracts/validator.js';
import { strings, stringsOwnCode } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.alpha': NoParams;
    'string.not.letters': NoParams;
    'string.not.alphanumeric': NoParams;
    'string.not.numeric': NoParams;
    'string.not.ascii': NoParams;
    'string.not.printable': NoParams;
  }
}

// Each pattern looks for one wrong character, which needs no backtracking however long the text.
const NOT_ALPHA = /^$|[^a-z]/i;
const NOT_LETTERS = /^(?!\p{L})|[^\p{L}\p{M}\p{Join_Control}]/u;
const NOT_ALPHANUMERIC = /^$|[^a-z\d]/i;
const NOT_DIGITS = /^$|\D/;
const NOT_ASCII = /[\x80-\uffff]/;
const NOT_PRINTABLE = /[^ -~]/;

/** The letters A to Z in either case. For names, use `letters`. */
export const alpha = validator({
  type: strings,
  passes: (text) => !NOT_ALPHA.test(text),
  code: 'string.not.alpha',
  text: 'Use only the letters A to Z.',
});

/** Letters of any script, with their marks and joiners. No spaces, digits or punctuation. */
export const letters = validator({
  type: strings,
  passes: (text) => !NOT_LETTERS.test(text),
  code: 'string.not.letters',
  text: 'Use only letters.',
});

/** The letters A to Z in either case, and the digits 0 to 9. */
export const alphanumeric = validator({
  type: strings,
  passes: (text) => !NOT_ALPHANUMERIC.test(text),
  code: 'string.not.alphanumeric',
  text: 'Use only the letters A to Z and the digits 0 to 9.',
});

/** The digits 0 to 9, kept as text so that leading zeros stay. */
export const numString = validator({
  type: strings,
  passes: (text) => !NOT_DIGITS.test(text),
  code: 'string.not.numeric',
  text: 'Use only the digits 0 to 9.',
  hints: { inputMode: 'numeric' },
});

/** Only U+0000 to U+007F. */
export const isAscii = validator({
  type: stringsOwnCode,
  passes: (text) => !NOT_ASCII.test(text),
  code: 'string.not.ascii',
  text: 'Use only the letters A to Z, digits and basic punctuation.',
});

/** Only U+0020 to U+007E: ASCII without tabs, line breaks or other controls. */
export const isPrintable = validator({
  type: stringsOwnCode,
  passes: (text) => !NOT_PRINTABLE.test(text),
  code: 'string.not.printable',
  text: 'Use only the letters A to Z, digits, spaces and basic punctuation, on one line.',
});
