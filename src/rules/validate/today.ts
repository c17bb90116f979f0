import { factory } from '../../core/contracts/factory.js';
import { finding } from '../../core/messages/finding.js';
import { counted } from '../../core/messages/format.js';
import { validator, validatorFrom, type Validator } from '../../core/contracts/validator.js';
import { needCount } from './arguments.js';
import { dates, isDay, localDay, today } from './calendar.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'date.in.future': { allowsToday?: true };
    'date.in.past': { allowsToday?: true };
    /** `required`: the date must be today. Without it, an invalid date was dropped. */
    'date.now.undefined': { required?: true };
    'date.too.recent': { minAge: number };
    /** From `minAge`: nobody alive was born so long ago. */
    'date.too.old': NoParams;
  }
  interface OptionalCodes {
    'date.too.old': true;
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

// Nobody is known to have lived past 122.
const IMPOSSIBLE_AGE = 130;
const TOO_OLD = finding({ code: 'date.too.old', text: 'Check the year of birth. It is too long ago.' });

/** Whole years since `born`. A day written as month * 32 + day sorts as the calendar does. */
function ageOf(born: Date): number {
  const now = new Date();
  const isBeforeBirthday = now.getMonth() * 32 + now.getDate() < born.getUTCMonth() * 32 + born.getUTCDate();
  return now.getFullYear() - born.getUTCFullYear() - +isBeforeBirthday;
}

/**
 * A date of birth at least `years` ago today, and less than 130. A 29 February birthday falls on
 * 1 March in other years.
 */
export const minAge = factory((years: number, userMessage?: string): Validator<Date> => {
  const tooYoung = finding({
    code: 'date.too.recent',
    params: { minAge: needCount('minAge', years) },
    text: (format) => `You must be at least ${counted(format, years, 'year')} old.`,
  });
  return validatorFrom({
    type: dates,
    test(born) {
      const age = ageOf(born);
      if (age < years) return tooYoung;
      // A rule that asks for such an age is not about a person.
      return years < IMPOSSIBLE_AGE && age >= IMPOSSIBLE_AGE ? TOO_OLD : undefined;
    },
    userMessage,
  });
});
