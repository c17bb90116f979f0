import { wordsLocale } from '../../core/messages/locale.js';
import { foldIn } from './fold.js';

// Each code is followed by what people write for it and `Intl` does not, or not in every runtime.
// A sign in capitals is not an `ABBREVIATION`.
const EVERYDAY_SIGNS =
  'AED dh dhs درهم,ALL lek lekë,AMD դր,BDT tk,BYN br руб р,CAD c$ can$,CHF fr sfr,CNY 元 块 RMB,CZK kc,EGP LE جنيه,' +
  'EUR euro евро,HKD 元,ILS NIS ש"ח ש״ח,INR rs re ₨ रु रू रुपये,JPY YEN,KGS сом,KRW 원 WON,KZT тг,MKD ден,MXN MN,NGN N,NPR रु रू नेरू,' +
  "PEN s/,PHP P,PKR ₨,PLN zl,RUB руб р p,SAR SR ريال ﷼,SGD s$,THB บ บาท,TRY TL,TWD 元 NT NTD,UAH грн,USD 美元 ドル 달러 долл,UZS so'm soʻm сум,VND đ d vnđ";

// People end these with a dot: Rs, kr, रु, S/. Not so a word, a symbol, or capitals such as USD and RM.
const ABBREVIATION = /\.$|^(?:\P{M}\p{M}*){0,2}(?![A-Z])[\p{L}/₨]\p{M}*$/u;

const namesIn = (locale: string, currency: string): string[] =>
  (['narrowSymbol', 'symbol', 'name'] as const).flatMap((currencyDisplay) => {
    const format = new Intl.NumberFormat(wordsLocale(locale), {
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

/**
 * The folded signs and names of a currency: in the locale, in English and in the currency's own country.
 * An abbreviation comes both with and without its dot.
 */
export function signsOf(currency: string, locale: string): string[] {
  const country = currency.slice(0, 2);
  const home = new Intl.Locale(`und-${country}`).maximize().baseName.replace(/-\w{4}/, '');
  const names = [locale, 'en', home].flatMap((tag) => namesIn(tag, currency));
  const everyday = EVERYDAY_SIGNS.split(',').find((row) => row.startsWith(currency)) ?? currency;
  return [
    ...names,
    ...everyday.split(' '),
    // People also write US$ where $ alone is enough, and "dollars" for "US dollars".
    country + names[0],
    ...(names.join().match(/[\p{L}\p{M}]{4,}/gu) ?? []),
  ].flatMap((name) => {
    const sign = foldIn(name, locale).replace(/\.$/, '');
    return ABBREVIATION.test(name) ? [sign, `${sign}.`] : sign;
  });
}
