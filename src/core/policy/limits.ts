import type { Finding } from '../messages/finding.js';
import { counted } from '../messages/format.js';
import { typeOf } from '../values/values.js';

/** The most that is read. Past a limit the answer is a quick `value.is.too-large` issue. */
export interface Limits {
  /** In one string, counted in UTF-16 code units. Default 1,000,000. */
  readonly characters: number;
  /** Levels of nesting in one value. Default 100. */
  readonly depth: number;
  /** Items and keys in one value, at all levels together; also the rows of all lists of a form. Default 100,000. */
  readonly items: number;
  /** In one list. Default 10,000. */
  readonly rows: number;
}

/** The defaults, as changed by each scope from the widest to the narrowest. */
export function limitsOf(scopes: readonly { readonly limits?: Partial<Limits> }[]): Limits {
  const limits = { characters: 1e6, depth: 100, items: 1e5, rows: 1e4 };
  for (const [name, max] of scopes.flatMap((scope) => Object.entries(scope.limits ?? {}))) {
    if (!(name in limits))
      throw new Error(`Unknown limit "${name}". Use one of: ${Object.keys(limits).join(', ')}.`);
    limits[name as keyof Limits] = max ?? limits[name as keyof Limits];
  }
  return limits;
}

export function tooLarge(limit: keyof Limits, limits: Limits): Finding {
  const max = limits[limit];
  const unit = limit === 'depth' ? 'nested level' : limit.slice(0, -1);
  return {
    code: 'value.is.too-large',
    phase: 'scan',
    params: { limit, max },
    text: (format) => `Use at most ${counted(format, max, unit)}.`,
    firm: true,
  };
}

/**
 * Names the first limit that a value is past, calling no getter. A cycle or a part that cannot
 * be read is no matter of size: it only sets `unprintable`.
 */
export function exceededLimit(
  root: unknown,
  limits: Limits,
  run: { unprintable: boolean },
): keyof Limits | undefined {
  const ancestors = new Set<unknown>();
  let itemsLeft = limits.items;

  function measure(value: unknown): keyof Limits | undefined {
    if (typeof value === 'string') return value.length > limits.characters ? 'characters' : undefined;
    const type = typeOf(value);
    const isOddDate = type === 'date' && Object.keys(value as Date).length > 0;
    if (type === 'unknown' || isOddDate || ancestors.has(value)) run.unprintable = true;
    else if (type === 'array' || type === 'object') return measureInside(value as object);
    return undefined;
  }

  function measureInside(container: object): keyof Limits | undefined {
    if (ancestors.size >= limits.depth) return 'depth';
    ancestors.add(container);
    try {
      const keys = Array.isArray(container) ? undefined : Object.keys(container);
      const { length } = keys ?? (container as unknown[]);
      if ((itemsLeft -= length) < 0) return 'items';
      // A proxy may describe its properties and still refuse to give them.
      if ((container as { toJSON?: unknown }).toJSON) run.unprintable = true;
      for (let index = 0; index < length; index++) {
        const property = Object.getOwnPropertyDescriptor(container, keys?.[index] ?? index);
        if (property?.get) run.unprintable = true;
        const limit = measure(keys?.[index]) ?? measure(property?.value);
        if (limit) return limit;
      }
    } catch {
      run.unprintable = true;
    }
    ancestors.delete(container);
    return undefined;
  }

  return measure(root);
}
