import { perLocale } from '../../core/messages/locale.js';
import { localeFact } from './locale-fact.js';
import { DAY_PATTERNS, USUAL_PATTERN } from './locale-tables.js';

/** How the locale writes a day in digits, such as `D.MM.Y г.` */
export const dayPatternOf = perLocale((locale) => localeFact(DAY_PATTERNS, locale) ?? USUAL_PATTERN);

export function writeDay(day: Date, locale: string): string {
  const fields = [day.getUTCDate(), day.getUTCMonth() + 1, day.getUTCFullYear()];
  return dayPatternOf(locale).replace(/D+|M+|Y/g, (field) =>
    `${fields['DMY'.indexOf(field[0]!)]}`.padStart(field.length, '0'),
  );
}
