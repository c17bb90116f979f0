import { factory } from '../../core/contracts/factory.js';
import { counted } from '../../core/messages/format.js';
import { validator, type Validator } from '../../core/contracts/validator.js';
import { need, needCount } from './arguments.js';
import { numbers } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'number.not.multiple': { step: number };
    'number.too.many-decimals': { max: number };
  }
}

/** A finite number as it is written, not as it is stored: 19.99 is 1999 with 2 places. */
function decimalOf(value: number): { digits: bigint; places: number } {
  const [, whole = '', fraction = '', exponent = ''] = /(\d)\.?(\d*)e(.+)/.exec(value.toExponential()) ?? [];
  return { digits: BigInt(whole + fraction), places: fraction.length - +exponent };
}

/** A whole number of steps from zero. Exact in decimal, so 19.99 is a multiple of 0.01. */
export const multipleOf = factory((step: number, userMessage?: string): Validator<number> => {
  need(Number.isFinite(step) && step > 0, 'multipleOf', 'a number above zero, such as 0.01');
  const unit = decimalOf(step);
  return validator({
    type: numbers,
    passes(value) {
      if (!Number.isFinite(value)) return false;
      const { digits, places } = decimalOf(value);
      const shift = BigInt(unit.places - places);
      return value === 0 || (shift >= 0n && (digits * 10n ** shift) % unit.digits === 0n);
    },
    code: 'number.not.multiple',
    params: { step },
    text: (format) => `Enter a multiple of ${format.number(step)}.`,
    userMessage,
  });
});

/** At most `max` digits after the decimal point, not counting trailing zeros. */
export const maxDecimals = factory((max: number, userMessage?: string): Validator<number> =>
  validator({
    type: numbers,
    passes: (value) => Number.isFinite(value) && decimalOf(value).places <= max,
    code: 'number.too.many-decimals',
    params: { max: needCount('maxDecimals', max) },
    text: (format) =>
      max ? `Use at most ${counted(format, max, 'decimal place')}.` : 'Enter a whole number.',
    userMessage,
  }),
);
