import { finding, wrongType } from '../../core/messages/finding.js';
import type { ValueType } from '../../core/contracts/validator.js';
import { isPlainObject, type PlainObject } from '../../core/values/values.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.string': NoParams;
    'object.not.plain-object': NoParams;
  }
}

const isString = (value: unknown): value is string => typeof value === 'string';

export const strings: ValueType<string> = {
  name: 'string',
  is: isString,
  mismatch: (value) => wrongType('string', value),
};

/** For the text rules whose wrong-type code is `string.not.string`. */
export const stringsOwnCode: ValueType<string> = {
  name: 'string',
  is: isString,
  mismatch: () => finding({ code: 'string.not.string', text: 'Please enter text.', firm: true }),
};

export const numbers: ValueType<number> = {
  name: 'number',
  is: (value): value is number => typeof value === 'number' && !Number.isNaN(value),
  mismatch: (value) =>
    Number.isNaN(value)
      ? { ...wrongType('number', value), message: "Expected 'number' but received NaN." }
      : wrongType('number', value),
};

/** For the rules that answer NaN with their own code. */
export const numbersOrNaN: ValueType<number> = {
  name: 'number',
  is: (value): value is number => typeof value === 'number',
  mismatch: (value) => wrongType('number', value),
};

export const objects: ValueType<PlainObject> = {
  name: 'object',
  is: isPlainObject,
  mismatch: () =>
    finding({
      code: 'object.not.plain-object',
      text: 'Please enter data in the requested format.',
      firm: true,
    }),
};
