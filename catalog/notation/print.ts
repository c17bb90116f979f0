import type { Source } from '../entry.js';

const UNSEEN = /['\\]|(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{DI}]/gu;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', "'": "\\'", '\\': '\\\\' };
const MOST_CHARACTERS = 120;
const MOST_ITEMS = 12;
const MOST_VALUES = 40;
const MOST_LEVELS = 6;

function escape(character: string): string {
  const hex = character.codePointAt(0)!.toString(16).padStart(4, '0');
  return ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`);
}

/** Text as a literal, with every invisible character escaped. */
export const quote = (text: string): Source => `'${text.replace(UNSEEN, escape)}'`;

/** A file as a literal with its name, type and size, which is all that a rule looks at. */
export const printFile = ({ name, size, type }: File): Source =>
  `new File([new Uint8Array(${size})], ${quote(name)}, { type: ${quote(type)} })`;

const more = (count: number): string => `… ${count.toLocaleString('en')} more`;

function shorten(text: string, wrap = (part: string) => part): string {
  const extra = text.length - MOST_CHARACTERS;
  return extra > 0 ? `${wrap(text.slice(0, MOST_CHARACTERS))} ${more(extra)}` : wrap(text);
}

function printDate(date: Date): string {
  return Number.isNaN(+date)
    ? 'new Date(NaN)'
    : `new Date('${date.toISOString().replace('T00:00:00.000Z', '')}')`;
}

/** A value as it would be written, cut short when it is large. */
export function printValue(root: unknown): string {
  let budget = MOST_VALUES;

  function listed(count: number, printAt: (index: number) => string): string {
    const parts: string[] = [];
    while (parts.length < Math.min(count, MOST_ITEMS) && budget-- > 0) parts.push(printAt(parts.length));
    return [...parts, ...(parts.length < count ? [more(count - parts.length)] : [])].join(', ');
  }

  function print(value: unknown, parents: readonly unknown[]): string {
    if (typeof value === 'string') return shorten(value, quote);
    if (typeof value === 'bigint') return shorten(`${value}n`);
    if (typeof value === 'function') return '[Function]';
    if (typeof value !== 'object' || !value) return Object.is(value, -0) ? '-0' : String(value);
    if (parents.includes(value)) return '[Circular]';
    if (value instanceof Date) return printDate(value);
    if (value instanceof File) return printFile(value);
    if (value instanceof RegExp) return String(value);
    if (value instanceof URL) return `new URL(${quote(value.href)})`;
    if (value instanceof Uint8Array) return `new Uint8Array(${value.length})`;
    if (parents.length === MOST_LEVELS) return '…';

    const inner = (item: unknown): string => print(item, [...parents, value]);
    if (value instanceof Map) return `new Map(${inner([...value])})`;
    if (value instanceof Set) return `new Set(${inner([...value])})`;
    if (Array.isArray(value)) {
      const lastIsHole = value.length > 0 && !(value.length - 1 in value);
      return `[${listed(value.length, (index) => (index in value ? inner(value[index]) : ''))}${lastIsHole ? ',' : ''}]`;
    }
    const entries = Object.entries(value);
    const printEntry = (index: number): string => {
      const [key, item] = entries[index]!;
      return `${/^(?:[a-z_$][\w$]*|\d+)$/i.test(key) ? key : quote(key)}: ${inner(item)}`;
    };
    return entries.length ? `{ ${listed(entries.length, printEntry)} }` : '{}';
  }

  return print(root, []);
}
