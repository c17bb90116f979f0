import { scan } from './scan.js';

/** 2100-01-01T00:00:00.000Z */
const FAR_FUTURE = 4_102_444_800_000;

/** Warns about a `Date` whose time is `NaN`. */
export const dateIsInvalid = scan({
  type: 'date',
  code: 'date.is.invalid',
  text: 'Enter a valid date.',
  detect: (value) => Number.isNaN(+value) && { value },
});

/** Warns about a date before 1970. */
export const dateIsBeforeEpoch = scan({
  type: 'date',
  code: 'date.is.before-epoch',
  text: (format) => `Enter a date on or after ${format.date(0)}.`,
  detect: (value) => +value < 0 && { timestamp: +value, epoch: 0 },
});

/** Warns about a date after the first moment of 2100. */
export const dateIsFarFuture = scan({
  type: 'date',
  code: 'date.is.far-future',
  text: (format) => `Enter a date on or before ${format.date(FAR_FUTURE)}.`,
  detect: (value) => +value > FAR_FUTURE && { timestamp: +value, max: FAR_FUTURE },
});
