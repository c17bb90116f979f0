import { counted } from '../../core/messages/format.js';
import { validator, type Validator } from '../../core/contracts/validator.js';
import { needCount } from './arguments.js';
import { dates, isDay, localDay, today, utcDay } from './calendar.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'date.in.future': { allowsToday?: true };
    'date.in.past': { allowsToday?: true };
    /** `required`: the date must be today. Without it, an invalid date was dropped. */
    'date.now.undefined': { required?: true };
    'date.too.recent': { minAge: number };
  }
}

/** Negative in the past, positive in the future, and zero for today's day. */
const fromNow = (date: Date): number => +date - (isDay(date) ? today() : Date.now());

/** A day before today, or a moment before now. */
export const isPast = validator({
  type: dates,
  passes: (date) => fromNow(date) < 0,
  code: 'date.in.future',
  text: 'Enter a date in the past.',
});

/** A day after today, or a moment after now. */
export const isFuture = validator({
  type: dates,
  passes: (date) => fromNow(date) > 0,
  code: 'date.in.past',
  text: 'Enter a date in the future.',
});

/** Today or a later day, or a moment from now on. */
export const notPast = validator({
  type: dates,
  passes: (date) => fromNow(date) >= 0,
  code: 'date.in.past',
  params: { allowsToday: true },
  text: 'Enter a date that is not in the past.',
});

/** Today or an earlier day, or a moment up to now. */
export const notFuture = validator({
  type: dates,
  passes: (date) => fromNow(date) <= 0,
  code: 'date.in.future',
  params: { allowsToday: true },
  text: 'Enter a date that is not in the future.',
});

/** Today on the machine's calendar, or a moment during it. */
export const isToday = validator({
  type: dates,
  passes: (date) => (isDay(date) ? +date : localDay(date)) === today(),
  code: 'date.now.undefined',
  params: { required: true },
  text: "Enter today's date.",
});

/** The same rule as `isToday`. */
export const dateNowRequired = isToday;

/** A date of birth at least `years` ago today. A 29 February birthday falls on 1 March in other years. */
export const minAge = (years: number, userMessage?: string): Validator<Date> =>
  validator({
    type: dates,
    passes: (born) => new Date(utcDay(born)).setUTCFullYear(born.getUTCFullYear() + years) <= today(),
    code: 'date.too.recent',
    params: { minAge: needCount('minAge', years) },
    text: (format) => `Enter a date of birth at least ${counted(format, years, 'year')} ago.`,
    userMessage,
  });
