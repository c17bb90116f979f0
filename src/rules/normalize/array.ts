import { normalizer } from '../../core/contracts/normalizer.js';
import { itemsOf } from '../../text/items.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'array.now.compacted': NoParams;
    'array.now.flattened': NoParams;
    'array.without.empty-strings': NoParams;
    'array.without.null-items': NoParams;
    'array.without.undefined-items': NoParams;
  }
}

const without =
  (unwanted: unknown) =>
  (value: unknown): unknown =>
    Array.isArray(value) && value.includes(unwanted)
      ? itemsOf(value).filter((item) => item !== unwanted)
      : value;

/** Drops the holes of a sparse array, and keeps `undefined` items. Lossless. */
export const compactSparseArray = normalizer({
  code: 'array.now.compacted',
  lossy: 'lossless',
  text: 'Closed the gaps in the list.',
  apply(value) {
    if (!Array.isArray(value)) return value;
    const items = itemsOf(value);
    return items.length < value.length ? items : value;
  },
});

/** Replaces each array inside an array with its items, one level down. Lossy. */
export const flattenOneLevel = normalizer({
  code: 'array.now.flattened',
  lossy: 'lossy',
  text: 'Merged the inner lists into the list.',
  apply: (value) =>
    Array.isArray(value) && itemsOf(value).some(Array.isArray)
      ? itemsOf(value).flatMap((item) => (Array.isArray(item) ? itemsOf(item) : [item]))
      : value,
});

/** Drops `''` items. Lossy. */
export const removeEmptyStringItems = normalizer({
  code: 'array.without.empty-strings',
  lossy: 'lossy',
  text: 'Removed blank items from the list.',
  apply: without(''),
});

/** Drops `null` items. Lossy. */
export const removeNullItems = normalizer({
  code: 'array.without.null-items',
  lossy: 'lossy',
  text: 'Removed empty items from the list.',
  apply: without(null),
});

/** Drops `undefined` items and holes. Lossy. */
export const removeUndefinedItems = normalizer({
  code: 'array.without.undefined-items',
  lossy: 'lossy',
  text: 'Removed missing items from the list.',
  apply: without(undefined),
});
