import { normalizer } from '../../core/contracts/normalizer.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'number.now.undefined': NoParams;
  }
}

const UNUSABLE = 'Treated an unusable number as no value.';

/** Turns `NaN` into `undefined`. Lossy. */
export const nanToUndefined = normalizer({
  code: 'number.now.undefined',
  lossy: 'lossy',
  text: UNUSABLE,
  apply: (value) => (Number.isNaN(value) ? undefined : value),
});

/** Turns either infinity into `undefined`. Lossy. */
export const infinityToUndefined = normalizer({
  code: 'number.now.undefined',
  lossy: 'lossy',
  text: UNUSABLE,
  apply: (value) => (value === Infinity || value === -Infinity ? undefined : value),
});
