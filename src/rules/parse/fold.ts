import { trimSpace } from '../../core/values/whitespace.js';
import { foldWidth } from '../../text/width.js';

// Unicode keeps each script's digits together from 0 to 9, so a digit's place in its run is its value.
function digitValue(digit: string): string {
  let place = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - place - 1))) place++;
  return `${place % 10}`;
}

/**
 * One spelling for text that looks or means the same: lower case, ASCII digits, plain spaces, hyphens
 * and apostrophes, and no invisible marks.
 */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^!-~]/.test(lower)) return lower;
  return foldWidth(trimSpace(lower))
    .replace(/\p{Cf}/gu, '')
    .replace(/(?!\d)\p{Nd}/gu, digitValue)
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, '-')
    .replace(/[‘’ʼ´`]/g, "'")
    .replace(/\s+/g, ' ');
}

const HAN_DIGITS = '〇一二三四五六七八九';

/** Also reads the one set of digits that Unicode files as letters, if the locale asks for it. */
export const foldIn = (text: string, locale: string): string =>
  fold(
    /-nu-hanidec/i.test(locale)
      ? [...HAN_DIGITS].reduce((all, digit, value) => all.replaceAll(digit, `${value}`), text)
      : text,
  );

/** Folds a number. A tab or line break between digits parts two pasted cells, and must not become a space that groups them. */
export const foldNumber = (text: string, locale: string): string =>
  foldIn(text.replace(/(\p{Nd})[\t\n\r]+(?=\p{Nd})/gu, '$1|'), locale);

/** The source of a pattern for the longest of `words`. It never stops in the middle of a number. */
export function anyOf(words: Iterable<string>): string {
  const patterns = [...new Set(words)]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/\d$/, '$&(?!\\d)'));
  return `(?:${patterns.join('|')})`;
}
