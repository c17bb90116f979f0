import { perLocale } from '../../core/messages/locale.js';
import { anyOf, foldIn } from './fold.js';

/** What each spelling may stand for. One that fits several months or weekdays lists them all. */
type Names = Map<string, Set<number>>;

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
  /** Which field leads a date in numbers that ends with the year, if the locale has one such habit. */
  readonly first: string | undefined;
  /** What follows the year in the few locales that write year, day, month. */
  readonly beforeDay: string | undefined;
  /** The words for a.m., and those for p.m. */
  readonly periods: readonly [am: string[], pm: string[]];
  readonly periodLeads: boolean;
}

export const GREGORIAN = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' } as const;

/** What may stand between the fields of a date. */
export const SEPARATOR = /[ ,./()'°-]|(?!\p{ASCII})\p{P}/u;

// Intl has no ordinals, nor the 号 that is said for 日.
const COMMON_FILLERS = ['st', 'nd', 'rd', 'th', 'the', 'of', 'at', 'er', 'º', '号'];

const FORMATS: Intl.DateTimeFormatOptions[] = [
  {},
  { month: 'long' },
  { month: 'short' },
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

/** Also drops accents, which people leave out and capitals often lack. */
export function foldDate(text: string, locale: string): string {
  return foldIn(text, locale)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ı', 'i')
    .normalize();
}

function add(names: Names, name: string, value: number): void {
  names.set(name, (names.get(name) ?? new Set<number>()).add(value));
}

/** The words and field orders that Intl uses when it writes a day of each month and each weekday. */
const observe = perLocale((locale) => {
  const months: Names = new Map();
  const weekdays: Names = new Map();
  const fillers = new Set(COMMON_FILLERS);
  const firsts = new Set<string>();
  let beforeDay: string | undefined;
  for (const options of FORMATS) {
    const format = new Intl.DateTimeFormat(locale, { ...GREGORIAN, ...options });
    for (let month = 1; month <= 12; month++) {
      // The first days of the months fall on all seven weekdays.
      const date = new Date(Date.UTC(2024, month - 1));
      const fields: string[] = [];
      const parts = format.formatToParts(date);
      for (const { type, value } of parts) {
        const word = foldDate(value, locale).replace(/\.$/, '');
        if (type === 'weekday') {
          add(weekdays, word, date.getUTCDay());
        } else if (type === 'month' && /^\D/.test(word)) {
          add(months, word, month);
          add(months, word.replace(/\b\d$/, '0$&'), month);
        } else if (type !== 'dayPeriod') {
          // A month such as 5月 is a number and a filler.
          for (const filler of word.replace(/[\d:]/g, ' ').split(SEPARATOR)) fillers.add(filler);
          if (/^(?:day|month|year)$/.test(type)) fields.push(type);
        }
      }
      if (fields[2] === 'year') firsts.add(fields[0]!);
      if (fields.join() === 'year,day,month') beforeDay = parts[1]!.value;
    }
  }
  return { months, weekdays, fillers, beforeDay, first: firsts.size === 1 ? [...firsts][0] : undefined };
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
  const { fillers, first, beforeDay, ...own } = observe(locale);
  const english = observe('en');
  const months = widen(own.months, english.months, fillers);
  const weekdays = widen(own.weekdays, english.weekdays, fillers);

  const clock = new Intl.DateTimeFormat(locale, { ...GREGORIAN, timeStyle: 'short', hourCycle: 'h12' });
  const period = (hour: number, letter: string): string[] => [
    foldDate(clock.formatToParts(hour * 3_600_000).find(isPeriod)?.value ?? '', locale),
    `${letter}m`,
    `${letter}.m.`,
  ];
  const clockParts = clock.formatToParts(0);

  return {
    months,
    weekdays,
    fillers,
    tokens: new RegExp(`${anyOf([...months.keys(), ...weekdays.keys(), ...fillers])}|\\d+|.`, 'gu'),
    first,
    beforeDay,
    periods: [period(9, 'a'), period(15, 'p')],
    periodLeads: clockParts.findIndex(isPeriod) < clockParts.findIndex((part) => part.type === 'hour'),
  };
});

function isPeriod(part: Intl.DateTimeFormatPart): boolean {
  return part.type === 'dayPeriod';
}
