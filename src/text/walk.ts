import type { Segment } from '../core/results/path.js';
import { isPlainObject, setOwn, typeOf, type PlainObject } from '../core/values/values.js';
import { keysOf } from './items.js';

/** What a walk does on its way. `path` is reused, so copy it to keep it. */
export interface Visitor {
  /** Sees each value before its children, and returns the one to go on with. */
  enter?(value: unknown, path: readonly Segment[]): unknown;
  /** Sees each value after its children, and returns the one to keep. */
  leave?(value: unknown, path: readonly Segment[]): unknown;
  /** The new name for a key of the object at `path`. */
  rename?(key: string, path: readonly Segment[]): string;
  /** A value holds itself, or two keys got one name. For a cycle, the result takes the value's place. */
  fault?(fault: 'cycle' | 'clash', path: readonly Segment[]): unknown;
}

interface Frame {
  readonly original: unknown;
  readonly source: PlainObject;
  readonly keys: readonly Segment[];
  readonly entries: Map<Segment, unknown>;
  next: number;
  changed: boolean;
  /** The child that is being walked, as it was read. */
  child?: unknown;
}

export const isContainer = (value: unknown): value is PlainObject =>
  isPlainObject(value) || typeOf(value) === 'array';

/** A container of the same kind and length as `source`, holding `entries`. */
export function rebuild(source: PlainObject, entries: Iterable<readonly [Segment, unknown]>): PlainObject {
  const copy = (Array.isArray(source) ? new Array(source.length) : {}) as PlainObject;
  for (const [key, value] of entries) setOwn(copy, key as string, value);
  return copy;
}

/**
 * Visits everything in nested arrays and plain objects, and copies only what changed. It keeps its
 * own stack, so no depth overflows, and a container that is shared is visited once.
 */
export function walk(root: unknown, { enter, leave, rename, fault }: Visitor): unknown {
  const path: Segment[] = [];
  const stack: Frame[] = [];
  const open = new Set<unknown>();
  const done = new Map<unknown, unknown>();
  let result: unknown;

  const deliver = (value: unknown): void => {
    const parent = stack.at(-1);
    result = value;
    if (!parent) return;
    parent.changed ||= !Object.is(value, parent.child);
    parent.entries.set(path.pop()!, value);
  };

  const begin = (original: unknown): void => {
    if (done.has(original)) return deliver(done.get(original));
    if (open.has(original)) return deliver(fault?.('cycle', path));
    const source = enter ? enter(original, path) : original;
    if (!isContainer(source)) return deliver(leave ? leave(source, path) : source);
    open.add(original);
    stack.push({ original, source, keys: keysOf(source), entries: new Map(), next: 0, changed: false });
  };

  begin(root);
  for (let frame; (frame = stack.at(-1));) {
    const { original, source, entries } = frame;
    const key = frame.keys[frame.next++];
    if (key === undefined) {
      const built = frame.changed ? rebuild(source, entries) : source;
      const kept = leave ? leave(built, path) : built;
      stack.pop();
      open.delete(original);
      done.set(original, kept);
      deliver(kept);
    } else {
      const name = rename && typeof key === 'string' ? rename(key, path) : key;
      frame.changed ||= name !== key;
      path.push(name);
      if (entries.has(name)) fault?.('clash', path);
      begin((frame.child = source[key]));
    }
  }
  return result;
}
