import type { Printed } from './report.js';

const MOST_CHARACTERS = 160;

/** It may run on any value of a custom field, and never throws. */
export function toText(value: unknown): string {
  try {
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value !== 'object' || !value) return String(value);
    if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
    const simple = simplify('', value);
    return simple === value || typeof simple !== 'string' ? JSON.stringify(value, simplify) : simple;
  } catch {
    return '(cannot be printed)';
  }
}

/** Stands in for what JSON refuses, or would print as `{}`. */
function simplify(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}n`;
  if (value instanceof Map || value instanceof Set) return [...value];
  const isFile = Object.prototype.toString.call(value) === '[object File]';
  return isFile ? `${(value as File).name} (${(value as File).size} bytes)` : value;
}

/** Never between the halves of a surrogate pair, which a server could not encode. */
const startOf = (text: string): string => text.slice(0, MOST_CHARACTERS).replace(/[\ud800-\udbff]$/, '');

export const cut = (text: string): string => (text.length > MOST_CHARACTERS ? `${startOf(text)}…` : text);

export function print(value: unknown): Printed {
  if (value === undefined) return { instead: 'nothing' };
  const text = toText(value);
  const isCut = text.length > MOST_CHARACTERS;
  const kept = isCut ? startOf(text) : text;
  return { text: kept, isString: typeof value === 'string', isCut };
}
