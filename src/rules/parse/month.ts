import { parser, type Parser, type Refusal } from '../../core/contracts/parser.js';
import { dateRefusal } from './date-refusal.js';
import { dateStyleOf, fieldsOf, foldTyped } from './date-style.js';
import { dayPatternOf } from './day-pattern.js';
import { showing } from './refusals.js';
import { withoutEra, yearReader } from './years.js';

declare module '../../core/messages/messages.js' {
  interface ParseHints {
    /** With `unreadable`: a month and a year are wanted. Has an example. */
    month: true;
  }
  interface MessageParams {
    'string.now.month': NoParams;
  }
  interface OptionalCodes {
    'string.now.month': true;
  }
}

const CLEAN_MONTH = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])$/;

function readMonth(typed: string, locale: string): string | Refusal {
  const yearLeads = dayPatternOf(locale).startsWith('Y');
  const example = yearLeads ? '2027-05' : '05/2027';
  const unreadable = showing('unreadable', 'Enter a month and year,', example, 'month');

  // A phone's number pad has no slash: 0527, 052027, 202705.
  const text = withoutEra(foldTyped(typed, locale), locale)
    .replace(/^(0\d|1[0-2])(\d\d|(?:19|2\d)\d\d)$/, '$1/$2')
    .replace(/^(\d{4})(\d\d)$/, '$1/$2');
  const style = dateStyleOf(locale);
  const [numbers = [], names = []] = fieldsOf(text, style) ?? [];
  if (numbers.length + names.length !== 2 || !numbers.length) return unreadable;

  const [yearDigits = '', monthDigits = ''] = numbers[0]!.length > 2 ? numbers : numbers.reverse();
  const [month = 0, rival] = names[0] ? (style.months.get(names[0]) ?? []) : [+monthDigits];
  // May 27 may be a day, 05/98 may be in either century, and where the year leads, 05/06 may be in 2005.
  const isShortYear =
    /[/'.-] ?[0-4]\d$|^\d+ [0-4]\d$/.test(text) &&
    !(names[0] ? /\. ?\d+$/.test(text) : yearLeads && +yearDigits <= 12);
  const year = isShortYear && yearDigits.length === 2 ? `20${yearDigits}` : yearDigits;
  if (rival || monthDigits.length > 2) return unreadable;
  if (!/^[1-9]\d{3}$/.test(year)) return dateRefusal('year', example);

  const gregorian = yearReader(locale)(+year);
  if (isNaN(gregorian)) return dateRefusal('calendar', example);
  const clean = `${gregorian}-${`${month}`.padStart(2, '0')}`;
  return CLEAN_MONTH.test(clean) ? clean : unreadable;
}

/** Reads a month of a year, such as `05/27`, `5/2027` or `May 2027`, and gives `'2027-05'`. */
export const parseMonth: Parser<string> = parser<string>({
  expected: 'date',
  noun: 'month',
  code: 'string.now.month',
  hints: { inputMode: 'numeric' },
  holds: () => false,
  read: (text, locale = 'en') => readMonth(text, locale),
  // Every locale reads this spelling, and `type="month"` takes no other.
  write: (value) => (typeof value === 'string' && CLEAN_MONTH.test(value) ? value : undefined),
});
