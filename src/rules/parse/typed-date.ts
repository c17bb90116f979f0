import { atTime, dayOf } from './calendar.js';
import { dateStyleOf, fieldsOf, foldTyped, type DateStyle } from './date-style.js';
import { readIsoDate } from './iso-date.js';
import { splitTime, withoutZoneName } from './typed-time.js';
import { withoutEra, yearReader } from './years.js';

/** Why text is not a date. */
export type DateFault =
  | 'unreadable'
  | 'ambiguous'
  | 'order'
  | 'year'
  | 'calendar'
  | 'weekday'
  | 'noSuchDay'
  | 'noSuchTime'
  | 'zone';

/** Gives the month and the day from the two short numbers of a date. */
function inOrder(a: number, b: number, first: string): [month: number, day: number] | DateFault {
  if (first === 'Y' && a !== b && a <= 12 && b <= 12 && a && b) return 'ambiguous';
  const [month, day] = (first === 'Y' ? a > 12 : first === 'D') ? [b, a] : [a, b];
  // Turning 31/04 round would not help.
  return month > 12 && typeof dayOf(2024, day, month) !== 'string' ? 'order' : [month, day];
}

/** Puts separators into eight digits. Only one end can be a year near ours, as 19 and 20 are no months. */
function withSeparators(text: string, toYear: (year: number) => number): string {
  const isYear = (digits: string): boolean => Math.abs(toYear(+digits) - 2000) <= 100;
  return text.replace(/(?<!\d)(\d\d)(\d\d)(\d\d)(\d\d)(?!\d)/, (all, a, b, c, d) =>
    isYear(c + d) ? `${a}/${b}/${c}${d}` : isYear(a + b) ? `${a}${b}-${c}-${d}` : all,
  );
}

/** Whether the two short numbers are the ends of a range: 2 a 4 de 2024, 2-4, 2024, 2./4. 2024 or 2024年2〜4月. */
function isRange(text: string, yearLeads: boolean, rises: boolean): boolean {
  const [, first = '', second = ''] = text.split(/\d+/);
  const [between, besideYear] = yearLeads ? [second, first] : [first, second];
  // These mean "to" or "and", and are let through elsewhere because they also mean "at" before a time.
  if (/(?:^| )(?:a|al|as|alle|at|la)(?: |$)| [eiy] /.test(between)) return true;
  // A slash or comma after an ordinal lists two days, unless it sets off the year too.
  const listMark = /(?<=\S ?)[/,]|、/.exec(between)?.[0];
  if (listMark && !besideYear.includes(listMark)) return true;
  const endsInDash = /\p{Pd}\P{L}*$/u.test(between) && !/\p{Pd}/u.test(besideYear);
  return endsInDash && (rises || /\p{L}/u.test(between));
}

function readDay(text: string, style: DateStyle, toYear: (year: number) => number): Date | DateFault {
  const { months, weekdays } = style;
  const [numbers = [], names = []] = fieldsOf(text, style) ?? [];
  const yearAt = numbers.findIndex((number) => number.length > 2);
  const fieldCount = numbers.length + +names.some((name) => months.has(name));
  if (!/^[1-9]\d{3}$/.test(numbers[yearAt] ?? ''))
    return fieldCount === 2 || fieldCount === 3 ? 'year' : 'unreadable';
  const year = toYear(Number(numbers.splice(yearAt, 1)));
  if (numbers.some((number) => number.length > 2)) return 'unreadable';

  const [a, b] = numbers.map(Number) as [number, number];
  let fields: ReturnType<typeof inOrder> = 'unreadable';
  if (numbers.length === 2 && yearAt !== 1) {
    if (isRange(text, !yearAt, a < b)) return 'unreadable';
    // In Spanish, 2-4 mar 2024 is some days in March, and only by chance a Tuesday in April.
    if (names.some((name) => months.has(name)) && !/\d([./-]) ?\d+\1 ?\d/.test(text)) return 'unreadable';
    const dayMayLead = style.beforeDay && text.startsWith(style.beforeDay, text.search(/\d{4}/) + 4);
    fields = inOrder(a, b, yearAt ? style.first : dayMayLead ? 'Y' : 'M');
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

function readFolded(folded: string, locale: string | undefined, timeZone?: string): Date | DateFault {
  const language = locale ?? 'en';
  const toYear = yearReader(language);
  const [dayText, clock] = splitTime(withoutEra(folded, language), language);
  const text = withSeparators(dayText, toYear);
  if (text.match(/\d{4}/g)?.some((year) => isNaN(toYear(+year)))) return 'calendar';

  const style = dateStyleOf(language);
  const day = readDay(text, locale ? style : { ...style, first: 'Y' }, toYear);
  return typeof day === 'string' || !clock ? day : atTime(day, clock, timeZone);
}

/** Reads a day, with or without a time, as people in the locale write it, or says why it cannot. */
export function readTypedDate(
  typed: string,
  locale: string | undefined,
  timeZone?: string,
): Date | DateFault {
  // In Iran or Thailand, ISO's layout may hold a local year. It does not with Z or a year near ours.
  if (!locale || /^(?:1[89]|2[01]|[0+-])|z$/i.test(typed)) {
    const date = readIsoDate(typed, timeZone);
    if (date !== 'unreadable') return date;
  }
  const text = foldTyped(typed, locale ?? 'en');
  if (!text) return 'unreadable';
  const date = readFolded(text, locale, timeZone);
  if (date !== 'unreadable') return date;

  // A zone is the cause if the rest can be read.
  const rest = withoutZoneName(text);
  return rest && typeof readFolded(rest, locale, timeZone) !== 'string' ? 'zone' : date;
}
