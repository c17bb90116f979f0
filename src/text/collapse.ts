import { isSpaceAt } from '../core/values/whitespace.js';

// To `\s`, the zero-width U+FEFF is whitespace and the line break U+0085 is not.
const VISIBLE_GAP = /[^\S\ufeff]|\x85/;

/**
 * Turns each run of whitespace between two other characters into one space. The edges stay, and so
 * does a run of nothing but invisible marks, since a space there would split a word.
 */
export function collapseInnerSpace(text: string): string {
  const words: string[] = [];
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const start = index;
    while (isSpaceAt(text, index)) index++;
    if (start === 0 || start === index || index === text.length) continue;
    const run = text.slice(start, index);
    if (run !== ' ' && VISIBLE_GAP.test(run)) {
      words.push(text.slice(copied, start));
      copied = index;
    }
  }
  words.push(text.slice(copied));
  return words.join(' ');
}
