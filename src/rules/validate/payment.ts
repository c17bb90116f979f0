import { validator } from '../../core/contracts/validator.js';
import { ungroup } from './digit-groups.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.credit-card': NoParams;
    'string.not.iban': NoParams;
  }
}

const CARD = /^(?!0+$)\d{12,19}$/;
// Check digits run from 02 to 98, though 00, 01 and 99 can also satisfy the sum.
const IBAN = /^[a-z]{2}(?!0[01]|99)\d\d[a-z\d]{11,30}$/i;

function isCardNumber(digits: string): boolean {
  if (!CARD.test(digits)) return false;
  let luhnSum = 0;
  for (const [place, digit] of [...digits].reverse().entries()) {
    const term = place % 2 ? +digit * 2 : +digit;
    luhnSum += term > 9 ? term - 9 : term;
  }
  return luhnSum % 10 === 0;
}

function isAccountNumber(iban: string): boolean {
  if (!IBAN.test(iban)) return false;
  const digits = (iban.slice(4) + iban.slice(0, 4)).replace(/\D/g, (letter) => `${parseInt(letter, 36)}`);
  return BigInt(digits) % 97n === 1n;
}

/** 12 to 19 digits with a right check digit. Spaces and hyphens are allowed, and stay in the value. */
export const isCreditCard = validator({
  type: strings,
  passes: (text) => isCardNumber(ungroup(text)),
  code: 'string.not.credit-card',
  text: 'Enter the card number exactly as it is on the card.',
  hints: { inputMode: 'numeric' },
});

/** An IBAN with right check digits, in either case. Spaces and hyphens are allowed, and stay in the value. */
export const isIban = validator({
  type: strings,
  passes: (text) => isAccountNumber(ungroup(text)),
  code: 'string.not.iban',
  text: 'Enter the whole IBAN, starting with its two letters, and check it for typos.',
});
