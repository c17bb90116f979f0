import { perLocale } from '../../core/messages/locale.js';
import type { Refusal } from '../../core/contracts/parser.js';
import { anyOf, foldIn } from './fold.js';
import { NOT_A_NUMBER, showing } from './refusals.js';
import { readTypedNumber, writeTypedNumber } from './typed-number.js';

const isKnown = perLocale(
  (code) =>
    /^[a-z]{3}$/i.test(code) &&
    !!new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' }).of(code),
);

export function assertCurrency(currency: string | undefined): void {
  if (currency !== undefined && !isKnown(currency)) {
    throw new RangeError(`Unknown currency "${currency}". Use a code such as "USD" or "EUR".`);
  }
}

/** Matches the currency's symbol, code or name at either end of an amount. */
const unitPattern = perLocale((key) => {
  const [locale, currency] = key.split(' ') as [string, string];
  const names = (['narrowSymbol', 'symbol', 'code', 'name'] as const).flatMap((currencyDisplay) => {
    const format = new Intl.NumberFormat(locale, {
      style: 'currency',
      currency,
      currencyDisplay,
      minimumFractionDigits: 0,
    });
    // Enough amounts to meet each plural form of the name.
    return [0, 1, 2, 3, 5, 11, 100, 1e6, 1.5].map(
      (amount) => format.formatToParts(amount).find((part) => part.type === 'currency')?.value ?? '',
    );
  });
  // People also write US$ where $ alone is enough, and "dollars" for "US dollars".
  names.push(currency.slice(0, 2) + names[0], ...(names.join().match(/\p{L}{4,}/gu) ?? []));
  const unit = `${anyOf(names.map((name) => foldIn(name, locale)))}(?:\\.(?!\\d))?`;
  // The dot of Rs.50 may end the abbreviation or start the number, so that is left to be refused.
  return new RegExp(`^([(+-]?) ?${unit}(?!(?<=\\p{L})\\.) ?| ?${unit}(?=\\)?$)`, 'gu');
});

/** Reads folded text as an amount of `currency`, with or without its symbol. */
export function readAmount(text: string, locale: string, currency: string): number | Refusal {
  const bare = text
    .replace(unitPattern(`${locale} ${currency}`), '$1')
    // Accountants put a loss in brackets, and price tags write 5,- for a round amount.
    .replace(/^\((.*)\)$/, '-$1')
    .replace(/(?<=\d)[.,]--?$/, '');
  const value = readTypedNumber(bare, locale, 1234.5);
  if (value !== NOT_A_NUMBER || !/\d/.test(bare) || !/\p{Sc}|\b[a-z]{3}\b/u.test(bare)) return value;
  const example = (25).toLocaleString(locale, { style: 'currency', currency, minimumFractionDigits: 0 });
  return showing('currency', 'Check the currency. Write the amount', example);
}

/** Twelve and a half euros are `12.50`. */
export function writeAmount(
  value: unknown,
  locale: string | undefined,
  currency: string,
): string | undefined {
  const text = writeTypedNumber(value, locale);
  const cents = new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions()
    .minimumFractionDigits;
  return cents === 2 && /\.\d$/.test(`${value}`) && text ? `${text}0` : text;
}
