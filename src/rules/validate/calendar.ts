import { finding } from '../../core/messages/finding.js';
import { DAY_MS } from '../../core/messages/format.js';
import type { ValueType } from '../../core/contracts/validator.js';
import { isDateObject } from '../../core/values/values.js';
import { isValidDate } from '../valid-date.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'date.not.date': NoParams;
    'date.is.invalid': NoParams;
  }
}

export const dates: ValueType<Date> = {
  name: 'date',
  is: isValidDate,
  mismatch: (value) =>
    finding({
      code: isDateObject(value) ? 'date.is.invalid' : 'date.not.date',
      text: 'Please enter a valid date.',
      firm: true,
    }),
};

/** UTC midnight stands for a calendar day without a time. */
export const isDay = (date: Date): boolean => +date % DAY_MS === 0;

export const utcDay = (date: Date): number => Math.floor(+date / DAY_MS) * DAY_MS;

/** A day lasts until its final millisecond. */
export const lastMoment = (date: Date): number => (isDay(date) ? +date + DAY_MS - 1 : +date);

/** The day that the machine's calendar shows at `moment`, as UTC midnight. */
export const localDay = (moment: Date): number =>
  Date.UTC(moment.getFullYear(), moment.getMonth(), moment.getDate());

export const today = (): number => localDay(new Date());
