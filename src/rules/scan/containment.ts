import { finding, type Finding } from '../../core/messages/finding.js';
import type { Segment } from '../../core/results/path.js';
import { tagOf, typeOf, type PlainObject } from '../../core/values/values.js';
import { keysOf } from '../../text/items.js';
import { isContainer, rebuild, walk } from '../../text/walk.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'value.was.contained': { sentinel: string };
  }
}

/** The collections that may stay as they are. */
export interface Exceptions {
  readonly map?: boolean;
  readonly set?: boolean;
}

/** How many levels a container has, counting itself. */
export interface Depths {
  /** Down its deepest branch. */
  readonly deepest: number;
  /** Following only arrays that are first in an array. */
  readonly leading: number;
}

export interface Contained {
  readonly safe: unknown;
  readonly findings: Finding[];
  readonly hasCycle: boolean;
  /** For each container in `safe`. */
  readonly depths: ReadonlyMap<unknown, Depths>;
}

/** Stands for an accessor until the walk reaches its key. */
const ACCESSOR = {};

/** Stops at the default nesting limit, or a hazard on every level would take quadratic memory. */
export const locate = (path: readonly Segment[]): Segment[] => path.slice(0, 100);

function hazardOf(value: unknown, exception: Exceptions): string | undefined {
  if (value === ACCESSOR) return '[Accessor]';
  if (typeof value === 'function') return '[Function]';
  if (typeof value === 'symbol') return '[Symbol]';
  if (typeOf(value) !== 'unknown') return undefined;
  Object.getPrototypeOf(value); // throws for a proxy that cannot be read
  const tag = tagOf(value);
  return (tag === 'Map' && !exception.map) || (tag === 'Set' && !exception.set) ? `[${tag}]` : undefined;
}

/** The same container, or a copy in which reading a key runs no getter. */
function disarm(container: PlainObject): PlainObject {
  const entries: [string, unknown][] = [];
  for (const key of Object.getOwnPropertyNames(container)) {
    const property = Object.getOwnPropertyDescriptor(container, key)!;
    if (!('value' in property)) entries.push([key, ACCESSOR]);
    // Read through the container, so that a proxy that throws does so here.
    else if (property.enumerable) entries.push([key, container[key]]);
  }
  return entries.some(([, item]) => item === ACCESSOR) ? rebuild(container, entries) : container;
}

function measure(container: PlainObject, known: Contained['depths']): Depths {
  let below = 0;
  for (const key of keysOf(container)) below = Math.max(below, known.get(container[key])?.deepest ?? 0);
  const leading = Array.isArray(container) ? 1 + (known.get(container[0])?.leading ?? 0) : 0;
  return { deepest: below + 1, leading };
}

/** Swaps whatever is not safe to handle for a sentinel, without running getters, and measures the rest. */
export function contain(value: unknown, exception: Exceptions = {}): Contained {
  const findings: Finding[] = [];
  const depths = new Map<unknown, Depths>();
  let hasCycle = false;

  const replace = (sentinel: string, path: readonly Segment[]): string => {
    findings.push(
      finding({
        code: 'value.was.contained',
        phase: 'scan',
        kind: 'fatal',
        params: { sentinel },
        message: `A value that is not plain data was replaced with '${sentinel}'.`,
        text: 'Part of this value cannot be read. Remove it, or enter it again.',
        at: locate(path),
      }),
    );
    return sentinel;
  };

  let safe: unknown;
  try {
    safe = walk(value, {
      enter(item, path) {
        try {
          const hazard = hazardOf(item, exception);
          if (hazard) return replace(hazard, path);
          return isContainer(item) ? disarm(item) : item;
        } catch {
          return replace('[Unreadable]', path);
        }
      },
      leave(item) {
        if (isContainer(item)) depths.set(item, measure(item, depths));
        return item;
      },
      fault(_, path) {
        hasCycle = true;
        return replace('[Circular]', path);
      },
    });
  } catch {
    // A proxy can answer once and throw the next time.
    safe = replace('[Unreadable]', []);
  }
  return { safe, findings, hasCycle, depths };
}

export function depthsOf(container: object): Depths {
  const { safe, depths } = contain(container);
  return depths.get(safe) ?? { deepest: 0, leading: 0 };
}
