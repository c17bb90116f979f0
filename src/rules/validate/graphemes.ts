// Each step of a segment iterator can cost the length of its whole text, so it gets a little at a time.
const CHUNK = 128;

let segmenter: Intl.Segmenter | undefined;

/** Latin, Greek, Cyrillic and Han characters, which never join each other. CR joins LF. */
function isPlain(code: number): boolean {
  if (code < 0x300) return code !== 13;
  return (code >= 0x370 && code < 0x483) || (code >= 0x4e00 && code < 0xa000);
}

/** How many characters a person would count, or `limit` if there are more. */
export function countGraphemes(text: string, limit: number): number {
  const enough = Math.min(text.length, limit);
  let plain = 0;
  while (plain < enough && isPlain(text.charCodeAt(plain))) plain++;
  // The last plain character may be the base of what follows it.
  return plain === enough ? plain : countFrom(text, Math.max(plain - 1, 0), limit);
}

/** Every code unit before `start` is one grapheme, and another begins there. */
function countFrom(text: string, start: number, limit: number): number {
  segmenter ??= new Intl.Segmenter('en');
  let count = start + 1;
  let size = CHUNK;
  while (count < limit) {
    let end = start + size;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    let last = 0;
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      last = index;
      if (index && (++count === limit || index > CHUNK)) break;
    }
    if (end >= text.length && last <= CHUNK) break;
    // The last grapheme may go on past the chunk, so the next chunk begins with it.
    start += last;
    size = last ? CHUNK : size * 2;
  }
  return count;
}
