import { validatorFrom, type Validator } from '../../core/contracts/validator.js';
import { finding } from '../../core/messages/finding.js';
import { EXTENSION_ADVICE, hasExtension } from '../phone-extension.js';
import { ungroup } from './digit-groups.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    /** `hint` is there when an extension is all that is wrong. */
    'string.not.phone': { hint?: 'extension' };
    'string.not.strict-phone': { hint?: 'extension' };
  }
}

const PHONE = /^\(?\+?(?:[()./]*\p{Nd}){7,15}\)?$/u;
const E164 = /^\+[1-9]\d{7,14}$/;

const phoneRule = (
  passes: (text: string) => boolean,
  code: 'string.not.phone' | 'string.not.strict-phone',
  text: string,
): Validator<string> =>
  validatorFrom({
    type: strings,
    passes,
    test(typed) {
      if (passes(typed)) return undefined;
      return hasExtension(typed, passes)
        ? finding({ code, params: { hint: 'extension' }, text: EXTENSION_ADVICE })
        : finding({ code, text });
    },
    hints: { type: 'tel' },
  });

/** 7 to 15 digits of any script, with spaces, dashes, dots, slashes, brackets and a leading plus. */
export const isPhone = phoneRule(
  (text) => PHONE.test(ungroup(text)),
  'string.not.phone',
  'Enter a phone number of 7 to 15 digits, without letters.',
);

/** E.164: a plus, then 8 to 15 digits and nothing else. */
export const isPhoneStrict = phoneRule(
  (text) => E164.test(text),
  'string.not.strict-phone',
  'Enter + and the country code, then the number without spaces, like +442079460018.',
);
