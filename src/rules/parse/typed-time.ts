import { perLocale } from '../../core/messages/locale.js';
import type { Clock } from './calendar.js';
import { dateStyleOf } from './date-style.js';
import { hourIn, periodsOf } from './day-periods.js';

const HOUR_WORD = String.raw`[時时点點시]|(?:h|hs|hrs|uhr|uur|heures?|horas?|gio|o'clock)(?!\p{L})`;
const AFTER_HOUR = String.raw`([半반])|(\d\d?) ?(?:[分분]|min\b|phut)(?: ?(\d\d?) ?(?:[秒초]|s\b))?|(\d\d)(?!\d)`;
const IN_WORDS = new RegExp(
  String.raw`(?<!\d|(?<!\d)\d\d?[:.])(\d\d?) ?(?:${HOUR_WORD})(?: ?(?:${AFTER_HOUR}))?`,
  'u',
);

/** Respells a time with words in it, such as 21時40分, 9h30 or 15 Uhr, with colons. */
export const withColons = (text: string): string =>
  text.replace(
    IN_WORDS,
    (_, hour: string, half?: string, minute?: string, second?: string, bare?: string) => {
      if (bare) return `${hour}:${bare}`;
      const rest = [half ? '30' : (minute ?? '0'), second].map((part) =>
        part ? `:${part.padStart(2, '0')}` : '',
      );
      return `${hour}${rest.join('')} `;
    },
  );

const timePattern = perLocale((locale) => {
  const { any: period, leads } = periodsOf(locale);
  const before = leads ? `(?:(?<before>${period}) ?)?` : '';
  // A dot also separates the fields of a day, so 15.04 is a time only at the end, after a whole day.
  const mark = String.raw`:|(?<=\d\D+\d+\D+\d+)(?<=[^\d.]\d\d?)\.(?=\d\d(?:\.\d\d)?\D*$)`;
  const minutes = String.raw`(?:${mark})(?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?!\d)`;
  // The German "am" is "on" when a day follows it.
  const notOn = dateStyleOf(locale).fillers.has('am') ? '(?!am .)' : '';
  const after = String.raw` ?${notOn}(?<after>${period})(?!\p{L})`;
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
export function splitTime(typed: string, locale: string): [day: string, clock?: Clock] {
  const text = withColons(typed);
  const match = timePattern(locale).exec(text);
  if (!match) return [text];
  const { before, hour, minute, second, fraction, after, offset } = match.groups!;
  // The T of 2024-5-3T10:00 goes with the time.
  const start = text.slice(0, match.index).replace(/(?<=\d)t$/, '');
  return [
    `${start} ${text.slice(match.index + match[0].length)}`,
    [`${hourIn(before ?? after, Number(hour), locale)}`, minute, second, fraction, offset],
  ];
}
