import { FieldPath } from '../results/path.js';
import { asTyped, type Spelling } from './accents.js';
import { typeOf, type PlainObject } from './values.js';

/**
 * Compares arrays, plain objects, dates and paths by content, and anything else by identity.
 * It does not recurse, so any depth and any cycle is fine. Text is compared as `spell` gives it.
 */
export function isSame(first: unknown, second: unknown, spell = asTyped): boolean {
  if (first === second || typeof first !== 'object')
    return first === second || Object.is(spell(first), spell(second));
  const pairs: [PlainObject, PlainObject][] = [];
  if (!mayMatch(first, second, pairs, spell)) return false;

  let compared: Map<unknown, Set<unknown>> | undefined;
  for (const [a, b] of pairs) {
    // Only a long walk can be a cycle, so a short one keeps no record.
    if (pairs.length > 50) {
      const partners = (compared ??= new Map()).get(a) ?? new Set();
      if (partners.has(b)) continue;
      compared.set(a, partners.add(b));
    }
    const keys = Object.keys(a);
    if (!keys.every((key) => Object.hasOwn(b, key) && mayMatch(a[key], b[key], pairs, spell))) return false;
    if (keys.length !== Object.keys(b).length) return false;
  }
  return true;
}

/** Compares what it can at once, and leaves the contents of containers in `pairs`. */
function mayMatch(a: unknown, b: unknown, pairs: unknown[], spell: Spelling): boolean {
  if (a === b || Object.is(spell(a), spell(b))) return true;
  const type = typeOf(a);
  if (type !== typeOf(b)) return false;
  if (type === 'date') return Object.is(+(a as Date), +(b as Date));
  const isAlike = type === 'array' ? (a as unknown[]).length === (b as unknown[]).length : type === 'object';
  return (isAlike || (a instanceof FieldPath && b instanceof FieldPath)) && pairs.push([a, b]) > 0;
}

/** The same options, in whatever order they were ticked. */
export const hasSameOptions = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((option) => b.includes(option));
