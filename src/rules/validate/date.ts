import { factory } from '../../core/contracts/factory.js';
import { validator, validatorFrom, type Validator } from '../../core/contracts/validator.js';
import { need, needDate } from './arguments.js';
import { dates, lastMoment, utcDay } from './calendar.js';

declare module '../../core/messages/messages.js' {
  /** Dates are ISO strings, which `format.date` prints. */
  interface MessageParams {
    'date.too.early': { min: string };
    'date.too.late': { max: string };
    /** `required`: the date must be before 1970. Without it, scan noticed that it is. */
    'date.is.before-epoch': { required?: true };
    /** `required`: the date must be after 2100. Without it, scan noticed that it is far off. */
    'date.is.far-future': { required?: true };
    /** 0 is Sunday. */
    'date.not.weekday': { day: number };
    'date.not.weekend': NoParams;
    'date.not.same-day': { date: string };
    /** `date` is in the month that is wanted, in UTC. */
    'date.not.same-month': { date: string };
    'date.not.same-year': { year: number };
  }
}

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

/** A `Date` that is not invalid. */
export const isDate = validatorFrom<unknown>({ type: dates, test: () => undefined });

/** `limit` or later. A day without a time passes if any of it is late enough. */
export const notBefore = factory((limit: Date, userMessage?: string): Validator<Date> => {
  const min = needDate('notBefore', limit);
  return validator({
    type: dates,
    passes: (date) => lastMoment(date) >= +min,
    code: 'date.too.early',
    params: { min: min.toISOString() },
    text: (format) => `Enter a date on or after ${format.date(min)}.`,
    userMessage,
  });
});

/** `limit` or earlier. A limit without a time allows the whole of that day. */
export const notAfter = factory((limit: Date, userMessage?: string): Validator<Date> => {
  const max = needDate('notAfter', limit);
  return validator({
    type: dates,
    passes: (date) => +date <= lastMoment(max),
    code: 'date.too.late',
    params: { max: max.toISOString() },
    text: (format) => `Enter a date on or before ${format.date(max)}.`,
    userMessage,
  });
});

/** The same rule as `notBefore`. */
export const tooEarly = notBefore;

/** The same rule as `notAfter`. */
export const tooLate = notAfter;

/** Before 1970, in UTC. */
export const beforeEpoch = validator({
  type: dates,
  passes: (date) => +date < 0,
  code: 'date.is.before-epoch',
  params: { required: true },
  text: 'Enter a date before 1970.',
});

/** In 2101 or later, in UTC. */
export const isFarFuture = validator({
  type: dates,
  passes: (date) => date.getUTCFullYear() > 2100,
  code: 'date.is.far-future',
  params: { required: true },
  text: 'Enter a date after the year 2100.',
});

/** On one day of the week in UTC, from 0 for Sunday to 6 for Saturday. */
export const weekday = factory((day: number, userMessage?: string): Validator<Date> => {
  need(Number.isInteger(day) && day in WEEKDAYS, 'weekday', 'a day from 0 (Sunday) to 6 (Saturday)');
  return validator({
    type: dates,
    passes: (date) => date.getUTCDay() === day,
    code: 'date.not.weekday',
    params: { day },
    text: `Enter a date that is a ${WEEKDAYS[day]}.`,
    userMessage,
  });
});

/** On a Saturday or Sunday, in UTC. */
export const weekend = validator({
  type: dates,
  passes: (date) => [0, 6].includes(date.getUTCDay()),
  code: 'date.not.weekend',
  text: 'Enter a date that is a Saturday or Sunday.',
});

/** On the same day as `other`, in UTC. */
export const sameDay = factory((other: Date, userMessage?: string): Validator<Date> => {
  const day = utcDay(needDate('sameDay', other));
  return validator({
    type: dates,
    passes: (date) => utcDay(date) === day,
    code: 'date.not.same-day',
    params: { date: new Date(day).toISOString() },
    text: (format) => `Enter the date ${format.date(day)}.`,
    userMessage,
  });
});

/** In the same month of the same year as `other`, in UTC. */
export const sameMonth = factory((other: Date, userMessage?: string): Validator<Date> => {
  const wanted = needDate('sameMonth', other);
  return validator({
    type: dates,
    passes: (date) =>
      date.getUTCFullYear() === wanted.getUTCFullYear() && date.getUTCMonth() === wanted.getUTCMonth(),
    code: 'date.not.same-month',
    params: { date: wanted.toISOString() },
    text: () =>
      `Enter a date in ${wanted.toLocaleString('en', { timeZone: 'UTC', month: 'long', year: 'numeric' })}.`,
    userMessage,
  });
});

/** In the same year as `other`, in UTC. */
export const sameYear = factory((other: Date, userMessage?: string): Validator<Date> => {
  const year = needDate('sameYear', other).getUTCFullYear();
  return validator({
    type: dates,
    passes: (date) => date.getUTCFullYear() === year,
    code: 'date.not.same-year',
    params: { year },
    text: `Enter a date in ${year}.`,
    userMessage,
  });
});
