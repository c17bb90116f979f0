import { numbersLocale, perLocale, wordsLocale } from './locale.js';

/** Prints the parts of a message in the current locale. */
export interface Format {
  readonly locale: string;
  number(value: number | bigint | string): string;
  /** A day without a time prints as that calendar day; any other moment prints in UTC. */
  date(value: Date | string | number): string;
  list(items: readonly string[], joiner?: 'and' | 'or'): string;
  /** Picks the form for `count` and puts the number where `#` stands. */
  plural(count: number, forms: Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }): string;
}

export const DAY_MS = 86_400_000;

export const formatFor = perLocale((locale): Format => {
  const numbers = new Intl.NumberFormat(numbersLocale(locale), { maximumFractionDigits: 20 });
  const plurals = new Intl.PluralRules([locale, 'en']);
  const number: Format['number'] = (value) => numbers.format(value as number);
  return {
    locale,
    number,
    date(value) {
      const date = new Date(value);
      return date.toLocaleString(wordsLocale(locale), {
        timeZone: 'UTC',
        calendar: 'gregory',
        dateStyle: 'long',
        timeStyle: +date % DAY_MS ? 'long' : undefined,
      });
    },
    list: (items, joiner) =>
      new Intl.ListFormat(wordsLocale(locale), {
        type: joiner === 'or' ? 'disjunction' : 'conjunction',
      }).format(items),
    plural: (count, forms) => (forms[plurals.select(count)] ?? forms.other).replace('#', number(count)),
  };
});

/** English only: "1 character", "8 characters". */
export function counted(format: Format, count: number, noun: string): string {
  return `${format.number(count)} ${noun}${count === 1 ? '' : 's'}`;
}
