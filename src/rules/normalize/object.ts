import { normalizer } from '../../core/contracts/normalizer.js';
import { isPlainObject } from '../../core/values/values.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'object.without.undefined-keys': NoParams;
    'object.without.null-keys': NoParams;
    'object.without.empty-strings': NoParams;
    'object.without.empty-arrays': NoParams;
    'object.without.empty-objects': NoParams;
  }
}

const without =
  (isUnwanted: (item: unknown) => boolean) =>
  (value: unknown): unknown =>
    isPlainObject(value) && Object.values(value).some(isUnwanted)
      ? Object.fromEntries(Object.entries(value).filter(([, item]) => !isUnwanted(item)))
      : value;

/** Drops keys that hold `undefined`. Lossy. */
export const removeUndefinedKeys = normalizer({
  code: 'object.without.undefined-keys',
  lossy: 'lossy',
  text: 'Removed missing entries.',
  apply: without((item) => item === undefined),
});

/** Drops keys that hold `null`. Lossy. */
export const removeNullKeys = normalizer({
  code: 'object.without.null-keys',
  lossy: 'lossy',
  text: 'Removed empty entries.',
  apply: without((item) => item === null),
});

/** Drops keys that hold `''`. Lossy. */
export const removeEmptyStringKeys = normalizer({
  code: 'object.without.empty-strings',
  lossy: 'lossy',
  text: 'Removed blank entries.',
  apply: without((item) => item === ''),
});

/** Drops keys that hold an empty array. Lossy. */
export const removeEmptyArrayKeys = normalizer({
  code: 'object.without.empty-arrays',
  lossy: 'lossy',
  text: 'Removed empty lists.',
  apply: without((item) => Array.isArray(item) && !item.length),
});

/** Drops keys that hold an empty plain object. Lossy. */
export const removeEmptyObjectKeys = normalizer({
  code: 'object.without.empty-objects',
  lossy: 'lossy',
  text: 'Removed empty groups.',
  apply: without((item) => isPlainObject(item) && !Object.keys(item).length),
});
