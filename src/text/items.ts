import type { Segment } from '../core/results/path.js';

/** An object's keys, or the indexes that an array has, however long a sparse one claims to be. */
export function keysOf(container: object): Segment[] {
  const keys = Object.keys(container);
  if (!Array.isArray(container)) return keys;
  return keys.filter((key) => `${+key >>> 0}` === key).map(Number);
}

/** An array's items without its holes. A dense array comes back as it is. */
export function itemsOf(array: readonly unknown[]): readonly unknown[] {
  return array.includes(undefined) ? keysOf(array).map((index) => array[index as number]) : array;
}
