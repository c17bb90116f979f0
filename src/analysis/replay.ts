import type { FieldPath, Segment } from '../core/results/path.js';
import type { DiffEntry, DiffResult, ReplayResult } from '../core/results/result.js';
import { isPlainObject, ownValue, setOwn, type PlainObject } from '../core/values/values.js';
import { copyOf, jsonSafe } from '../core/values/json-safe.js';

/** How many items and keys may be copied for the states between the first step and the last. */
const COPY_BUDGET = 1_000_000;

/**
 * The value after each entry of `diff`. States share whatever an entry did not touch. Each still
 * needs its own copy of a changed array, so after a million copied items only the last step is added.
 */
export function replay(before: unknown, { entries }: DiffResult, path: FieldPath): ReplayResult {
  const steps: ReplayResult['steps'][number][] = [];
  /** Copies that no step has shown yet, which can be changed in place. */
  const drafts = new Set<unknown>();
  let copied = 0;

  function draftOf(container: PlainObject): PlainObject {
    if (drafts.has(container)) return container;
    const draft = copyOf(container);
    drafts.add(draft);
    copied += Array.isArray(draft) ? draft.length : Object.keys(draft).length;
    return draft;
  }

  function apply(value: unknown, [key, ...rest]: readonly Segment[], entry: DiffEntry): unknown {
    if (key === undefined) return entry.after;
    // A sentinel has no inside to change.
    if (!isPlainObject(value) && !Array.isArray(value)) return value;
    const draft = draftOf(value as PlainObject);
    if (rest.length || entry.kind !== 'removed')
      setOwn(draft, `${key}`, apply(ownValue(draft, key), rest, entry));
    else if (Array.isArray(draft)) draft.splice(key as number, 1);
    else delete draft[key];
    return draft;
  }

  let state = jsonSafe(before);
  entries.forEach((entry, index) => {
    state = apply(state, entry.path.segments.slice(path.segments.length), entry);
    if (index && copied > COPY_BUDGET && index < entries.length - 1) return;
    steps.push({ index, entry, state });
    drafts.clear();
  });
  return { steps };
}
