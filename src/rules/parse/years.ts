import { languageOf, perLocale } from '../../core/messages/locale.js';

// Where another calendar is in use beside the Gregorian, and the years that it gives to our times:
// the Hijri and Persian, the Hebrew, and the Buddhist.
const OTHER_CALENDARS = [
  [/-(?:Arab|AE|AF|BH|BN|IR|KW|OM|QA|SA|ID|MY)/, 1200, 1500],
  [/-(?:Hebr|IL)/, 5500, 6000],
  [/-(?:KH|LA|TH)/, 2400, 2800],
] as const;

/** Gives the Gregorian year for one typed in the locale, or `NaN` if it is another calendar's. */
export const yearReader = perLocale((locale) => {
  const { baseName, calendar = languageOf(locale) === 'th' ? 'buddhist' : 'gregory' } = new Intl.Locale(
    locale,
  ).maximize();
  const sample = new Date(Date.UTC(2024, 6)).toLocaleDateString('en', { calendar, year: 'numeric' });
  const ownYear = Number(/\d+/.exec(sample));
  // The Buddhist calendar has the Gregorian months and days, so only its year needs converting.
  const shift = calendar === 'buddhist' ? 2024 - ownYear : NaN;
  const others = OTHER_CALENDARS.filter(([where]) => where.test(baseName));
  return (year: number): number => {
    if (ownYear !== 2024 && Math.abs(year - ownYear) < 250) return year + shift;
    return others.some(([, from, to]) => year >= from && year < to) ? NaN : year;
  };
});

// The eras of Japan and Taiwan, which have the Gregorian months and days, and the year before each began.
const ERAS = [
  ['令和|㋿|r', 2018],
  ['平成|h', 1988],
  ['昭和|s', 1925],
  ['大正|t', 1911],
  ['明治|m', 1867],
  ['(?:中華)?民[國国]', 1911],
] as const;

/** Respells a year at the start of folded text, such as 令和6, 令和元 or in Japanese R6, as the Gregorian one. */
export function withoutEra(text: string, locale: string): string {
  const [start, era, year] =
    /^(\p{sc=Han}{2,4}?|㋿|[a-z]) ?(元|0?[1-9]\d{0,2})(?= ?[年./-])/u.exec(text) ?? [];
  const before = era && ERAS.find(([names]) => new RegExp(`^(?:${names})$`).test(era))?.[1];
  if (!before || (era <= 'z' && languageOf(locale) !== 'ja')) return text;
  return before + (Number(year) || 1) + text.slice(start!.length);
}
