import { Refusal } from '../../core/parser.js';

declare module '../../core/messages.js' {
  interface ParseReasons {
    /** The number would have to be rounded, or is too long to hold. No example. */
    tooManyDigits: true;
  }
}

/** The general failure: "Enter a number.", or with an example, "Enter a number, like 0x1F." */
export function unreadable(what: string, example?: string): Refusal {
  return new Refusal('unreadable', `Enter ${what}${example ? `, like ${example}` : ''}.`, example);
}

export const NOT_A_NUMBER = unreadable('a number');

export const TOO_MANY_DIGITS = new Refusal(
  'tooManyDigits',
  'This number has too many digits. Enter a shorter one.',
);
