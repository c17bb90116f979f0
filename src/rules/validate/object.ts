import { factory } from '../../core/contracts/factory.js';
import { finding } from '../../core/messages/finding.js';
import { counted } from '../../core/messages/format.js';
import { validator, validatorFrom, type Validator } from '../../core/contracts/validator.js';
import { isPlainObject, type PlainObject } from '../../core/values/values.js';
import { needCount, needString, needStrings } from './arguments.js';
import { objects } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'object.is.empty': NoParams;
    'object.has.missing-key': { keys: readonly string[] };
    'object.has.extra-key': { keys: readonly string[] };
    'object.has.invalid-key': { keys: readonly string[] };
    'object.too.few-keys': { min: number };
    'object.too.many-keys': { max: number };
    'object.has.null-value': NoParams;
    'object.has.undefined-value': NoParams;
    'object.has.empty-array': NoParams;
    'object.has.empty-object': NoParams;
  }
}

const countKeys = (object: PlainObject): number => Object.keys(object).length;

/** An object literal, or an object with no prototype. */
export const plainObject = validatorFrom<unknown>({ type: objects, test: () => undefined });

/** At least one own enumerable key. */
export const nonEmptyObject = validator({
  type: objects,
  passes: (object) => countKeys(object) > 0,
  code: 'object.is.empty',
  text: 'Fill in at least one field.',
});

/** Has all of `required` as own keys. The issue lists the absent ones in `metadata.missing`. */
export const hasKeys = factory(
  (required: readonly string[], userMessage?: string): Validator<PlainObject> => {
    const keys = needStrings('hasKeys', required);
    return validatorFrom({
      type: objects,
      test(object) {
        const missing = keys.filter((key) => !Object.hasOwn(object, key));
        if (!missing.length) return undefined;
        return finding({
          code: 'object.has.missing-key',
          params: { keys },
          details: { missing },
          text: (format) => `Include ${format.list(keys)}.`,
        });
      },
      userMessage,
    });
  },
);

/** The same rule as `hasKeys`: every key must be there. */
export const missingKey = hasKeys;

/** Has `key` as an own key. */
export const hasKey = factory((key: string, userMessage?: string): Validator<PlainObject> =>
  hasKeys([needString('hasKey', key)], userMessage),
);

/** Has no key outside `allowed`. The issue lists the others in `metadata.extra`. */
export const onlyKeys = factory(
  (allowed: readonly string[], userMessage?: string): Validator<PlainObject> => {
    const keys = needStrings('onlyKeys', allowed);
    const known = new Set(keys);
    return validatorFrom({
      type: objects,
      test(object) {
        const extra = Object.keys(object).filter((key) => !known.has(key));
        if (!extra.length) return undefined;
        return finding({
          code: 'object.has.extra-key',
          params: { keys },
          details: { extra },
          text: (format) => (keys.length ? `Include only ${format.list(keys)}.` : 'Leave this empty.'),
        });
      },
      userMessage,
    });
  },
);

/** Has exactly the `expected` keys, in any order. */
export const keysEqual = factory(
  (expected: readonly string[], userMessage?: string): Validator<PlainObject> => {
    const keys = needStrings('keysEqual', expected);
    const known = new Set(keys);
    return validator({
      type: objects,
      passes: (object) =>
        countKeys(object) === known.size && Object.keys(object).every((key) => known.has(key)),
      code: 'object.has.invalid-key',
      params: { keys },
      text: (format) =>
        keys.length ? `Include ${format.list(keys)}, and nothing else.` : 'Leave this empty.',
      userMessage,
    });
  },
);

/** At least `min` own enumerable keys. */
export const minKeys = factory((min: number, userMessage?: string): Validator<PlainObject> =>
  validator({
    type: objects,
    passes: (object) => countKeys(object) >= min,
    code: 'object.too.few-keys',
    params: { min: needCount('minKeys', min) },
    text: (format) => `Fill in at least ${counted(format, min, 'field')}.`,
    userMessage,
  }),
);

/** At most `max` own enumerable keys. */
export const maxKeys = factory((max: number, userMessage?: string): Validator<PlainObject> =>
  validator({
    type: objects,
    passes: (object) => countKeys(object) <= max,
    code: 'object.too.many-keys',
    params: { max: needCount('maxKeys', max, Infinity) },
    text: (format) => `Fill in at most ${counted(format, max, 'field')}.`,
    userMessage,
  }),
);

/** No own value is `null`. */
export const noNullValues = validator({
  type: objects,
  passes: (object) => !Object.values(object).includes(null),
  code: 'object.has.null-value',
  text: 'Fill in or remove the empty fields.',
});

/** No own value is `undefined`. */
export const noUndefinedValues = validator({
  type: objects,
  passes: (object) => !Object.values(object).includes(undefined),
  code: 'object.has.undefined-value',
  text: 'Fill in or remove the fields that have no value.',
});

/** No own value is `[]`. */
export const noEmptyArrayValues = validator({
  type: objects,
  passes: (object) => !Object.values(object).some((value) => Array.isArray(value) && !value.length),
  code: 'object.has.empty-array',
  text: 'Fill in or remove the empty lists.',
});

/** No own value is `{}`. */
export const noEmptyObjectValues = validator({
  type: objects,
  // The set keeps an object that many keys share from being counted again and again.
  passes: (object) =>
    ![...new Set(Object.values(object))].some((value) => isPlainObject(value) && !countKeys(value)),
  code: 'object.has.empty-object',
  text: 'Fill in or remove the empty groups.',
});
