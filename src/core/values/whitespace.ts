// Whitespace, and the invisible marks that come along with pasted text. Joiners are not
// among them: they belong to emoji and to Persian and Indic words.
const SPACE = /[\s\x85\u061c\u180e\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/;

export function isSpaceAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code === 32 || ((code < 32 || code > 126) && SPACE.test(text.charAt(index)));
}

/** Loops, because a pattern anchored at the end takes quadratic time on inner runs of spaces. */
export function trimSpace(text: string, side: 'start' | 'end' | 'both' = 'both'): string {
  let start = 0;
  let end = text.length;
  if (side !== 'end') while (start < end && isSpaceAt(text, start)) start++;
  if (side !== 'start') while (start < end && isSpaceAt(text, end - 1)) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

// Anything but whitespace, controls, what Unicode says to draw as nothing, and the empty Braille cell.
const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

const isVisibleAscii = (code: number): boolean => code > 32 && code < 127;

/** Has nothing to see. In a secret, every character counts. */
export function isBlank(value: unknown, secret?: boolean): boolean {
  if (typeof value !== 'string') return value === undefined || value === null;
  if (!value || secret) return !value;
  return (
    !isVisibleAscii(value.charCodeAt(0)) &&
    !isVisibleAscii(value.charCodeAt(value.length - 1)) &&
    !VISIBLE.test(value)
  );
}
