import { perLocale } from '../../core/messages/locale.js';
import { parser, type Parser } from '../../core/contracts/parser.js';
import { dateStyleOf, fieldsOf, foldTyped } from './date-style.js';
import { hourIn, periodsOf } from './day-periods.js';
import { showing } from './refusals.js';
import { withColons, withoutZoneName } from './typed-time.js';

declare module '../../core/messages/messages.js' {
  interface ParseHints {
    /** With `unreadable`: a time of day is wanted. Has an example. */
    time: true;
  }
  interface MessageParams {
    'string.now.time': NoParams;
  }
  interface OptionalCodes {
    'string.now.time': true;
  }
}

const CLEAN_TIME = /^(?:[01]\d|2[0-3])(?::[0-5]\d){1,2}$/;
// Words, the hour, a mark, the minutes, the seconds, and words. Five digits could be split in two ways.
const TYPED_TIME = /^(\D*)(?!\d{5}\b)(\d\d?)(?:( ?: ?|[., ]?)(\d\d)(?:\3(\d\d)(?:\.0+)?)?)?(\D*)$/;
const NOT_A_TIME = showing('unreadable', 'Enter a time,', '09:30', 'time');
// Not the `zone` hint, which asks for an offset: a time of day takes none.
const HAS_ZONE = showing('unreadable', 'Leave out the time zone. Enter a time,', '09:30', 'time');

const periodPattern = perLocale((locale) => new RegExp(`(?<![a-z])${periodsOf(locale).any}(?![a-z])`, 'u'));

/** The time in folded text, or nothing. */
function readTime(folded: string, locale: string): string | undefined {
  const text = withColons(folded, locale)
    .replace(/^(?:12(?:[:.]00)? ?)?midnight$/, '0')
    .replace(/(?<=\d{4}) ?h(?:rs)?$/, '')
    // Calendars shorten 9pm to 9p.
    .replace(/(?<=\d ?)[ap]$/, '$&m');
  const [, before = '', hour, mark, minute = '00', second, after = ''] = TYPED_TIME.exec(text) ?? [];
  if (!hour) return undefined;
  const style = dateStyleOf(locale);
  const words = `${before} ${after}`;
  // Asturian "a" is "at" before the time, and "am" only after it.
  const [leading] = periodPattern(locale).exec(before) ?? [];
  const saysAt = leading && style.fillers.has(leading) && !periodsOf(locale).leads;
  const period = periodPattern(locale).exec(saysAt ? after : words)?.[0];
  const rest = words.replace(period ?? '', '');
  // Beside a bare number, a word such as "th" or 年 makes it no time.
  const isTime = mark || period ? fieldsOf(rest, style)?.flat().length === 0 : !rest.trim();
  const hours = `${hourIn(period, +hour, locale)}`.padStart(2, '0');
  const time = `${hours}:${minute}${second ? `:${second}` : ''}`;
  return isTime && CLEAN_TIME.test(time) ? time : undefined;
}

/** Reads a time of day, such as `9am`, `9.30` or `0930`, and gives `'09:30'`. It has seconds only if they were typed. */
export const parseTime: Parser<string> = parser<string>({
  expected: 'value',
  noun: 'time',
  code: 'string.now.time',
  // It has no `inputMode`, as a phone's number pad has neither a colon nor "pm".
  holds: () => false,
  read(text, locale = 'en') {
    if (CLEAN_TIME.test(text)) return text;
    const folded = foldTyped(text, locale);
    return (
      readTime(folded, locale) ?? (readTime(withoutZoneName(folded) ?? '', locale) ? HAS_ZONE : NOT_A_TIME)
    );
  },
  // Every locale reads this spelling, and `type="time"` takes no other.
  write: (value) => (typeof value === 'string' && CLEAN_TIME.test(value) ? value : undefined),
});
