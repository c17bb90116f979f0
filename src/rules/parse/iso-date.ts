import { DAY_MS } from '../../core/messages/format.js';
import { isValidDate } from '../valid-date.js';
import { atTime, dayOf } from './calendar.js';
import { digitsAt } from './digits.js';
import { offsetAt } from './time-zone.js';

// A signed six-digit year is how JSON writes years outside 0 to 9999.
const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[t ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(z|[+-]\d\d:?\d\d)?)?$/i;

/** Reads an ISO 8601 day or date-time, or says why it cannot. */
export function readIsoDate(
  text: string,
  timeZone?: string,
): Date | 'unreadable' | 'noSuchDay' | 'noSuchTime' {
  // By far the commonest form, so it is read without making any strings.
  if (text.length === 10 && text[4] === '-' && text[7] === '-') {
    const year = digitsAt(text, 0, 4);
    const month = digitsAt(text, 5, 7);
    const day = digitsAt(text, 8, 10);
    if (year + month + day >= 0) return dayOf(year, month, day);
  }
  const [, year, month, day, ...clock] = ISO_DATE.exec(text) ?? [];
  if (!year) return 'unreadable';
  const date = dayOf(+year, Number(month), Number(day));
  return typeof date === 'string' || !clock[0] ? date : atTime(date, clock, timeZone);
}

/** Writes the day and time that a clock in the zone shows at an instant. */
export function writeClockTime(
  value: unknown,
  { timeZone }: { timeZone?: string | undefined },
): string | undefined {
  if (!isValidDate(value)) return undefined;
  return new Date(+value + offsetAt(+value, timeZone)).toJSON()?.replace(/(?:(?::00)?\.000)?Z/, '');
}

/**
 * Writes a `Date`, or the text that JSON made of one, in the plainest spelling that `read` turns
 * back into it. `writeDay` offers a spelling of a day to try before the ISO one.
 */
export function writeDate(
  value: unknown,
  timeZone: string | undefined,
  read: (text: string) => unknown,
  writeDay?: (day: Date) => string,
): string | undefined {
  const date = typeof value === 'string' ? readIsoDate(value) : value;
  if (!isValidDate(date)) return undefined;
  const json = date.toJSON();
  if (typeof value === 'string' && value !== json) return undefined;

  const spellings =
    +date % DAY_MS ? [writeClockTime(date, { timeZone })] : [writeDay?.(date), json.split('T')[0]];
  return spellings.find((text) => text && Number(read(text)) === +date) ?? json;
}
