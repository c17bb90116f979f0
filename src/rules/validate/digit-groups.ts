import { isSpaceAt } from '../../core/values/whitespace.js';
import { foldWidth } from '../../text/width.js';

const MAX_TYPED = 100;

// A Japanese keyboard gives U+30FC for the hyphen key.
const DASH = /[\p{Pd}\u2212\u30fc]/u;

/**
 * A phone, card or account number without the spaces and dashes between its groups, and with
 * full-width characters made plain. Text far too long to be one comes back empty.
 */
export function ungroup(text: string): string {
  if (text.length > MAX_TYPED) return '';
  return foldWidth(text).replace(/\W/g, (character) =>
    isSpaceAt(character, 0) || DASH.test(character) ? '' : character,
  );
}
