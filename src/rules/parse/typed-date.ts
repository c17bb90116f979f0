import { perLocale } from '../../core/messages/locale.js';
import { trimSpace } from '../../core/values/whitespace.js';
import { atTime, dayOf } from './calendar.js';
import { dateStyleOf, foldDate, SEPARATOR, type DateStyle } from './date-style.js';
import { readIsoDate } from './iso-date.js';
import { splitTime } from './typed-time.js';

/** Why text is not a date. */
export type DateFault =
  'unreadable' | 'ambiguous' | 'order' | 'year' | 'calendar' | 'weekday' | 'noSuchDay' | 'noSuchTime';

// Several times the longest date that any locale writes.
const MAX_LENGTH = 300;

/** Gives the Gregorian year for one typed in the locale, or `NaN` if it is another calendar's. */
const yearReader = perLocale((locale) => {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  if (calendar === 'gregory' || calendar === 'iso8601') return (year: number) => year;
  const sample = new Date(Date.UTC(2024, 6)).toLocaleDateString('en', { calendar, year: 'numeric' });
  const ownYear = Number(/\d+/.exec(sample));
  // The Buddhist calendar has the Gregorian months and days, so only its year needs converting.
  const shift = calendar === 'buddhist' ? 2024 - ownYear : NaN;
  return (year: number) => (Math.abs(year - ownYear) < 250 ? year + shift : year);
});

/** Gives the month and the day from the two short numbers of a date. */
function inOrder(a: number, b: number, first: string | undefined): [month: number, day: number] | DateFault {
  if (!first && a !== b && a <= 12 && b <= 12 && a && b) return 'ambiguous';
  const [month, day] = (first ? first === 'day' : a > 12) ? [b, a] : [a, b];
  // Turning 31/04 round would not help.
  return month > 12 && typeof dayOf(2024, day, month) !== 'string' ? 'order' : [month, day];
}

function readDay(text: string, style: DateStyle, toYear: (year: number) => number): Date | DateFault {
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
    else if (!isFiller && !SEPARATOR.test(token)) return 'unreadable';
    previous = token;
  }

  const yearAt = numbers.findIndex((number) => number.length > 2);
  const fieldCount = numbers.length + +names.some((name) => months.has(name));
  if (numbers[yearAt]?.length !== 4) return fieldCount === 2 || fieldCount === 3 ? 'year' : 'unreadable';
  const year = toYear(Number(numbers.splice(yearAt, 1)));
  if (numbers.some((number) => number.length > 2)) return 'unreadable';

  const [a, b] = numbers.map(Number) as [number, number];
  let fields: ReturnType<typeof inOrder> = 'unreadable';
  if (numbers.length === 2 && yearAt !== 1) {
    const dayMayLead = style.beforeDay && text.startsWith(style.beforeDay, text.search(/\d{4}/) + 4);
    fields = inOrder(a, b, yearAt ? style.first : dayMayLead ? undefined : 'month');
  } else if (numbers.length === 1) {
    // Spanish "mar" is March or Tuesday: the month is the name that leaves only weekdays over.
    const fits = names.filter(
      (name, at) => months.has(name) && names.every((other, place) => place === at || weekdays.has(other)),
    );
    const [month, rival] = new Set(fits.flatMap((name) => [...months.get(name)!]));
    if (month && !rival) fields = [month, a];
    names.splice(names.indexOf(fits[0]!), 1);
  }
  if (typeof fields === 'string') return fields;
  if (!names.every((name) => weekdays.has(name))) return 'unreadable';

  const date = dayOf(year, ...fields);
  if (typeof date === 'string') return date;
  return names.every((name) => weekdays.get(name)!.has(date.getUTCDay())) ? date : 'weekday';
}

/** Reads a day, with or without a time, as people in the locale write it, or says why it cannot. */
export function readTypedDate(
  typed: string,
  locale: string | undefined,
  timeZone?: string,
): Date | DateFault {
  // In Iran or Thailand, ISO's layout may hold a local year. It does not with Z or a year near ours.
  if (!locale || /^(?:1[89]|2[01]|[+-])|z$/i.test(typed)) {
    const date = readIsoDate(typed, timeZone);
    if (date !== 'unreadable') return date;
  }
  const trimmed = trimSpace(typed);
  if (!trimmed || trimmed.length > MAX_LENGTH) return 'unreadable';

  const language = locale ?? 'en';
  const [text, clock] = splitTime(foldDate(trimmed, language), language);
  // A leading minus would be a year before the common era.
  if (text.startsWith('-')) return 'unreadable';
  const toYear = yearReader(language);
  if (text.match(/\d{4}/g)?.some((year) => isNaN(toYear(+year)))) return 'calendar';

  const style = dateStyleOf(language);
  const day = readDay(text, locale ? style : { ...style, first: undefined }, toYear);
  return typeof day === 'string' || !clock ? day : atTime(day, clock, timeZone);
}
