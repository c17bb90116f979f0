// Each step of `Intl.Segmenter` can cost the length of its whole text, so it only sees a window.
const WINDOW = 64;

let segmenter: Intl.Segmenter | undefined;

// For Firefox before 125, which has no `Intl.Segmenter`: a flag, or a character with its marks, skin
// tones, tags, Hangul vowels and finals, and whatever a joiner or an Indic virama binds to it.
const ROUGH_GRAPHEME =
  /\r\n|\p{Cc}|(?:\p{RI}{2}|.)(?:[\u094d\u09cd]\p{Lo}|\u200d\p{ExtPict}|[\p{M}\p{Gr_Ext}\p{EMod}\u200d\u1160-\u11ff])*/suy;

/** Latin, Greek, Cyrillic and Han characters, which never join each other. CR joins LF. */
function isPlainAt(text: string, index: number): boolean {
  if (index >= text.length) return true;
  const code = text.charCodeAt(index);
  if (code < 0x300) return code !== 13;
  return (code >= 0x370 && code < 0x483) || (code >= 0x4e00 && code < 0xa000);
}

/** Whether the code unit at `index` is a whole grapheme, given that one begins there. */
const standsAlone = (text: string, index: number): boolean =>
  isPlainAt(text, index) && isPlainAt(text, index + 1);

/** One or more whole graphemes, the first of which begins at `start`. */
function graphemesAt(text: string, start: number): string[] {
  if (!Intl.Segmenter) {
    ROUGH_GRAPHEME.lastIndex = start;
    return [ROUGH_GRAPHEME.exec(text)![0]];
  }
  segmenter ??= new Intl.Segmenter('en');
  const found: string[] = [];
  for (let size = WINDOW; !found.length; size *= 2) {
    const end = start + size + (text.codePointAt(start + size - 1)! > 0xffff ? 1 : 0);
    for (const { segment, index } of segmenter.segment(text.slice(start, end))) {
      const mayBeCut = end < text.length && start + index + segment.length === end;
      if (mayBeCut || index >= WINDOW) break;
      found.push(segment);
    }
  }
  return found;
}

/**
 * How many characters a person would count, or `limit` if there are more. `visit` sees each one.
 * Plain text is counted without allocating.
 */
export function countGraphemes(text: string, limit: number, visit?: (grapheme: string) => void): number {
  // Most text begins with a run of Latin letters, each of which is a grapheme if the next is one too.
  let plain = 0;
  if (!visit) while (plain <= limit && plain < text.length && isPlainAt(text, plain)) plain++;
  if (plain > limit || plain === text.length) return Math.min(plain, limit);
  let count = Math.max(plain - 1, 0);
  for (let start = count; start < text.length && count < limit;) {
    if (standsAlone(text, start)) {
      visit?.(text.charAt(start));
      start++;
      count++;
      continue;
    }
    for (const grapheme of graphemesAt(text, start)) {
      visit?.(grapheme);
      start += grapheme.length;
      count++;
    }
  }
  return Math.min(count, limit);
}

/** Splits text into the characters that a person sees. CR and LF stay apart, so either can be trimmed. */
export function graphemes(text: string): string[] {
  const parts: string[] = [];
  countGraphemes(text, Infinity, (part) => (part === '\r\n' ? parts.push('\r', '\n') : parts.push(part)));
  return parts;
}
