import { perLocale, wordsLocale } from '../../core/messages/locale.js';
import { trimSpace } from '../../core/values/whitespace.js';
import { everydayMonths, everydayWords } from './date-words.js';
import { dayPatternOf } from './day-pattern.js';
import { anyOf, foldIn } from './fold.js';
import { localeFact } from './locale-fact.js';
import { BEFORE_DAY, FIRST_FIELDS } from './locale-tables.js';

/** What each spelling may stand for. One that fits several months or weekdays lists them all. */
export type Names = Map<string, Set<number>>;

/** How a locale writes Gregorian dates. Every word is folded. */
export interface DateStyle {
  /** January is 1. */
  readonly months: Names;
  /** Sunday is 0. */
  readonly weekdays: Names;
  /** Words that carry no value: "de", "г", "年". */
  readonly fillers: Set<string>;
  /** Splits a date into words, numbers and single characters. */
  readonly tokens: RegExp;
  /** Which field leads a date in numbers that ends with the year: `D`, `M`, or `Y` if there is no one habit. */
  readonly first: string;
  /** What follows the year in the few locales that write year, day, month. */
  readonly beforeDay: string | undefined;
}

export const GREGORIAN = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' } as const;

/** What may stand between the fields of a date. */
export const SEPARATOR = /[ ,./()'°-]|(?!\p{ASCII})\p{P}/u;

// Try a new one in every language: a month and year in digits makes Node 20 abort for `ksh`.
const FORMATS: Intl.DateTimeFormatOptions[] = [
  {},
  { month: 'long' },
  { month: 'short' },
  { month: 'long', year: 'numeric' },
  { weekday: 'long' },
  { weekday: 'short' },
  { dateStyle: 'short' },
  { dateStyle: 'medium', timeStyle: 'short' },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'full' },
  { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
  { year: 'numeric', month: 'long', day: 'numeric', weekday: 'long', era: 'short' },
  // For the era of the locale's own calendar, as in พ.ศ. 2567.
  { year: 'numeric', calendar: undefined },
];

// Several times the longest date that any locale writes.
const MAX_LENGTH = 300;

/** Also drops accents, which people leave out and capitals often lack, and marks like them. */
export function foldDate(text: string, locale: string): string {
  return (
    foldIn(text, locale)
      .normalize('NFD')
      // Accents, the vowel marks and hamza of Arabic, and the nukta of Hindi.
      .replace(/[\u0300-\u036f\u064b-\u0655\u093c]/g, '')
      // Hindi writes a nasal as a half letter or as a dot: सितम्बर is सितंबर.
      .replace(/[नम]\u094d/g, '\u0902')
      .replaceAll('ı', 'i')
      .normalize()
  );
}

/** Folds what was typed as a date, a month or a time. Empty if it cannot be one. */
export function foldTyped(typed: string, locale: string): string {
  const trimmed = trimSpace(typed);
  const text = trimmed.length > MAX_LENGTH ? '' : foldDate(trimmed, locale);
  // A leading minus would be a year before the common era.
  return text.startsWith('-') ? '' : text;
}

export function add(names: Names, name: string, value: number): void {
  names.set(name, (names.get(name) ?? new Set<number>()).add(value));
}

const wordsIn = (text: string): string[] => text.replace(/[\d:DMY]/g, ' ').split(SEPARATOR);

/** The words that Intl uses when it writes a day of each month and each weekday. */
const observe = perLocale((locale) => {
  const months: Names = new Map();
  const weekdays: Names = new Map();
  const fillers = new Set<string>();
  for (const options of FORMATS) {
    const format = new Intl.DateTimeFormat(locale, { ...GREGORIAN, ...options });
    for (let month = 1; month <= 12; month++) {
      // The first days of the months fall on all seven weekdays.
      const date = new Date(Date.UTC(2024, month - 1));
      for (const { type, value } of format.formatToParts(date)) {
        const word = foldDate(value, locale).replace(/\.$/, '');
        if (type === 'weekday') {
          add(weekdays, word, date.getUTCDay());
          // In Portuguese, sexta-feira is mostly just sexta.
          add(weekdays, word.replace(/-feira$/, ''), date.getUTCDay());
        } else if (type === 'month' && /^\D/.test(word)) {
          add(months, word, month);
          add(months, word.replace(/\b\d$/, '0$&'), month);
        } else if (type !== 'dayPeriod') {
          // A month such as 5月 is a number and a filler.
          for (const filler of wordsIn(word)) fillers.add(filler);
        }
      }
    }
  }
  return { months, weekdays, fillers };
});

/** Adds the English names, and any name cut to three letters or more, where they displace nothing. */
function widen(own: Names, english: Names, fillers: Set<string>): Names {
  const loose: Names = new Map();
  for (const [name, values] of [...own, ...english]) {
    const shortest = /^[\p{L}\p{M}]+$/u.test(name) ? 3 : name.length;
    for (let length = shortest; length <= name.length; length++) {
      const start = name.slice(0, length);
      if (!fillers.has(start)) for (const value of values) add(loose, start, value);
    }
  }
  return new Map([...loose, ...own]);
}

export const dateStyleOf = perLocale((locale): DateStyle => {
  const own = observe(wordsLocale(locale));
  const english = observe('en');
  const pattern = dayPatternOf(locale);
  const fillers = new Set([...own.fillers, ...wordsIn(pattern), ...everydayWords(locale)]);
  const months = widen(new Map([...everydayMonths(locale), ...own.months]), english.months, fillers);
  const weekdays = widen(own.weekdays, english.weekdays, fillers);
  return {
    months,
    weekdays,
    fillers,
    tokens: new RegExp(`${anyOf([...months.keys(), ...weekdays.keys(), ...fillers])}|\\d+|.`, 'gu'),
    first: localeFact(FIRST_FIELDS, locale) || /[DMY]/.exec(pattern)![0],
    beforeDay: localeFact(BEFORE_DAY, locale),
  };
});

/** The numbers and the names of months and weekdays in folded text. Nothing if it has a word that dates do not. */
export function fieldsOf(text: string, style: DateStyle): [numbers: string[], names: string[]] | undefined {
  const { months, weekdays, fillers } = style;
  const numbers: string[] = [];
  const names: string[] = [];
  let previous = '';
  for (const { 0: token, index } of text.matchAll(style.tokens)) {
    // 日 is "day" after a number, and Sunday anywhere else.
    const isName =
      months.has(token) ||
      (weekdays.has(token) && !(fillers.has(token) && /\d ?$/.test(text.slice(0, index))));
    // Latin fillers run together are some other word, perhaps a time zone such as EST.
    const isFiller = fillers.has(token) && !(fillers.has(previous) && /[a-z]/.test(previous));
    if (/^\d+$/.test(token)) numbers.push(token);
    else if (isName) names.push(token);
    else if (!isFiller && !SEPARATOR.test(token)) return undefined;
    previous = token;
  }
  return [numbers, names];
}
