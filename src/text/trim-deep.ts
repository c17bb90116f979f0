import { extendPath } from '../core/results/path.js';
import { trimSpace } from '../core/values/whitespace.js';
import { walk } from './walk.js';

/** What `trimDeep` trims besides values. */
export interface TrimDeepOptions {
  /** Trim the keys of plain objects too. Default `false`. */
  readonly keys?: boolean;
}

/**
 * Trims every string in nested arrays and plain objects, copying only what changes. Throws a
 * `TypeError` that names the path for a cycle, or for two keys that would merge.
 */
export function trimDeep<T>(value: T, options?: TrimDeepOptions & { readonly keys?: false }): T;
/** Trimmed keys are other keys, so the result's type is not known. */
export function trimDeep(value: unknown, options: TrimDeepOptions): unknown;
/** As the callback of `map`, trims values only. */
export function trimDeep<T>(value: T, index: number): T;
export function trimDeep(value: unknown, options?: TrimDeepOptions | number): unknown {
  return walk(value, {
    leave: (item) => (typeof item === 'string' ? trimSpace(item) : item),
    rename: (options as TrimDeepOptions | undefined)?.keys ? (key) => trimSpace(key) : undefined,
    fault(fault, path) {
      const where = extendPath('$', path);
      throw new TypeError(
        fault === 'cycle'
          ? `The value at ${where} contains itself. Remove the circular reference.`
          : `Two keys would both become ${where}. Rename or remove one of them.`,
      );
    },
  });
}
