import { perLocale } from '../../core/messages/locale.js';
import type { Clock } from './calendar.js';
import { dateStyleOf } from './date-style.js';
import { hourIn, periodsOf } from './day-periods.js';
import { anyOf } from './fold.js';

const HOUR_WORD = String.raw`[時时点點시]|(?:h|hs|hrs|uhr|uur|heures?|horas?|gio|o'clock)(?!\p{L})`;
const AFTER_HOUR = String.raw`([半반])|(\d\d?) ?(?:[分분]|min\b|phut)(?: ?(\d\d?) ?(?:[秒초]|s\b))?|(\d\d)(?!\d)`;
const IN_WORDS = new RegExp(
  String.raw`(?<!\d|(?<!\d)\d\d?[:.])(\d\d?) ?(?:${HOUR_WORD})(?: ?(?:${AFTER_HOUR}))?`,
  'u',
);

// After an hour, as in 12 noon, the word is a part of the day. Other languages' words count only alone.
const NOON = /(?<!(?<!\d)\d\d? ?)\b(?:noon|midday)\b|^(?:midi|mediodia|meio[- ]dia|正午)$/;

/** Respells a time with words in it, such as 21時40分, 9h30, 15 Uhr or noon, with colons. */
export const withColons = (text: string, locale: string): string =>
  text
    .replace(NOON, '12:00')
    .replace(
      IN_WORDS,
      (all, hour: string, half?: string, minute?: string, second?: string, bare?: string) => {
        // In Somali, the h of 12 h means "am".
        if (periodsOf(locale).hours.has(all.slice(hour.length).trim())) return all;
        if (bare) return `${hour}:${bare}`;
        const rest = [half ? '30' : (minute ?? '0'), second].map((part) =>
          part ? `:${part.padStart(2, '0')}` : '',
        );
        return `${hour}${rest.join('')} `;
      },
    );

const timePattern = perLocale((locale) => {
  const { hours, any: period, leads } = periodsOf(locale);
  // The end of a month's name is no period.
  const wordStart = String.raw`(?<!\p{sc=Latn})`;
  const before = leads ? `(?:${wordStart}(?<before>${period}) ?)?` : '';
  // A dot also separates the fields of a day, so 15.04 is a time only at the end, after a whole day.
  const mark = String.raw`:|(?<=\d\D+\d+\D+\d+)(?<=[^\d.]\d\d?)\.(?=\d\d(?:\.\d\d)?\D*$)`;
  const minutes = String.raw`(?:${mark})(?<minute>\d\d)(?:[:.](?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?!\d)`;
  // The German "am" is "on" when a day follows it.
  const notOn = dateStyleOf(locale).fillers.has('am') ? '(?!am .)' : '';
  const after = String.raw` {0,2}(?:(?:${HOUR_WORD}) )?${notOn}(?<after>${period})(?![\p{L}\p{M}])`;
  // Without seconds or a zone's name before it, a minus is more likely a range: 10:00-11:00.
  const sign = String.raw`(?:(?:utc|gmt)[+-]|\+|(?<=:\d\d:[\d.]+ ?)-)`;
  const offset = String.raw` ?(?<offset>${sign}\d\d?(?::?\d\d)?$|(?:utc|gmt|z)\b)`;
  // An hour alone is a time only with its period, as in 3 pm. A very short word may belong to the day.
  const word = anyOf([...hours.keys()].filter((name) => /[^.]{3}/.test(name)));
  const led = leads ? String.raw`|(?<=${wordStart}${word} ?\d+)(?![\d:.])` : '';
  // In 2024/5/3 gece 11, the word goes with the hour after it, and not with the 3.
  const noHour = String.raw`(?!\D*\d\d?(?::|(?:\.\d\d){0,2}\D*$))`;
  const alone = String.raw`(?= ?(?:[ap]\.? ?m\b|${word}(?![\p{L}\p{M}]))${noHour})${led}`;
  return new RegExp(
    String.raw`${before}(?<!\d)(?<hour>\d\d?)(?:${minutes}|${alone})(?:${after})?(?:${offset})?`,
    'u',
  );
});

// Abbreviations such as EST, MSK and WIB, and names such as Europe/Berlin and Eastern Time.
const ZONE_NAME = /\b(?:[a-z]{1,4}t|msk|mes?z|wi(?:b|ta)|[a-z]+\/[a-z_]+|(?:[a-z]+ ){1,3}time)\b/g;

/** Folded text without the name of its time zone, which comes last or before the year. Nothing if it has none. */
export function withoutZoneName(text: string): string | undefined {
  const zone = [...text.matchAll(ZONE_NAME)].at(-1);
  return zone && (text.slice(0, zone.index) + text.slice(zone.index + zone[0].length)).trim();
}

/** Takes the time of day, if there is one, out of a folded date. */
export function splitTime(typed: string, locale: string): [day: string, clock?: Clock] {
  const text = withColons(typed, locale);
  const match = timePattern(locale).exec(text);
  if (!match) return [text];
  const { before, hour, minute, second, fraction, after, offset } = match.groups!;
  // The T of 2024-5-3T10:00 goes with the time.
  const start = text.slice(0, match.index).replace(/(?<=\d)t$/, '');
  return [
    `${start} ${text.slice(match.index + match[0].length)}`,
    [`${hourIn(before ?? after, Number(hour), locale, true)}`, minute, second, fraction, offset],
  ];
}
