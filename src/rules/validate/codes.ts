import { validator } from '../../core/contracts/validator.js';
import { unpack } from '../../core/messages/packed.js';
import { CURRENCIES } from '../currency-tables.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.country-code': NoParams;
    'string.not.currency-code': NoParams;
    'string.not.uuid': NoParams;
    'string.not.postal-code': NoParams;
  }
}

// `Intl` also names groups, placeholders and places for which ISO 3166 only reserves a code.
const COUNTRY = /^(?!AC|C[PQ]|DG|E[AUZ]|IC|QO|TA|UN|X[AB]|ZZ)[A-Z]{2}$/;
const UUID =
  /^(?:[\da-f]{8}-[\da-f]{4}-[1-8][\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}|0{8}(?:-0{4}){3}-0{12}|f{8}(?:-f{4}){3}-f{12})$/i;
const POSTAL_CODE = /^(?![ -]{3,12}$)[a-z\d -]{3,12}$/i;

let regionNames: Intl.DisplayNames | undefined;
let currencies: string[] | undefined;

const nameOf = (region: string): string | undefined =>
  (regionNames ??= new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })).of(region);

/** An ISO 3166-1 two-letter code in capitals, or XK for Kosovo. */
export const isCountryCode = validator({
  type: strings,
  // `Intl.Locale` swaps a retired or informal code, such as SU or UK, for today's.
  passes: (code) => COUNTRY.test(code) && !!nameOf(code) && new Intl.Locale(`und-${code}`).region === code,
  code: 'string.not.country-code',
  text: 'Enter a two-letter country code in capitals, like US or GB.',
});

/** An ISO 4217 code in capitals. A retired one passes unless CLDR marks it so: DEM does, TRL does not. */
export const isCurrencyCode = validator({
  type: strings,
  passes: (code) => (currencies ??= unpack(CURRENCIES.toUpperCase())).includes(code),
  code: 'string.not.currency-code',
  text: 'Enter a three-letter currency code in capitals, like USD or EUR.',
});

/** An RFC 9562 UUID with hyphens, in either case: versions 1 to 8, nil or max. */
export const isUuid = validator({
  type: strings,
  passes: (text) => UUID.test(text),
  code: 'string.not.uuid',
  text: 'Enter a UUID like 3f2b8c1e-7a4d-4e9b-8c55-0d6f1a2b3c4d.',
});

/** 3 to 12 letters, digits, spaces or hyphens. It knows no country's own format. */
export const isPostalCode = validator({
  type: strings,
  passes: (text) => POSTAL_CODE.test(text),
  code: 'string.not.postal-code',
  text: 'Enter a postal code of 3 to 12 letters, digits, spaces or hyphens.',
});
