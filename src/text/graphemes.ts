import { perLocale } from '../core/locale.js';

const segmenterFor = perLocale((locale) => new Intl.Segmenter(locale));

/** Splits text into the characters that a person sees. CR and LF stay apart, so either can be trimmed. */
export function graphemes(text: string): string[] {
  const parts: string[] = [];
  for (let start = 0; start < text.length;) {
    // Nothing below the combining marks joins its neighbour.
    const isPlain = text.charCodeAt(start) < 0x300 && !(text.charCodeAt(start + 1) >= 0x300);
    for (const part of isPlain ? [text.charAt(start)] : graphemesAt(text, start)) {
      if (part === '\r\n') parts.push('\r', '\n');
      else parts.push(part);
      start += part.length;
    }
  }
  return parts;
}

/** The next few graphemes. Each step of `Intl.Segmenter` can cost the whole text, so it only sees a window. */
function graphemesAt(text: string, start: number): string[] {
  for (let size = 64; ; size *= 2) {
    const end = start + size + (text.codePointAt(start + size - 1)! > 0xffff ? 1 : 0);
    const found: string[] = [];
    for (const { segment, index } of segmenterFor('en').segment(text.slice(start, end))) {
      // The window may have cut its last grapheme short.
      const isCut = end < text.length && start + index + segment.length === end;
      if (isCut || index >= 64) break;
      found.push(segment);
    }
    if (found.length) return found;
  }
}
