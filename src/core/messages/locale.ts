import { LANGUAGES } from './languages.js';
import { factOf } from './packed.js';

/** Remembers what `build` gives for each locale, since `Intl` objects are slow to make. */
export function perLocale<T>(build: (locale: string) => T): (locale: string) => T {
  const built = new Map<string, T>();
  return (locale) => {
    let value = built.get(locale);
    if (value === undefined) {
      // A server may take its tags from requests, so the cache must not grow for ever.
      if (built.size > 200) built.clear();
      built.set(locale, (value = build(locale)));
    }
    return value;
  };
}

/** The language of a tag in today's spelling: `he` for `iw-IL`. Throws for a malformed tag. */
export const languageOf = (locale: string): string => new Intl.Locale(locale).language;

/** A locale that every runtime has and that writes numbers much as this one does. Empty for an unknown tag. */
export const modelOf = perLocale((locale) => {
  try {
    return factOf(LANGUAGES, languageOf(locale)) ?? '';
  } catch {
    return '';
  }
});

/** We have no facts about an unknown locale, and guessing at them would misread numbers. */
export function assertLocale(locale: string | undefined): void {
  if (locale !== undefined && !modelOf(locale)) {
    throw new RangeError(`Unknown locale "${locale}". Use a tag such as "en-GB" or "de".`);
  }
}

/**
 * The tag to give `Intl` for words: English if this runtime lacks the locale, as `Intl` would take the
 * machine's. Chromium also claims some, such as `az`, for which it only has placeholders like M01.
 */
export const wordsLocale = perLocale((locale) =>
  locale !== 'en' &&
  Intl.NumberFormat.supportedLocalesOf(locale)[0] &&
  !/^M\d/.test(new Date(1e9).toLocaleString(locale, { month: 'long' }))
    ? locale
    : 'en',
);

/** The tag to give `Intl` for numbers, which keeps the decimal mark if this runtime lacks the locale. */
export const numbersLocale = (locale: string): string =>
  wordsLocale(locale) === locale ? locale : modelOf(locale);

/** Stands for a locale where text is in HTML's spelling, as in a number box. It outranks a parser's own `locale`. */
export const HTML_SPELLING = 'und';
