import { numbersLocale, perLocale } from '../../core/messages/locale.js';
import { factOf, unpack } from '../../core/messages/packed.js';
import type { Refusal } from '../../core/contracts/parser.js';
import { CURRENCIES, DECIMAL_PLACES, OTHER_CURRENCIES } from '../currency-tables.js';
import { signsOf } from './currency-signs.js';
import { anyOf } from './fold.js';
import { NOT_A_NUMBER, showing } from './refusals.js';
import { badSeparator, readTypedNumber, styleOf, writeTypedNumber } from './typed-number.js';

const isKnown = perLocale((code) =>
  unpack(`${CURRENCIES} ${OTHER_CURRENCIES}`).includes(`${code}`.toLowerCase()),
);

export function assertCurrency(currency: string | undefined): void {
  if (currency !== undefined && !isKnown(currency)) {
    throw new RangeError(`Unknown currency "${currency}". Use a code such as "USD" or "EUR".`);
  }
}

const placesOf = perLocale((currency) => +(factOf(DECIMAL_PLACES, currency.toLowerCase()) ?? 2));

/** The patterns for a currency's symbol, code or name in a locale. */
const signPatterns = perLocale((key) => {
  const [locale, currency] = key.split(' ') as [string, string];
  const code = currency.toLowerCase();
  // No whole amount starts with 05, so the dot of Rs.05 is not taken for the abbreviation's.
  const sign = String.raw`${anyOf(signsOf(currency.toUpperCase(), locale))}(?!(?<=\.)0\d)`;
  // The code or the country may say whose sign it is: USD $5, 5 $ CA.
  const owner = String.raw`(?<!\p{L})${code}?(?!\p{L})`;
  // Any other sign keeps a dot that cannot start a fraction, as in USD.3,600 and ₹.500/-.
  const dot = String.raw`\.(?!\d)|(?<![$€£¥])\.(?=\d+ ?[.,:/][\d-])`;
  const whole = `(?:${owner} ?)?${sign}(?: ?${owner})?(?:${dot})?`;
  return {
    atEnds: new RegExp(String.raw`^([(+-]?) ?${whole} ?| ?${whole}(?=\)?$)`, 'gu'),
    // 12€50, and 12:50 in Sweden.
    beforeCents: new RegExp(String.raw`(?<=\d)(?: ?${sign} ?${code === 'sek' ? '|:' : ''})(?=\d\d$)`, 'u'),
    // The dot of $.50, USD .50 or Rs. .50 starts a fraction. That of ₹.50 or USD.50 may as well end the sign.
    startsFraction: new RegExp(
      String.raw`(?:^|[+-]|\. |${code} ${placesOf(code) ? '|(?![₹৳₨])\\p{Sc}' : ''})[ (]*\.\d`,
      'u',
    ),
  };
});

/** Whether the three digits after a lone decimal mark are less likely a fraction of the currency than thousands. */
function mayBeThousands(text: string, locale: string, currency: string): boolean {
  const [, mark, last] = /^[+-]? ?0*[1-9]\d{0,2}([.,])\d\d(\d)$/.exec(text) ?? [];
  const places = placesOf(currency);
  // Fuel is priced at $1.259, but nobody writes $25.000 for 25.
  return mark === styleOf(locale).decimal && (!places || (places === 2 && last === '0'));
}

/** An amount for a message: `$0.50`, `$25`. */
export const printAmount = (amount: number, locale: string, currency: string): string =>
  amount.toLocaleString(numbersLocale(locale), {
    style: 'currency',
    currency,
    minimumFractionDigits: amount % 1 ? placesOf(currency) : 0,
    maximumFractionDigits: 20,
  });

/** Reads folded text as an amount of `currency`, with or without its symbol. */
export function readAmount(text: string, locale: string, currency: string): number | Refusal {
  const { atEnds, beforeCents, startsFraction } = signPatterns(`${locale} ${currency}`);
  const places = placesOf(currency);
  // Japanese receipts close an amount with a dash, which elsewhere may be a minus.
  const bare = (/^ja\b/.test(locale) ? text.replace(/^(¥ ?[\d,]*\d)-$/, '$1') : text)
    .replace(atEnds, '$1')
    .replace(beforeCents, places === 2 ? styleOf(locale).decimal : '$&')
    // Accountants put a loss in brackets.
    .replace(/^\((.*)\)$/, '-$1')
    // Price tags end a round amount with ,- or with :- in Sweden and /- in India. A bare fraction is not one.
    .replace(/^([ +-]*\d(?:.*\d)?)(?:[.,]--?| ?[:/]-)$/, '$1');
  const sample = places ? 1234.5 : 12345;
  const hasDoubtfulDot = /^[+-]?\.\d/.test(bare) && !startsFraction.test(text);
  // On a German or Swiss price tag, the dash of -,50 or -.50 is a zero. It may also be a minus.
  const hasDoubtfulDash = (/^chf$/i.test(currency) ? /^- ?[.,]/ : /^- ?,/).test(bare);
  if (hasDoubtfulDot || hasDoubtfulDash || mayBeThousands(bare, locale, currency))
    return badSeparator(locale, sample);
  // Money has no exponent, and 12e50 is how some people type 12€50.
  const value = bare.includes('e') ? NOT_A_NUMBER : readTypedNumber(bare, locale, sample);
  if (value !== NOT_A_NUMBER || !/\d/.test(bare) || !/[\p{Sc}\p{L}]/u.test(bare)) return value;
  const reason = /\p{Sc}|\b[a-z]{3}\b/u.test(bare) ? 'currency' : 'unreadable';
  const advice = reason === 'currency' ? 'Check the currency. Write the amount' : 'Enter a number,';
  return showing(reason, advice, printAmount(25, locale, currency));
}

/** Twelve and a half euros are `12.50`, and 1.125 yen are `1.1250`, which cannot be taken for thousands. */
export function writeAmount(
  value: unknown,
  locale: string | undefined,
  currency: string,
): string | undefined {
  // An amount with an exponent is refused, so 1e-7 is written in full.
  const text = writeTypedNumber(value, locale)?.replace(/.*e.*/, () =>
    (value as number)
      .toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
      .replace('.', styleOf(locale ?? 'en').decimal),
  );
  if (!text) return undefined;
  const lacksCent = placesOf(currency) === 2 && /\.\d$/.test(`${value}`);
  return lacksCent || mayBeThousands(text, locale ?? 'en', currency) ? `${text}0` : text;
}
