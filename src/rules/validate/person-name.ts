import { validator } from '../../core/contracts/validator.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.person-name': NoParams;
  }
  interface OptionalCodes {
    'string.not.person-name': true;
  }
}

// Unicode files a few invisible fillers as letters.
const LETTER = /(?!\p{DI})\p{L}/u;
// Controls, line breaks, what turns the direction of text round, and the signs of an address.
const NOT_IN_A_NAME = /[\p{Cc}\u2028-\u202e\u2066-\u2069@＠]|:\/\//u;

/** Any name on one line with a letter in it, such as `O'Brien` or `李`. No control character, `@` or `://`. */
export const personName = validator({
  type: strings,
  passes: (text) => LETTER.test(text) && !NOT_IN_A_NAME.test(text),
  code: 'string.not.person-name',
  text: 'Enter a name in letters, on one line, with no email or web address.',
});
