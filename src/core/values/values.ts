/** What a value is, structurally. Functions, symbols and class instances are `unknown`. */
export type StructuralType =
  'string' | 'number' | 'bigint' | 'boolean' | 'undefined' | 'null' | 'array' | 'date' | 'object' | 'unknown';

export type PlainObject = Record<string, unknown>;

/** Never throws, and knows objects from other realms. An object with no prototype is plain. */
export function typeOf(value: unknown): StructuralType {
  const type = typeof value;
  if (type === 'function' || type === 'symbol') return 'unknown';
  if (type !== 'object') return type;
  if (value === null) return 'null';
  try {
    if (Array.isArray(value)) return 'array';
    const prototype: unknown = Object.getPrototypeOf(value);
    if (!prototype || !Object.getPrototypeOf(prototype)) return 'object';
    if (tagOf(value) !== 'Date') return 'unknown';
    Date.prototype.getTime.call(value); // throws for a proxy or a look-alike
    return 'date';
  } catch {
    return 'unknown';
  }
}

/** `File`, `FormData` and so on: unlike `instanceof`, this holds across realms. */
export function tagOf(value: unknown): string {
  const text = Object.prototype.toString.call(value);
  return text === '[object Object]' ? 'Object' : text.slice(8, -1);
}

export const isPlainObject = (value: unknown): value is PlainObject => typeOf(value) === 'object';

/** An invalid date is still a date. */
export const isDateObject = (value: unknown): value is Date => typeOf(value) === 'date';

export const isFile = (value: unknown): value is File => tagOf(value) === 'File';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Reads a key without finding `toString` or `constructor` on the prototype. */
export function ownValue(source: unknown, key: string | number): unknown {
  return source && Object.hasOwn(source, key) ? (source as PlainObject)[key] : undefined;
}

/** Writes a key without letting `__proto__` change the prototype. */
export function setOwn(target: PlainObject, key: string, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  } else {
    target[key] = value;
  }
}
