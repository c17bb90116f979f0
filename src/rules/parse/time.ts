import { perLocale } from '../../core/messages/locale.js';
import { parser, type Parser } from '../../core/contracts/parser.js';
import { dateStyleOf, fieldsOf, foldTyped } from './date-style.js';
import { hourIn, periodsOf } from './day-periods.js';
import { showing } from './refusals.js';
import { withColons } from './typed-time.js';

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

const periodPattern = perLocale((locale) => new RegExp(`(?<![a-z])${periodsOf(locale).any}(?![a-z])`, 'u'));

function readTime(typed: string, locale: string): string {
  const text = withColons(foldTyped(typed, locale))
    .replace(/^(?:noon|midday)$/, '12')
    .replace(/^midnight$/, '0')
    .replace(/(?<=\d{4}) ?h(?:rs)?$/, '')
    // Calendars shorten 9pm to 9p.
    .replace(/(?<=\d ?)[ap]$/, '$&m');
  const [, before, hour, mark, minute = '00', second, after] = TYPED_TIME.exec(text) ?? [];
  if (!hour) return '';
  const words = `${before} ${after}`;
  const period = periodPattern(locale).exec(words)?.[0];
  const rest = words.replace(period ?? '', '');
  // Beside a bare number, a word such as "th" or 年 makes it no time.
  const isTime = mark || period ? fieldsOf(rest, dateStyleOf(locale))?.flat().length === 0 : !rest.trim();
  const hours = `${hourIn(period, +hour, locale)}`.padStart(2, '0');
  return isTime ? `${hours}:${minute}${second ? `:${second}` : ''}` : '';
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
    const time = readTime(text, locale);
    return CLEAN_TIME.test(time) ? time : NOT_A_TIME;
  },
  // Every locale reads this spelling, and `type="time"` takes no other.
  write: (value) => (typeof value === 'string' && CLEAN_TIME.test(value) ? value : undefined),
});
