import { wrongType } from '../../core/messages/finding.js';
import { validator, type ValueType } from '../../core/contracts/validator.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'value.not.null': NoParams;
    'value.not.undefined': NoParams;
    'value.not.null-or-undefined': NoParams;
  }
}

const anything: ValueType<unknown> = {
  name: 'value',
  is: (_value): _value is unknown => true,
  mismatch: (value) => wrongType('value', value),
};

/** Exactly `null`. */
export const isNull = validator({
  type: anything,
  passes: (value) => value === null,
  code: 'value.not.null',
  text: 'Leave this empty.',
});

/** Exactly `undefined`. */
export const isUndefined = validator({
  type: anything,
  passes: (value) => value === undefined,
  code: 'value.not.undefined',
  text: 'Leave this out.',
});

/** `null` or `undefined`. */
export const isNullOrUndefined = validator({
  type: anything,
  passes: (value) => value === null || value === undefined,
  code: 'value.not.null-or-undefined',
  text: 'Leave this empty.',
});
