import { typeOf } from '../../core/values/values.js';
import { itemsOf } from '../../text/items.js';
import { depthsOf } from './containment.js';
import { scan } from './scan.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'array.is.large': { max: number };
    'array.is.deep': { maxDepth: number };
    'array.is.heterogeneous': NoParams;
  }
}

const MAX_ITEMS = 10_000;
const MAX_DEPTH = 20;

/** Warns about an array of more than 10,000 items. */
export const arrayIsLarge = scan({
  type: 'array',
  code: 'array.is.large',
  params: { max: MAX_ITEMS },
  text: (format) => `This list is very long. Use at most ${format.number(MAX_ITEMS)} items.`,
  detect: ({ length }) => length > MAX_ITEMS && { length },
});

/** Warns about arrays nested more than 20 deep, following first items. */
export const arrayIsDeep = scan({
  type: 'array',
  code: 'array.is.deep',
  params: { maxDepth: MAX_DEPTH },
  text: (format) => `Use at most ${format.number(MAX_DEPTH)} levels of lists inside lists.`,
  detect: (value, { leading } = depthsOf(value)) => leading > MAX_DEPTH && { depth: leading },
});

/** Warns about an array with an item whose type differs from the first's. Holes are skipped. */
export const arrayIsHeterogeneous = scan({
  type: 'array',
  code: 'array.is.heterogeneous',
  text: 'Use the same kind of value for every item in the list.',
  detect(value) {
    const [firstType, mixedType] = new Set(itemsOf(value).map(typeOf));
    return !!mixedType && { firstType, mixedType };
  },
});
