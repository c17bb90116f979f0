import { parser, Refusal, type Parser } from '../../core/contracts/parser.js';
import { CARD_ADVICE, IBAN_ADVICE, isAccountNumber, isCardNumber } from '../payment-numbers.js';
import { ungroup } from '../validate/digit-groups.js';
import { fold } from './fold.js';

declare module '../../core/messages/messages.js' {
  interface ParseHints {
    /** With `unreadable`: an IBAN is wanted. */
    iban: true;
    /** With `unreadable`: a card number is wanted. */
    card: true;
  }
  interface MessageParams {
    'string.now.iban': NoParams;
    'string.now.card': NoParams;
  }
  interface OptionalCodes {
    'string.now.iban': true;
    'string.now.card': true;
  }
}

const NOT_AN_IBAN = new Refusal('unreadable', IBAN_ADVICE, undefined, 'iban');
const NOT_A_CARD = new Refusal('unreadable', CARD_ADVICE, undefined, 'card');

// Folding a long text is slow, and could not make such a number.
const compact = (text: string): string =>
  text.length > 200 ? '' : ungroup(fold(text)).replaceAll('.', '').toUpperCase();

/** Reads an IBAN in any grouping, case or width, and gives it in capitals without spaces. It checks as `isIban` does. */
export const parseIban: Parser<string> = parser<string>({
  expected: 'value',
  noun: 'IBAN',
  code: 'string.now.iban',
  // It has no `inputMode`, as it needs the letters of the full keyboard.
  holds: () => false,
  read(text) {
    // Invoices print the word before the number.
    const iban = compact(text).replace(/^IBAN:?/, '');
    return isAccountNumber(iban) ? iban : NOT_AN_IBAN;
  },
  write: (value) => (typeof value === 'string' && isAccountNumber(value) ? value : undefined),
});

/** Reads a card number in any grouping or width, and gives its digits. It checks as `isCreditCard` does. */
export const parseCard: Parser<string> = parser<string>({
  expected: 'value',
  noun: 'card number',
  code: 'string.now.card',
  hints: { inputMode: 'numeric' },
  holds: () => false,
  read(text) {
    const digits = compact(text);
    return isCardNumber(digits) ? digits : NOT_A_CARD;
  },
  write: (value) => (typeof value === 'string' && isCardNumber(value) ? value : undefined),
});
