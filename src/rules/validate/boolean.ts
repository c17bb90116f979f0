import { finding } from '../../core/messages/finding.js';
import { validator, type ValueType } from '../../core/contracts/validator.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'boolean.not.boolean': NoParams;
    'boolean.not.true': NoParams;
    'boolean.not.false': NoParams;
  }
}

const booleans: ValueType<boolean> = {
  name: 'boolean',
  is: (value) => typeof value === 'boolean',
  mismatch: () => finding({ code: 'boolean.not.boolean', text: 'Choose yes or no.', firm: true }),
};

/** Exactly `true`. It makes a checkbox mandatory. */
export const isTrue = validator({
  type: booleans,
  passes: (value) => value,
  code: 'boolean.not.true',
  text: 'Select this to continue.',
});

/** Exactly `false`. */
export const isFalse = validator({
  type: booleans,
  passes: (value) => !value,
  code: 'boolean.not.false',
  text: 'Clear this to continue.',
});
