import { languageOf, perLocale, wordsLocale } from '../../core/messages/locale.js';
import { add, foldDate, GREGORIAN, type Names } from './date-style.js';
import { anyOf } from './fold.js';

/** How a locale names the parts of the day, such as "pm" or "晚上". Every word is folded. */
interface DayPeriods {
  /** The hours, from 0 to 23, that each word is used for. */
  readonly hours: Names;
  /** The source of a pattern for any of the words. */
  readonly any: string;
  /** Whether a word may stand before the time. */
  readonly leads: boolean;
}

// The words for a whole half of the day, in any locale. `Intl` may give them fewer hours, or none:
// Node 20 has 오전 only from 6 to 11.
const HALVES = ['am,a.m,a.m.,a. m.,오전,새벽,sáng,صباحا,بامداد', 'pm,p.m,p.m.,p. m.,오후,مساء'];

const CLOCKS: Intl.DateTimeFormatOptions[] = [
  ...(['long', 'short', 'narrow', undefined] as const).map(
    (dayPeriod) => ({ hour: 'numeric', minute: 'numeric', dayPeriod }) as const,
  ),
  { timeStyle: 'short' },
];

export const periodsOf = perLocale((locale): DayPeriods => {
  const hours: Names = new Map();
  const learn = (word: string, hour: number): void => {
    const folded = foldDate(word, locale);
    add(hours, folded, hour);
    // People leave out the dot of an abbreviation. Without it, a very short one may be another word.
    add(hours, folded.replace(/(?<=...)\.$/, ''), hour);
  };
  let leads = false;
  for (const options of CLOCKS) {
    const clock = new Intl.DateTimeFormat(wordsLocale(locale), {
      ...GREGORIAN,
      ...options,
      hourCycle: 'h12',
    });
    // Every half hour, since the full hour may have a word of its own, such as "noon".
    for (let hour = 0; hour < 24; hour += 0.5) {
      const parts = clock.formatToParts(hour * 3_600_000);
      const at = parts.findIndex(({ type }) => type === 'dayPeriod');
      if (at < 0) continue;
      learn(parts[at]!.value, Math.floor(hour));
      leads ||= at < parts.findIndex(({ type }) => type === 'hour');
    }
  }
  for (let hour = 0; hour < 24; hour++) {
    for (const word of HALVES[+(hour > 11)]!.split(',')) learn(word, hour);
  }
  return { hours, any: anyOf(hours.keys()), leads };
});

/** Which of the two hours that a clock face shows as `hour` is meant by a word for the hours `used`, or `NaN`. */
function meantHour(hour: number, used: number[]): number {
  const early = hour % 12;
  const first = Math.min(...used);
  const last = Math.max(...used);
  // A word for the morning also covers the small hours. One that has only those may mean the night.
  if (last < 12 && (first > 2 || last > 5)) {
    // "12 in the morning" is noon to some and midnight to others, unless the word is for one end only.
    return hour !== 12 || !first ? early : first > 8 ? 12 : NaN;
  }
  // People disagree on when the evening starts, so the reading nearer to the word's hours wins.
  const gap = (to: number): number =>
    Math.min(...used.map((from) => 12 - Math.abs(12 - Math.abs(from - to))));
  const near = gap(early) < gap(early + 12) ? early : early + 12;
  const lead = gap((near + 12) % 24) - gap(near);
  // It must win clearly if it is three hours off, or on the other side of noon or midnight.
  const isClose = gap(near) < 3 && (near < 12 ? first < 12 : last > 11);
  // A word for one hour, such as "noon", stretches less far.
  return gap(near) < (first < last ? 4 : 3) && lead > (isClose ? 0 : 3) ? near : NaN;
}

/**
 * The hour on the 24-hour clock, or `NaN` if the period has no such hour or does not tell which.
 * `onDay` says that the hour belongs to a date.
 */
export function hourIn(period: string | undefined, hour: number, locale: string, onDay?: boolean): number {
  if (!period) return hour;
  const used = [...periodsOf(locale).hours.get(period)!];
  // 15:00 pm says the same thing twice, but 15:00 am is no time at all.
  if (hour > 12 && used.includes(hour)) return hour;
  const meant = meantHour(hour, used);
  const isDoubtful =
    (hour > 12 && meant !== hour) ||
    // Friday at 12 in the evening may be on Saturday.
    (onDay && meant < 6 && Math.min(...used) > 11) ||
    // In East Africa people count the hours from dawn, so 2 at night may be 20:00. Only am and pm are safe.
    (!(used.length === 12 && used.includes(meant)) && /^(?:sw|am|ti|om)$/.test(languageOf(locale)));
  return isDoubtful ? NaN : meant;
}
