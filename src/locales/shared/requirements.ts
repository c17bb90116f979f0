import { fileKinds } from '../../core/messages/file-kinds.js';
import { DAY_MS, type Format } from '../../core/messages/format.js';
import { numbersLocale, wordsLocale } from '../../core/messages/locale.js';
import type { MessageParams } from '../../core/messages/messages.js';

// Prints the requirements that `Format` has no method for, the same way in every pack.

/** The first and last days that scan finds unremarkable. */
export const EPOCH = '1970-01-01';
export const FAR_FUTURE = '2100-01-01';

const MOST_LISTED = 10;

/** Whether a message can name all of `values` and stay readable. */
export const isListable = (values: readonly string[]): boolean =>
  values.length > 0 && values.length <= MOST_LISTED;

/** The name of a day of the week, where 0 is Sunday. */
export const weekdayName = (day: number, { locale }: Format): string =>
  // 4 January 1970 was a Sunday.
  new Date((3 + day) * DAY_MS).toLocaleString(wordsLocale(locale), { timeZone: 'UTC', weekday: 'long' });

export const monthAndYear = (date: string, { locale }: Format): string =>
  new Date(date).toLocaleString(wordsLocale(locale), {
    timeZone: 'UTC',
    calendar: 'gregory',
    month: 'long',
    year: 'numeric',
  });

export const fileSize = ({ size, unit }: MessageParams['file.too.large'], { locale }: Format): string =>
  size.toLocaleString(numbersLocale(locale), {
    style: 'unit',
    unit,
    unitDisplay: unit === 'byte' ? 'long' : 'short',
  });

/** The accepted types as alternatives, with a word from `families` in place of `image/*` and the like. */
export const fileTypes = (
  types: readonly string[],
  families: Readonly<Record<string, string>>,
  format: Format,
): string => format.list(fileKinds(types, families), 'or');
