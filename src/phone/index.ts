import { isSupportedCountry, parsePhoneNumberFromString, type PhoneNumber } from 'libphonenumber-js';
import { parser, Refusal, type ParseOptions, type Parser } from '../core/contracts/parser.js';
import { fold } from '../rules/parse/fold.js';
import { showing } from '../rules/parse/refusals.js';
import { EXTENSION_ADVICE, hasExtension } from '../rules/phone-extension.js';

/** Options of the `phone` parser. */
export interface PhoneOptions extends ParseOptions {
  /** The country of a number that has no country code, such as `GB`. Default the locale's region. */
  readonly country?: string;
}

const MAX_TYPED = 100;
const NOT_A_NUMBER = new Refusal(
  'unreadable',
  'Enter the whole phone number, with its area code. For another country, start with + and its code.',
  undefined,
  'phone',
);
const NEEDS_COUNTRY = showing(
  'unreadable',
  'Start the phone number with + and the country code,',
  '+44 20 7946 0018',
  'country',
);
const HAS_EXTENSION = new Refusal('unreadable', EXTENSION_ADVICE, undefined, 'extension');

/** A language alone, such as `de`, is spoken in several countries, so it gives none. */
const regionOf = (locale: string | undefined): string | undefined => locale && new Intl.Locale(locale).region;

function numberIn(text: string, country = ''): PhoneNumber | undefined {
  const defaultCountry = isSupportedCountry(country) ? country : undefined;
  // Left to itself, the library would pick the first number out of any text.
  const number = parsePhoneNumberFromString(text, { defaultCountry, extract: false });
  // It also passes some numbers of more than the 15 digits that E.164 allows after the plus.
  return number?.isValid() && number.number.length <= 16 ? number : undefined;
}

/**
 * Whether a slash follows a whole number, and so starts a second one or another ending for it. A slash
 * may also follow an area code, and a long one passes for a number, so a whole one takes seven digits.
 */
const hasAlternative = (text: string, country?: string): boolean =>
  [...text.matchAll(/\//g)].some(({ index }) => numberIn(text.slice(0, index), country)?.nationalNumber[6]);

/** Reads a national or international phone number, and gives it in E.164 form: `+442079460018`. */
export const phone: Parser<string, PhoneOptions> = parser<string, PhoneOptions>({
  expected: 'value',
  noun: 'phone number',
  code: 'string.now.phone',
  hints: { type: 'tel', inputMode: 'tel' },
  holds: () => false,
  read(typed, locale, { country = regionOf(locale) }) {
    if (typed.length > MAX_TYPED) return NOT_A_NUMBER;
    // Links start with tel:, and some people put the country code in brackets.
    const text = fold(typed)
      .replace(/^tel[:.] ?/, '')
      .replace(/^\(\+/, '+(');
    if (hasAlternative(text, country)) return NOT_A_NUMBER;
    const number = numberIn(text, country);
    if (number) return number.ext ? HAS_EXTENSION : number.number;
    if (hasExtension(text, (rest) => !!numberIn(rest, country))) return HAS_EXTENSION;
    return isSupportedCountry(country ?? '') || text.startsWith('+') ? NOT_A_NUMBER : NEEDS_COUNTRY;
  },
  // With its country code, a number means the same in every locale.
  write: (value) =>
    typeof value === 'string' && /^\+\d+$/.test(value) ? numberIn(value)?.formatInternational() : undefined,
  assertOptions({ country }) {
    if (country !== undefined && !isSupportedCountry(country)) {
      throw new RangeError(`Unknown country "${country}". Use a two-letter code in capitals, such as "GB".`);
    }
  },
});
