import type { Normalizer } from '../../core/contracts/normalizer.js';
import {
  compactSparseArray,
  flattenOneLevel,
  removeEmptyStringItems,
  removeNullItems,
  removeUndefinedItems,
} from './array.js';
import { invalidDateToUndefined } from './date.js';
import { infinityToUndefined, nanToUndefined } from './number.js';
import {
  removeEmptyArrayKeys,
  removeEmptyObjectKeys,
  removeEmptyStringKeys,
  removeNullKeys,
  removeUndefinedKeys,
} from './object.js';
import { collapseWhitespace, emptyToUndefined, normalizeLineBreaks, trim } from './string.js';

/** What `moderate` runs, in order. */
export const lossless: readonly Normalizer[] = [trim, normalizeLineBreaks, compactSparseArray];

/** What `lax` runs, in order. A rule comes after those that can give it work, so one pass is enough. */
export const lax: readonly Normalizer[] = [
  trim,
  normalizeLineBreaks,
  collapseWhitespace,
  emptyToUndefined,
  nanToUndefined,
  infinityToUndefined,
  invalidDateToUndefined,
  compactSparseArray,
  flattenOneLevel,
  removeEmptyStringItems,
  removeNullItems,
  removeUndefinedItems,
  removeUndefinedKeys,
  removeNullKeys,
  removeEmptyStringKeys,
  removeEmptyArrayKeys,
  removeEmptyObjectKeys,
];
