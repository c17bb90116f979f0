import { factOf, type Table } from '../../core/messages/packed.js';

/** The table's fact for a locale, or else for the nearest shorter tag: `de-CH`, then `de`. */
export function localeFact(table: Table, locale: string): string | undefined {
  for (let tag = new Intl.Locale(locale).baseName; tag; tag = tag.replace(/-?\w+$/, '')) {
    const fact = factOf(table, tag);
    if (fact !== undefined) return fact;
  }
}
