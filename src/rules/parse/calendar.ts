import { DAY_MS } from '../../core/messages/format.js';
import { momentOf, readOffset } from './time-zone.js';

/** A time of day as it was written: hour, minute, second, fraction of a second and offset. */
export type Clock = readonly (string | undefined)[];

// From 1 March of the year 0 to 1 January 1970.
const EPOCH_DAY = 719_468;

/** UTC midnight of a Gregorian day, whose month counts from 1. */
export function dayOf(year: number, month: number, day: number): Date | 'noSuchDay' {
  // Date.UTC is slower, and takes the years 0 to 99 for 1900 to 1999. Counting from March puts
  // the leap day last, and makes every five months 153 days.
  const years = month < 3 ? year - 1 : year;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const dayOfYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  const date = new Date((years * 365 + leapDays + dayOfYear - EPOCH_DAY) * DAY_MS);
  const isSure = day >= 1 && day <= 28 && Math.abs(year) <= 9999;
  return month >= 1 && month <= 12 && (isSure || date.getUTCDate() === day) ? date : 'noSuchDay';
}

/** A time of day on `day`: at its own offset if it has one, else in `timeZone`, else in UTC. */
export function atTime(day: Date, clock: Clock, timeZone: string | undefined): Date | 'noSuchTime' {
  const [hour = 0, minute = 0, second = 0, fraction = '', offset] = clock;
  const time = +day + (+hour * 3600 + +minute * 60 + +second) * 1000 + +fraction.slice(0, 3).padEnd(3, '0');
  const date = new Date(offset ? time - readOffset(offset) : momentOf(time, timeZone));
  return +hour > 23 || +minute > 59 || +second > 59 || isNaN(+date) ? 'noSuchTime' : date;
}
