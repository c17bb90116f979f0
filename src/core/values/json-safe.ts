import { setOwn, typeOf, type PlainObject } from './values.js';

/** As deep as a walk goes, which is well past the default limit and well short of a stack overflow. */
export const MAX_DEPTH = 500;

/** A shallow copy that keeps holes, and is quick however long a sparse array claims to be. */
export function copyOf(container: PlainObject): PlainObject {
  if (!Array.isArray(container)) return { ...container };
  const copy = container.includes(undefined)
    ? Object.assign(new Array(container.length), container)
    : container.slice();
  return copy as unknown as PlainObject;
}

/** The same value, or a copy with a sentinel for whatever `JSON.stringify` would throw on, bigints aside. */
export function jsonSafe(value: unknown, seen = new Map<unknown, unknown>(), depth = 0): unknown {
  if (typeof value === 'function') return undefined;
  if (typeof value !== 'object' || !value) return value;
  if (seen.has(value)) return seen.get(value);
  if (depth > MAX_DEPTH) return '[Too deep]';

  seen.set(value, '[Circular]');
  let safe: unknown = value;
  try {
    const type = typeOf(value);
    if (type === 'array' || type === 'object') {
      for (const [key, item] of Object.entries(value)) {
        const safeItem = jsonSafe(item, seen, depth + 1);
        if (Object.is(safeItem, item)) continue;
        if (safe === value) safe = copyOf(value as PlainObject);
        setOwn(safe as PlainObject, key, safeItem);
      }
    } else {
      JSON.stringify(value); // throws for an instance that holds a cycle
    }
  } catch {
    safe = '[Unreadable]';
  }
  seen.set(value, safe);
  return safe;
}
