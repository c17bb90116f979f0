import { validator } from '../../core/contracts/validator.js';
import { CARD_ADVICE, IBAN_ADVICE, isAccountNumber, isCardNumber } from '../payment-numbers.js';
import { ungroup } from './digit-groups.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.credit-card': NoParams;
    'string.not.iban': NoParams;
  }
}

/** 12 to 19 digits with a right check digit. Spaces and hyphens are allowed, and stay in the value. */
export const isCreditCard = validator({
  type: strings,
  passes: (text) => isCardNumber(ungroup(text)),
  code: 'string.not.credit-card',
  text: CARD_ADVICE,
  hints: { inputMode: 'numeric' },
});

/** An IBAN of its country's length with right check digits, in either case. Spaces and hyphens are allowed, and stay in the value. */
export const isIban = validator({
  type: strings,
  passes: (text) => isAccountNumber(ungroup(text)),
  code: 'string.not.iban',
  text: IBAN_ADVICE,
});
