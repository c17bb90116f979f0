import { trimSpace } from '../core/values/whitespace.js';
import { collapseInnerSpace } from './collapse.js';
import { graphemes } from './graphemes.js';
import { matchersFor, type Chars, type Matcher } from './matcher.js';
import { toText } from './to-text.js';

/**
 * Trims, and turns each run of whitespace or `separators` into one space. A string of separators
 * is a set of characters; of an array's tokens, the longest that matches is taken.
 */
export function fullTrim(text: unknown, separators?: Chars): string;
/** As the callback of `map`, looks only at whitespace. */
export function fullTrim(text: unknown, index: number): string;
export function fullTrim(value: unknown, separators?: unknown): string {
  const text = toText(value);
  const matchers = matchersFor(separators);
  return collapseInnerSpace(trimSpace(matchers ? spaceOut(text, matchers) : text));
}

function spaceOut(text: string, matchers: readonly Matcher[]): string {
  const parts = graphemes(text);
  let spaced = '';
  for (let index = 0; index < parts.length;) {
    const length = matchers.reduce((longest, match) => Math.max(longest, match(parts, index)), 0);
    spaced += length ? ' ' : parts[index];
    index += length || 1;
  }
  return spaced;
}
