import { factory } from '../../core/contracts/factory.js';
import { finding } from '../../core/messages/finding.js';
import { counted } from '../../core/messages/format.js';
import { validator, validatorFrom, type Validator, type ValueType } from '../../core/contracts/validator.js';
import type { Spelling } from '../../core/values/accents.js';
import { needCount } from './arguments.js';
import { comparing } from './comparing.js';

/** The kind of field whose items were counted, when they are not a list's rows. */
type Several = 'choices' | 'files';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'array.not.array': NoParams;
    'array.is.empty': { fieldKind?: Several };
    'array.too.short': { min: number; fieldKind?: Several };
    'array.too.long': { max: number; fieldKind?: Several };
    'array.has.invalid-length': { length: number; fieldKind?: Several };
    'array.has.null-items': NoParams;
    'array.has.undefined-items': NoParams;
    'array.has.empty-strings': NoParams;
    /** `item` is there when it is text or a number. */
    'array.is.missing-value': { item?: string };
    'array.has.invalid-value': NoParams;
    'array.not.unique': NoParams;
    'array.is.sparse': NoParams;
  }
}

type Items = readonly unknown[];

const arrays: ValueType<Items> = {
  name: 'array',
  is: (value) => Array.isArray(value),
  mismatch: () => finding({ code: 'array.not.array', text: 'Please enter a list.', firm: true }),
  // People choose options and attach files; they include items only in a list.
  reword(found, fieldKind) {
    const { code, text, params, foreign } = found;
    const isCount = !foreign && /^array\.(?:too|is\.empty|has\.invalid-length)/.test(code);
    if (!isCount || (fieldKind !== 'choices' && fieldKind !== 'files')) return found;
    const wording = fieldKind === 'files' ? 'Attach$1file' : 'Choose$1option';
    return {
      ...found,
      params: { ...params, fieldKind },
      text: (format) => (typeof text === 'string' ? text : text(format)).replace(/Include(.*)item/, wording),
    };
  },
};

const hasHoles = (items: Items): boolean => items.findIndex((_, index) => !(index in items)) >= 0;

/** As `includes`, which would visit every hole of an array that claims billions of items. */
const has = (items: Items, item: unknown): boolean =>
  (item !== undefined && hasHoles(items) ? Object.values(items) : items).includes(item);

const hasSpelt = (items: Items, item: unknown, spell: Spelling): boolean =>
  has(items, item) || (typeof item === 'string' && Object.values(items).map(spell).includes(spell(item)));

/** Any array. */
export const array = validatorFrom<unknown>({ type: arrays, test: () => undefined, countsOnly: true });

/** At least one item. */
export const nonEmptyArray = validator({
  type: arrays,
  passes: (items) => items.length > 0,
  code: 'array.is.empty',
  text: 'Include at least one item.',
  countsOnly: true,
});

/** At least `min` items. */
export const arrayMinItems = factory((min: number, userMessage?: string): Validator<Items> =>
  validator({
    type: arrays,
    passes: (items) => items.length >= min,
    code: 'array.too.short',
    params: { min: needCount('arrayMinItems', min) },
    text: (format) => `Include at least ${counted(format, min, 'item')}.`,
    userMessage,
    countsOnly: true,
  }),
);

/** At most `max` items. */
export const arrayMaxItems = factory((max: number, userMessage?: string): Validator<Items> =>
  validator({
    type: arrays,
    passes: (items) => items.length <= max,
    code: 'array.too.long',
    params: { max: needCount('arrayMaxItems', max, Infinity) },
    text: (format) => `Include at most ${counted(format, max, 'item')}.`,
    userMessage,
    countsOnly: true,
  }),
);

/** Exactly `length` items. */
export const arrayLength = factory((length: number, userMessage?: string): Validator<Items> =>
  validator({
    type: arrays,
    passes: (items) => items.length === length,
    code: 'array.has.invalid-length',
    params: { length: needCount('arrayLength', length) },
    text: (format) => `Include exactly ${counted(format, length, 'item')}.`,
    userMessage,
    countsOnly: true,
  }),
);

/** The same rule as `arrayLength`: it does not compare the items. */
export const itemsEqual = arrayLength;

/** No item is `null`. */
export const noNullItems = validator({
  type: arrays,
  passes: (items) => !has(items, null),
  code: 'array.has.null-items',
  text: 'Fill in or remove the empty items.',
});

/** No item is `undefined` or a hole. */
export const noUndefinedItems = validator({
  type: arrays,
  passes: (items) => !has(items, undefined),
  code: 'array.has.undefined-items',
  text: 'Fill in or remove the missing items.',
});

/** No item is `''`. */
export const noEmptyStrings = validator({
  type: arrays,
  passes: (items) => !has(items, ''),
  code: 'array.has.empty-strings',
  text: 'Fill in or remove the blank items.',
});

/** The same rule as `noEmptyStrings`. */
export const noEmptyStringItems = noEmptyStrings;

/** No holes. An item that is `undefined` is not a hole. */
export const notSparse = validator({
  type: arrays,
  passes: (items) => !hasHoles(items),
  code: 'array.is.sparse',
  text: 'Remove the gaps in the list.',
});

/** Holds `item`. Objects compare by reference; `hasValue` compares by content. */
export const includes = factory((item: unknown, userMessage?: string): Validator<Items> => {
  const isShown = typeof item === 'string' || typeof item === 'number';
  return comparing((spell) =>
    validator({
      type: arrays,
      passes: (items) => hasSpelt(items, item, spell),
      code: 'array.is.missing-value',
      params: isShown ? { item: String(item) } : {},
      text: isShown ? `Include "${item}".` : 'Include the required item.',
      userMessage,
    }),
  );
});

/** Does not hold `item`. Objects compare by reference. */
export const excludes = factory((item: unknown, userMessage?: string): Validator<Items> =>
  comparing((spell) =>
    validator({
      type: arrays,
      passes: (items) => !hasSpelt(items, item, spell),
      code: 'array.has.invalid-value',
      text: 'Remove the item that is not allowed.',
      userMessage,
    }),
  ),
);

/** No item twice. Objects compare by reference. */
export const hasUniqueItems = comparing((spell) =>
  validator({
    type: arrays,
    passes(items) {
      const seen = new Set();
      for (const item of items) {
        if (seen.size === seen.add(spell(item)).size) return false;
      }
      return true;
    },
    code: 'array.not.unique',
    text: 'Remove the repeated items.',
  }),
);
