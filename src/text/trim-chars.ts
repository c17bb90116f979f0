import { isSpaceAt, trimSpace } from '../core/whitespace.js';
import { graphemes } from './graphemes.js';
import { matchersFor, type Chars, type Matcher } from './matcher.js';
import { toText } from './to-text.js';

/** Where and how `trimChars` trims. */
export interface TrimOptions {
  /** Default `both`. */
  readonly side?: 'start' | 'end' | 'both';
  /** Default `true`. */
  readonly caseSensitive?: boolean;
  /** `false` removes one match at most from each side, for each token. Default `true`. */
  readonly repeat?: boolean;
}

const matchSpace: Matcher = (parts, index, backwards) =>
  isSpaceAt(parts[backwards ? index - 1 : index] ?? '', 0) ? 1 : 0;

/**
 * Trims whitespace, or `chars`: a string is a set of characters, and an array is tokens, each
 * trimmed in turn. Anything that is not text is converted first.
 */
export function trimChars(text: unknown, chars?: Chars, options?: TrimOptions): string;
/** As the callback of `map`, trims whitespace. */
export function trimChars(text: unknown, index: number, list?: readonly unknown[]): string;
export function trimChars(value: unknown, chars?: unknown, options?: object): string {
  const { side, caseSensitive, repeat = true }: TrimOptions = options ?? {};
  const text = toText(value);
  const given = matchersFor(chars, caseSensitive);
  if (!given && repeat) return trimSpace(text, side);

  const parts = given ? graphemes(text) : [...text];
  let start = 0;
  let end = parts.length;
  for (const backwards of side === 'start' ? [false] : side === 'end' ? [true] : [false, true]) {
    for (const match of given ?? [matchSpace]) {
      do {
        const length = match(parts, backwards ? end : start, backwards);
        if (!length || length > end - start) break;
        if (backwards) end -= length;
        else start += length;
      } while (repeat);
    }
  }
  return parts.slice(start, end).join('');
}
