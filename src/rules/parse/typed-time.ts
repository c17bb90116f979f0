import { perLocale } from '../../core/messages/locale.js';
import type { Clock } from './calendar.js';
import { dateStyleOf } from './date-style.js';
import { anyOf } from './fold.js';

const timePattern = perLocale((locale) => {
  const { periods, periodLeads } = dateStyleOf(locale);
  const period = anyOf(periods.flat());
  const before = periodLeads ? `(?:(?<before>${period}) ?)?` : '';
  // A dot also separates the fields of a day, so 15.04 is a time only at the end, after a whole day.
  const mark = String.raw`:| ?h ?|(?<=\d\D+\d+\D+\d+)(?<=[^\d.]\d\d?)\.(?=\d\d(?:\.\d\d)?\D*$)`;
  const minutes = String.raw`(?:${mark})(?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?!\d)`;
  const after = String.raw` ?(?<after>${period})(?!\p{L})`;
  // Without seconds or a zone's name before it, a minus is more likely a range: 10:00-11:00.
  const sign = String.raw`(?:(?:utc|gmt)[+-]|\+|(?<=:\d\d:[\d.]+ ?)-)`;
  const offset = String.raw` ?(?<offset>${sign}\d\d?(?::?\d\d)?$|(?:utc|gmt|z)\b)`;
  // An hour alone is a time only with its period, as in 3 pm.
  return new RegExp(
    String.raw`${before}(?<!\d)(?<hour>\d\d?)(?:${minutes}|(?= ?[ap]\.?m\b))(?:${after})?(?:${offset})?`,
    'u',
  );
});

/** Takes the time of day, if there is one, out of a folded date. */
export function splitTime(text: string, locale: string): [day: string, clock?: Clock] {
  const match = timePattern(locale).exec(text);
  if (!match) return [text];
  const { before, hour, minute, second, fraction, after, offset } = match.groups!;
  const period = before ?? after;
  let hours = Number(hour);
  if (period) {
    const isPm = dateStyleOf(locale).periods[1].includes(period);
    // 15:00 pm says the same thing twice, but 15:00 am is no time at all.
    if (hours <= 12) hours = (hours % 12) + (isPm ? 12 : 0);
    else if (!isPm) hours = NaN;
  }
  // The T of 2024-5-3T10:00 goes with the time.
  const start = text.slice(0, match.index).replace(/(?<=\d)t$/, '');
  return [
    `${start} ${text.slice(match.index + match[0].length)}`,
    [`${hours}`, minute, second, fraction, offset],
  ];
}
