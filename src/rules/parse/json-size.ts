import type { Limits } from '../../core/policy/limits.js';

/**
 * The limit of depth or items that JSON text is past, found before `JSON.parse` builds it all. It
 * may count too few items, never too many, and leaves the syntax to the parser.
 */
export function exceededByJson(text: string, limits: Limits): keyof Limits | undefined {
  let depth = 0;
  let commas = 0;
  let isQuoted = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') isQuoted = !isQuoted;
    else if (isQuoted) index += character === '\\' ? 1 : 0;
    else if (character === ']' || character === '}') depth--;
    else if ((character === '[' || character === '{') && ++depth > limits.depth) return 'depth';
    else if (character === ',' && depth > 0 && ++commas >= limits.items) return 'items';
  }
  return undefined;
}
