import { parser, type Parser } from '../../core/contracts/parser.js';
import { isPlainObject } from '../../core/values/values.js';
import { writeDecimal } from './decimal.js';
import { TOO_MANY_DIGITS, unreadable } from './refusals.js';
import { readTypedDuration } from './typed-duration.js';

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

// Far more than every unit written out. Folding a long text is slow.
const MAX_TYPED = 200;

function write(value: unknown): string | undefined {
  const [entry, extra] = isPlainObject(value) ? Object.entries(value) : [];
  if (entry && !extra && UNITS.includes(entry[0]) && Number.isSafeInteger(entry[1])) {
    return writeDecimal(entry[1]) + entry[0].charAt(0);
  }
}

/** Reads a length of time in one unit: `90 min`, `1h30m` and `1.5h` all give `{ minutes: 90 }`. */
export const parseDurationString: Parser<Duration> = parser<Duration>({
  expected: 'duration',
  code: 'string.now.duration',
  holds: (value) => !!write(value),
  read(text, locale = 'en') {
    const [, amount, letter] = /^(-?\d+)([smhd])$/.exec(text) ?? [];
    const unit = UNITS.find((name) => name[0] === letter);
    if (unit) return Number.isSafeInteger(Number(amount)) ? { [unit]: Number(amount) } : TOO_MANY_DIGITS;
    const typed = text.length <= MAX_TYPED && readTypedDuration(text, locale);
    return typed ? { [typed[0]]: typed[1] } : unreadable('a length of time', '30m');
  },
  write,
});
