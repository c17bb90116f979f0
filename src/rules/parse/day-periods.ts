import { perLocale, wordsLocale } from '../../core/messages/locale.js';
import { add, foldDate, GREGORIAN, type Names } from './date-style.js';
import { anyOf } from './fold.js';

/** How a locale names the parts of the day, such as "pm" or "晚上". Every word is folded. */
interface DayPeriods {
  /** The hours, from 0 to 23, that each word is used for. */
  readonly hours: Names;
  /** The source of a pattern for any of the words. */
  readonly any: string;
  /** Whether the word stands before the time. */
  readonly leads: boolean;
}

export const periodsOf = perLocale((locale): DayPeriods => {
  const hours: Names = new Map();
  let leads = false;
  for (const options of [
    { hour: 'numeric', dayPeriod: 'long' },
    { hour: 'numeric' },
    { timeStyle: 'short' },
  ] as const) {
    const clock = new Intl.DateTimeFormat(wordsLocale(locale), {
      ...GREGORIAN,
      ...options,
      hourCycle: 'h12',
    });
    for (let hour = 0; hour < 24; hour++) {
      // At half past, since the full hour may have a word of its own, such as "noon".
      const parts = clock.formatToParts((hour + 0.5) * 3_600_000);
      const at = parts.findIndex(({ type }) => type === 'dayPeriod');
      const letter = hour < 12 ? 'a' : 'p';
      for (const word of [parts[at]?.value, `${letter}m`, `${letter}.m`, `${letter}.m.`, `${letter}. m.`]) {
        if (word) add(hours, foldDate(word, locale), hour);
      }
      leads = at < parts.findIndex(({ type }) => type === 'hour');
    }
  }
  return { hours, any: anyOf(hours.keys()), leads };
});

/** The hour on the 24-hour clock, or `NaN` if the period has no such hour. */
export function hourIn(period: string | undefined, hour: number, locale: string): number {
  if (!period) return hour;
  // 15:00 pm says the same thing twice, but 15:00 am is no time at all.
  const candidates = hour > 12 ? [hour] : [hour % 12, (hour % 12) + 12];
  // People disagree by an hour or two on when the evening starts, so the nearest reading wins.
  const used = periodsOf(locale).hours.get(period)!;
  const slack = used.size < 12 ? [0, 1, -1, 2, -2] : [0];
  for (const by of slack) {
    const [found, rival] = candidates.filter((one) => used.has(one + by));
    if (found !== undefined) return rival === undefined ? found : NaN;
  }
  return NaN;
}
