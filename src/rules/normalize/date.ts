import { normalizer } from '../../core/contracts/normalizer.js';
import { isDateObject } from '../../core/values/values.js';

/** Turns an invalid `Date` into `undefined`. Lossy. */
export const invalidDateToUndefined = normalizer({
  code: 'date.now.undefined',
  lossy: 'lossy',
  text: 'Treated an invalid date as no value.',
  apply: (value) => (isDateObject(value) && Number.isNaN(+value) ? undefined : value),
});
