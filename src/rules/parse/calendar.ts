import { DAY_MS } from '../../core/format.js';
import { momentOf, readOffset } from './time-zone.js';

/** A time of day as it was written: hour, minute, second, fraction of a second and offset. */
export type Clock = readonly (string | undefined)[];

const FOUR_CENTURIES_MS = 146_097 * DAY_MS;

/** UTC midnight of a Gregorian day, whose month counts from 1. */
export function dayOf(year: number, month: number, day: number): Date | 'noSuchDay' {
  // Date.UTC takes the years 0 to 99 for 1900 to 1999. The calendar repeats every 400 years.
  const date = new Date(
    year >= 0 && year < 100
      ? Date.UTC(year + 400, month - 1, day) - FOUR_CENTURIES_MS
      : Date.UTC(year, month - 1, day),
  );
  const exists =
    month >= 1 && month <= 12 && day >= 1 && (day <= 28 ? !isNaN(date.getTime()) : date.getUTCDate() === day);
  return exists ? date : 'noSuchDay';
}

/** A time of day on `day`: at its own offset if it has one, else in `timeZone`, else in UTC. */
export function atTime(day: Date, clock: Clock, timeZone: string | undefined): Date | 'noSuchTime' {
  const [hour = 0, minute = 0, second = 0, fraction = '', offset] = clock;
  const time = +day + (+hour * 3600 + +minute * 60 + +second) * 1000 + +fraction.slice(0, 3).padEnd(3, '0');
  const date = new Date(offset ? time - readOffset(offset) : momentOf(time, timeZone));
  return +hour > 23 || +minute > 59 || +second > 59 || isNaN(+date) ? 'noSuchTime' : date;
}
