import { isSpaceAt } from '../core/whitespace.js';

/** Turns each run of whitespace between two other characters into one space. The edges stay. */
export function collapseInnerSpace(text: string): string {
  let collapsed = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const start = index;
    while (isSpaceAt(text, index)) index++;
    const isInner = start > 0 && start < index && index < text.length;
    if (isInner && text.slice(start, index) !== ' ') {
      collapsed += `${text.slice(copied, start)} `;
      copied = index;
    }
  }
  return collapsed + text.slice(copied);
}
