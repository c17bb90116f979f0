import { perLocale } from '../../core/messages/locale.js';
import { parser, type ParseOptions, type Parser } from '../../core/contracts/parser.js';
import { isValidDate } from '../valid-date.js';
import { dateRefusal, ISO_EXAMPLE } from './date-refusal.js';
import { writeDay } from './day-pattern.js';
import { readIsoDate, writeClockTime, writeDate } from './iso-date.js';
import { assertTimeZone } from './time-zone.js';
import { readTypedDate } from './typed-date.js';

declare module '../../core/messages/messages.js' {
  interface ParseReasons {
    /** Day and month could be either way round. Has an example. */
    ambiguous: true;
    /** Day and month are the wrong way round for the locale. Has an example. */
    order: true;
    /** The year is missing, or does not have four digits. Has an example. */
    year: true;
    /** The year seems to be from a calendar other than the Gregorian. Has an example. */
    calendar: true;
    /** The weekday does not fit the date. No example. */
    weekday: true;
    /** The calendar has no such day, as with 30 February. No example. */
    noSuchDay: true;
    /** The clock has no such time: 25:00, or one skipped when clocks go forward. No example. */
    noSuchTime: true;
  }
  interface ParseHints {
    /** With `unreadable`: the date names a time zone, such as EST. The example has an offset. */
    zone: true;
  }
  interface MessageParams {
    'string.now.date': NoParams;
  }
}

/** Options of the `date` and `isoDate` parsers. */
export interface DateOptions extends ParseOptions {
  /** The IANA zone of a time that has no offset. Default UTC. A day without a time is always UTC midnight. */
  readonly timeZone?: string;
}

function writeTypedDate(value: unknown, locale: string | undefined, timeZone?: string): string | undefined {
  return writeDate(
    value,
    timeZone,
    (text) => readTypedDate(text, locale, timeZone),
    locale ? (day) => writeDay(day, locale) : undefined,
  );
}

const exampleFor = perLocale((locale) => writeTypedDate(new Date(ISO_EXAMPLE), locale)!);

/** Reads ISO dates, and dates as people type them in the locale. A day without a time is UTC midnight. */
export const parseDate: Parser<Date, DateOptions> = parser<Date, DateOptions>({
  expected: 'date',
  code: 'string.now.date',
  holds: isValidDate,
  read(text, locale, options) {
    const date = readTypedDate(text, locale, options.timeZone);
    return typeof date === 'string' ? dateRefusal(date, locale ? exampleFor(locale) : ISO_EXAMPLE) : date;
  },
  write: (value, locale, options) => writeTypedDate(value, locale, options.timeZone),
  writeClockTime,
  assertOptions: (options) => assertTimeZone(options.timeZone),
});

/** Reads ISO 8601 days and date-times only: for `type="date"`, `type="datetime-local"` and APIs. */
export const parseIsoDateString: Parser<Date, DateOptions> = parser<Date, DateOptions>({
  expected: 'date',
  code: 'string.now.date',
  hints: { type: 'date' },
  holds: isValidDate,
  read(text, _locale, options) {
    const date = readIsoDate(text, options.timeZone);
    return typeof date === 'string' ? dateRefusal(date, ISO_EXAMPLE) : date;
  },
  write: (value, _locale, { timeZone }) => writeDate(value, timeZone, (text) => readIsoDate(text, timeZone)),
  writeClockTime,
  assertOptions: (options) => assertTimeZone(options.timeZone),
});
