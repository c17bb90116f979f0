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

const isKnown = perLocale((locale) => {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
});

/** `Intl` would fall back to the machine's locale, and then server and browser could disagree. */
export function assertLocale(locale: string | undefined): void {
  if (locale !== undefined && !isKnown(locale)) {
    throw new RangeError(`Unknown locale "${locale}". Use a tag such as "en-GB" or "de".`);
  }
}
