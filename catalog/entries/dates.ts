import type { Entry } from '../entry.js';
import { parameter, validators } from './describe.js';

const day = (iso: string) => `new Date('${iso}')`;
const LONG_AGO = day('1999-12-31');
const FAR_AHEAD = day('2999-01-01');
const FRIDAY = day('2024-05-03');
const SATURDAY = day('2024-05-04');

const byRule = validators('date', ["'2024-05-03'", 'date.not.date'], {
  isDate: {
    about: 'Accepts any valid `Date`. Text must be parsed first.',
    code: 'date.not.date',
    fails: ["'2024-05-03'"],
    passes: [FRIDAY],
  },
  notBefore: {
    aliases: ['tooEarly'],
    about: 'Sets the earliest date allowed.',
    parameters: [parameter('limit', 'Date', SATURDAY, 'The minimum, which itself passes.')],
    code: 'date.too.early',
    fails: [FRIDAY],
    passes: [SATURDAY],
  },
  notAfter: {
    aliases: ['tooLate'],
    about: 'Sets the latest date allowed. A limit without a time includes all of that day.',
    parameters: [parameter('limit', 'Date', FRIDAY, 'The maximum, which itself passes.')],
    code: 'date.too.late',
    fails: [SATURDAY],
    passes: [FRIDAY, day('2024-05-03T23:59Z')],
  },
  isPast: {
    about: 'Asks for a day before today, or a moment before now. Today itself fails.',
    code: 'date.in.future',
    fails: [FAR_AHEAD],
    passes: [LONG_AGO],
  },
  isFuture: {
    about: 'Asks for a day after today, or a moment after now. Today itself fails.',
    code: 'date.in.past',
    fails: [LONG_AGO],
    passes: [FAR_AHEAD],
  },
  notPast: {
    about: 'Accepts today and any later day, as a booking needs.',
    code: 'date.in.past',
    fails: [LONG_AGO],
    passes: [FAR_AHEAD],
  },
  notFuture: {
    about: 'Accepts today and any earlier day, as a receipt needs.',
    code: 'date.in.future',
    fails: [FAR_AHEAD],
    passes: [LONG_AGO],
  },
  isToday: {
    aliases: ['dateNowRequired'],
    about: "Asks for today, by the machine's calendar.",
    code: 'date.now.undefined',
    fails: [LONG_AGO],
    passes: ['new Date()'],
  },
  minAge: {
    about:
      'Checks that a date of birth makes someone old enough today. It goes by birthdays, not by days elapsed, and refuses an age of 130 or more.',
    parameters: [parameter('years', 'number', '18', 'The lowest age allowed.')],
    code: 'date.too.recent',
    otherCodes: ['date.too.old'],
    more: [{ value: "new Date('0024-05-03')", code: 'date.too.old' }],
    fails: ['new Date()'],
    passes: [LONG_AGO],
  },
  weekday: {
    about: 'Asks for one particular day of the week, in UTC.',
    parameters: [parameter('day', 'number', '5', 'From 0 for Sunday to 6 for Saturday.')],
    code: 'date.not.weekday',
    fails: [SATURDAY],
    passes: [FRIDAY],
  },
  weekend: {
    about: 'Asks for a Saturday or a Sunday, in UTC.',
    code: 'date.not.weekend',
    fails: [FRIDAY],
    passes: [SATURDAY],
  },
  sameDay: {
    about: 'Asks for any time on a given day, in UTC.',
    parameters: [parameter('other', 'Date', FRIDAY, 'Any moment of that day.')],
    code: 'date.not.same-day',
    fails: [SATURDAY],
    passes: [day('2024-05-03T18:00Z')],
  },
  sameMonth: {
    about: 'Asks for a date in a given month of a given year, in UTC.',
    parameters: [parameter('other', 'Date', FRIDAY, 'Any moment of that month.')],
    code: 'date.not.same-month',
    fails: [day('2024-06-01'), day('2023-05-03')],
    passes: [day('2024-05-31')],
  },
  sameYear: {
    about: 'Asks for a date in a given year, in UTC.',
    parameters: [parameter('other', 'Date', FRIDAY, 'Any moment of that year.')],
    code: 'date.not.same-year',
    fails: [day('2025-01-01')],
    passes: [day('2024-12-31')],
  },
  beforeEpoch: {
    about: 'Asks for a date before 1970.',
    code: 'date.is.before-epoch',
    fails: [day('1970-01-01')],
    passes: [day('1969-12-31')],
  },
  isFarFuture: {
    about: 'Asks for a date in 2101 or later.',
    code: 'date.is.far-future',
    fails: [day('2100-12-31')],
    passes: [day('2101-01-01')],
  },
});

/** Every date rule answers an invalid `Date` in the same way. */
export const dateRules = byRule.map((rule): Entry => ({
  ...rule,
  codes: [...rule.codes, 'date.is.invalid'],
  examples: [...rule.examples, { value: day('soon'), code: 'date.is.invalid' }],
}));
