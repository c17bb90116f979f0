import type { ParseHints, ParseReasons } from '../../core/messages/messages.js';
import { Refusal } from '../../core/contracts/parser.js';
import { STRAY_ADVICE, type Stray } from '../stray.js';

declare module '../../core/messages/messages.js' {
  interface ParseHints {
    /** With `unreadable`: an address has a space in it. */
    space: true;
    /** With `unreadable`: an address has a hidden character in it. */
    hidden: true;
  }
}

/** A refusal whose text ends with a spelling that works. */
export function showing(
  reason: keyof ParseReasons,
  advice: string,
  example: string,
  hint?: keyof ParseHints,
): Refusal {
  return new Refusal(reason, `${advice} like ${example}${example.endsWith('.') ? '' : '.'}`, example, hint);
}

/** The general failure: "Enter a number.", or with an example, "Enter a number, like 0x1F." */
export function unreadable(what: string, example?: string): Refusal {
  return example
    ? showing('unreadable', `Enter ${what},`, example)
    : new Refusal('unreadable', `Enter ${what}.`);
}

export const NOT_A_NUMBER = unreadable('a number');

export const TOO_MANY_DIGITS = new Refusal(
  'tooManyDigits',
  'This number has too many digits. Enter a shorter one.',
);

/** For an address that would be read without its space or hidden character. */
export const strayRefusal = (hint: Stray): Refusal =>
  new Refusal('unreadable', STRAY_ADVICE[hint], undefined, hint);
