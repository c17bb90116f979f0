import { validator } from '../../core/contracts/validator.js';
import { ungroup } from './digit-groups.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.phone': NoParams;
    'string.not.strict-phone': NoParams;
  }
}

const PHONE = /^\(?\+?(?:[()./]*\p{Nd}){7,15}\)?$/u;
const E164 = /^\+[1-9]\d{7,14}$/;

/** 7 to 15 digits of any script, with spaces, dashes, dots, slashes, brackets and a leading plus. */
export const isPhone = validator({
  type: strings,
  passes: (text) => PHONE.test(ungroup(text)),
  code: 'string.not.phone',
  text: 'Enter a phone number of 7 to 15 digits, without letters.',
  hints: { type: 'tel' },
});

/** E.164: a plus, then 8 to 15 digits and nothing else. */
export const isPhoneStrict = validator({
  type: strings,
  passes: (text) => E164.test(text),
  code: 'string.not.strict-phone',
  text: 'Enter + and the country code, then the number without spaces, like +442079460018.',
  hints: { type: 'tel' },
});
