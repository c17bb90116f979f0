import { parser, type Parser } from '../../core/contracts/parser.js';
import { isPlainObject } from '../../core/values/values.js';
import { writeDecimal } from './decimal.js';
import { TOO_MANY_DIGITS, unreadable } from './refusals.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.now.duration': NoParams;
  }
}

/** A length of time. Exactly one of the units is set. */
export interface Duration {
  readonly seconds?: number;
  readonly minutes?: number;
  readonly hours?: number;
  readonly days?: number;
}

const UNITS = ['seconds', 'minutes', 'hours', 'days'];

function write(value: unknown): string | undefined {
  const [entry, extra] = isPlainObject(value) ? Object.entries(value) : [];
  if (entry && !extra && UNITS.includes(entry[0]) && Number.isSafeInteger(entry[1])) {
    return writeDecimal(entry[1]) + entry[0].charAt(0);
  }
}

/** Reads a whole number and one of `s`, `m`, `h` or `d`: `30m` gives `{ minutes: 30 }`. */
export const parseDurationString: Parser<Duration> = parser<Duration>({
  expected: 'duration',
  code: 'string.now.duration',
  holds: (value) => !!write(value),
  read(text) {
    const [, amount, letter] = /^(-?\d+)([smhd])$/.exec(text) ?? [];
    const unit = UNITS.find((name) => name[0] === letter);
    if (!unit) return unreadable('a duration', '30m');
    return Number.isSafeInteger(Number(amount)) ? { [unit]: Number(amount) } : TOO_MANY_DIGITS;
  },
  write,
});
