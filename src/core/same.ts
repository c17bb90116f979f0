import { FieldPath } from './path.js';
import { typeOf, type PlainObject } from './values.js';

/** Compares arrays, plain objects, dates and paths by content, and anything else by identity. */
export function isSame(a: unknown, b: unknown, compared?: Map<unknown, unknown>): boolean {
  if (a === b || Object.is(a, b)) return true;
  const type = typeOf(a);
  if (type !== typeOf(b)) return false;
  if (type === 'date') return Object.is(+(a as Date), +(b as Date));
  if (type !== 'array' && type !== 'object' && !(a instanceof FieldPath)) return false;

  // A pair met again is a cycle, or was equal the first time.
  const pairs = compared ?? new Map();
  if (pairs.get(a) === b) return true;
  pairs.set(a, b);

  const left = a as PlainObject;
  const right = b as PlainObject;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    (type !== 'array' || left.length === right.length) &&
    keys.every((key) => Object.hasOwn(right, key) && isSame(left[key], right[key], pairs))
  );
}
