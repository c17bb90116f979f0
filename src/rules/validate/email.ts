import { validatorFrom, type Validator } from '../../core/contracts/validator.js';
import { finding } from '../../core/messages/finding.js';
import { isAddress, isAsciiAddress } from '../email-address.js';
import { STRAY_ADVICE, strayIn, type Stray } from '../stray.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    /** `hint` names the one thing that is wrong: a space, or a hidden character. */
    'string.not.email': { hint?: Stray };
    'string.not.strict-email': { hint?: Stray };
  }
}

function addressRule(
  passes: (text: string) => boolean,
  code: 'string.not.email' | 'string.not.strict-email',
  text: string,
): Validator<string> {
  const general = finding({ code, text });
  return validatorFrom({
    type: strings,
    passes,
    test(typed) {
      // The commonest mistake, which the patterns below take longest to find.
      if (!typed.includes('@')) return general;
      if (passes(typed)) return undefined;
      const hint = strayIn(typed, passes);
      return hint ? finding({ code, params: { hint }, text: STRAY_ADVICE[hint] }) : general;
    },
    hints: { inputMode: 'email' },
  });
}

/** One email address as people have them, in any script. No quoted names, comments or IP addresses. */
export const email = addressRule(
  isAddress,
  'string.not.email',
  'Enter an email address like name@example.com.',
);

/** The same rule as `email`. */
export const isEmail = email;

/** As `email`, in ASCII only. */
export const isEmailStrict = addressRule(
  isAsciiAddress,
  'string.not.strict-email',
  'Enter an email address like name@example.com, with no accents or letters beyond A to Z.',
);
