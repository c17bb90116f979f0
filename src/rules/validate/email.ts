import { validator } from '../../core/contracts/validator.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.email': NoParams;
    'string.not.strict-email': NoParams;
  }
}

// RFC 5321, in bytes.
const MAX_ADDRESS = 254;
const MAX_LOCAL_PART = 64;

const ADDRESS =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?\.)+(?:[a-z]{2,63}|xn--[a-z\d-]{1,58}[a-z\d])$/i;

// Letters and digits beyond ASCII, marks on a letter, and the dots and joiners that stand inside a word.
// Full-width and invisible letters are left out: they are slips that look like the real address.
const INTERNATIONAL =
  /(?![\p{ASCII}\p{DI}\uff00-\uffef])(?:[\p{L}\p{Nd}]|(?<=[\p{L}\p{M}])\p{M})|(?<=[\p{L}\p{M}])[\xb7\u30fb\p{Join_Control}](?=[\p{L}\p{M}])/gu;

const BEYOND_ASCII = /[\x80-\uffff]/;

const isAsciiAddress = (text: string): boolean =>
  text.length <= MAX_ADDRESS &&
  ADDRESS.test(text) &&
  (text.length <= MAX_LOCAL_PART || text.indexOf('@') <= MAX_LOCAL_PART);

function isInternationalAddress(text: string): boolean {
  if (text.length > MAX_ADDRESS || !BEYOND_ASCII.test(text)) return false;
  if (!isAsciiAddress(text.replace(INTERNATIONAL, 'a'))) return false;
  const bytes = new TextEncoder().encode(text);
  return bytes.length <= MAX_ADDRESS && bytes.indexOf(0x40 /* @ */) <= MAX_LOCAL_PART;
}

/** One email address as people have them, in any script. No quoted names, comments or IP addresses. */
export const email = validator({
  type: strings,
  passes: (text) => isAsciiAddress(text) || isInternationalAddress(text),
  code: 'string.not.email',
  text: 'Enter an email address like name@example.com.',
  hints: { inputMode: 'email' },
});

/** The same rule as `email`. */
export const isEmail = email;

/** As `email`, in ASCII only. */
export const isEmailStrict = validator({
  type: strings,
  passes: isAsciiAddress,
  code: 'string.not.strict-email',
  text: 'Enter an email address like name@example.com, with no accents or letters beyond A to Z.',
  hints: { inputMode: 'email' },
});
