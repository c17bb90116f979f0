import { normalizer } from '../../core/contracts/normalizer.js';
import { composed } from '../../core/values/accents.js';
import { withoutHidden } from '../../text/hidden.js';
import { foldWidth } from '../../text/width.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.now.plain': NoParams;
  }
  interface OptionalCodes {
    'string.now.plain': true;
  }
}

// Only where the postcode is the whole text: in a sentence, its mark 〒 and the dash of a range are meant.
const JAPANESE_POSTCODE = /^( *)(?:〒 *)?(\d{3})(\p{Pd}?)(?=\d{4}\s*$)/u;

// Composing would replace the older forms of kanji, which people have in their names.
const NO_OLD_KANJI = /[^\uf900-\ufaff\u{2f800}-\u{2fa1f}]+/gu;

function toPlain(text: string): string {
  if (!/[^ -~\n]/.test(text)) return text;
  // Dropping a tab or an odd line break would run two words together.
  // `replace` would slow down sharply past a few hundred thousand of them.
  const spaced = text
    .split(/[\v\f\x85\u2028\u2029]/)
    .join('\n')
    .split(/(?! )[\t\p{Zs}]/u)
    .join(' ');
  // A Japanese keyboard gives a long-vowel mark or a minus for the hyphen key.
  return foldWidth(withoutHidden(spaced))
    .replace(NO_OLD_KANJI, composed)
    .replace(/(?<=\d)[\u2010\u2011\u2212\u30fc](?=\d)/g, '-')
    .replace(
      JAPANESE_POSTCODE,
      (_, space: string, area: string, dash: string) => space + area + (dash && '-'),
    );
}

/**
 * Composes accents, folds full-width forms and odd spaces, and drops hidden and control characters.
 * Line breaks stay, and so do the joiners that scripts and emoji need. Lossy.
 */
export const plainText = normalizer({
  code: 'string.now.plain',
  lossy: 'lossy',
  text: 'Replaced unusual characters with plain ones, and removed hidden ones.',
  apply: (value) => (typeof value === 'string' ? toPlain(value) : value),
});
