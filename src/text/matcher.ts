import { graphemes } from './graphemes.js';
import { toText } from './to-text.js';

/** A string is a set of characters. An array is a list of tokens, each matched whole. */
export type Chars = string | readonly string[];

/** How many of `parts` match, reading forwards from `index`, or backwards from just before it. */
export type Matcher = (parts: readonly string[], index: number, backwards?: boolean) => number;

/** One matcher for a set, one for each token, and `undefined` for anything else, such as `map`'s index. */
export function matchersFor(chars: unknown, caseSensitive = true): Matcher[] | undefined {
  // Folding one grapheme at a time keeps positions right where a case has another length (İ, ß).
  const fold = (part = ''): string => {
    const cased = caseSensitive ? part : part.toLowerCase().toUpperCase();
    // Composing takes quadratic time on a pile of accents, which no real character is.
    return cased.length > 32 ? cased : cased.normalize();
  };

  if (typeof chars === 'string') {
    const set = new Set(graphemes(chars).map(fold));
    return [(parts, index, backwards) => (set.has(fold(parts[backwards ? index - 1 : index])) ? 1 : 0)];
  }
  if (!Array.isArray(chars)) return undefined;
  return chars.map((token): Matcher => {
    const wanted = graphemes(toText(token)).map(fold);
    return (parts, index, backwards) => {
      const first = backwards ? index - wanted.length : index;
      return wanted.every((part, offset) => part === fold(parts[first + offset])) ? wanted.length : 0;
    };
  });
}
