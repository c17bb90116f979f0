import { isSpaceAt, trimSpace } from '../core/values/whitespace.js';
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
  const settings: TrimOptions = options ?? {};
  const text = toText(value);
  const given = matchersFor(chars, settings.caseSensitive);
  if (given) return trimMatches(graphemes(text), given, settings);
  return settings.repeat === false
    ? trimMatches([...text], [matchSpace], settings)
    : trimSpace(text, settings.side);
}

/**
 * As `trimChars`, but whitespace does not shield what is behind it. A pipeline trims whitespace
 * afterwards, and `- -a` would leave `-a` for a second pass to change.
 */
export function trimCharsPastSpace(text: string, chars?: Chars, options: TrimOptions = {}): string {
  const given = matchersFor(chars, options.caseSensitive);
  return given
    ? trimMatches(graphemes(text), given.map(pastSpace), options)
    : trimChars(text, chars, options);
}

const pastSpace =
  (match: Matcher): Matcher =>
  (parts, index, backwards) => {
    for (let skipped = 0; ; skipped++) {
      const at = backwards ? index - skipped : index + skipped;
      const length = match(parts, at, backwards);
      if (length) return skipped + length;
      if (!matchSpace(parts, at, backwards)) return 0;
    }
  };

function trimMatches(
  parts: readonly string[],
  matchers: readonly Matcher[],
  { side, repeat = true }: TrimOptions,
): string {
  let start = 0;
  let end = parts.length;
  for (const backwards of side === 'start' ? [false] : side === 'end' ? [true] : [false, true]) {
    for (const match of matchers) {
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
