import { extendPath, type FieldPath, type Segment } from '../core/results/path.js';
import type { DiffEntry, DiffResult } from '../core/results/result.js';
import { isSame } from '../core/values/same.js';
import { typeOf, type PlainObject } from '../core/values/values.js';
import { isBlank } from '../core/values/whitespace.js';
import { jsonSafe, MAX_DEPTH } from '../core/values/json-safe.js';

/** Replaying a removal moves every later item, so beyond this many, arrays are compared by position. */
const MAX_ALIGNED = 1000;

const isDense = (array: readonly unknown[]): boolean => Object.keys(array).length === array.length;

/**
 * What changed between two values, in an order that can be applied. An index is the one that the
 * item had in `before`, so an array's removals come last and from its end.
 */
export function diff(before: unknown, after: unknown, path: FieldPath): DiffResult {
  const entries: DiffEntry[] = [];
  const safeValues = new Map<unknown, unknown>();
  /** Whether each pair of containers that was met differs. */
  const met = new Map<unknown, Map<unknown, boolean>>();

  const record = (kind: DiffEntry['kind'], at: readonly Segment[], from: unknown, to: unknown): void => {
    entries.push({
      kind,
      path: extendPath(path, at),
      before: jsonSafe(from, safeValues),
      after: jsonSafe(to, safeValues),
    });
  };

  function compareObjects(from: PlainObject, to: PlainObject, at: readonly Segment[]): void {
    const unmatched = new Set(Object.keys(to));
    for (const key of Object.keys(from)) {
      if (unmatched.delete(key)) compare(from[key], to[key], [...at, key]);
      else record('removed', [...at, key], from[key], undefined);
    }
    for (const key of unmatched) record('added', [...at, key], undefined, to[key]);
  }

  function compareArrays(from: readonly unknown[], to: readonly unknown[], at: readonly Segment[]): void {
    const surplus = from.length - to.length;
    const removed: number[] = [];
    from.forEach((item, index) => {
      const position = index - removed.length;
      // Normalizers drop blank and unusable items, so those are the likeliest to be the missing ones.
      const looksDropped =
        removed.length < surplus &&
        surplus <= MAX_ALIGNED &&
        !Object.is(item, to[position]) &&
        (isBlank(item) || Number.isNaN(item) || typeOf(item) !== typeOf(to[position]));
      if (looksDropped || position >= to.length) removed.push(index);
      else compare(item, to[position], [...at, index]);
    });
    for (const index of removed.reverse()) record('removed', [...at, index], from[index], undefined);
    for (let index = from.length; index < to.length; index++)
      record('added', [...at, index], undefined, to[index]);
  }

  function compare(from: unknown, to: unknown, at: readonly Segment[]): void {
    if (Object.is(from, to)) return;
    const partners = met.get(from) ?? new Map<unknown, boolean>();
    if (partners.has(to)) {
      // A cycle, or a shared value whose changes are listed where it was first met.
      if (partners.get(to)) record('changed', at, from, to);
      return;
    }

    const count = entries.length;
    const type = at.length < MAX_DEPTH && typeOf(from) === typeOf(to) && typeOf(from);
    if (type === 'object' || type === 'array') met.set(from, partners.set(to, false));
    try {
      if (type === 'object') compareObjects(from as PlainObject, to as PlainObject, at);
      else if (type === 'array' && isDense(from as []) && isDense(to as []))
        compareArrays(from as [], to as [], at);
      else if (!isSame(from, to)) record('changed', at, from, to);
    } catch {
      // What cannot be read cannot be shown to be the same.
      entries.length = count;
      record('changed', at, from, to);
    }
    partners.set(to, entries.length > count);
  }

  compare(before, after, []);
  return { entries };
}
