import { NONE } from '../core/results/events.js';
import { gather, meaningOf } from '../core/runner/members.js';
import { startRun, type Outcome } from '../core/runner/outcome.js';
import { checkValue } from '../core/runner/structure.js';
import { isSame } from '../core/values/same.js';
import { setOwn, type PlainObject } from '../core/values/values.js';
import { isSameInput } from './inputs.js';
import type { Form, Node } from './state.js';
import { isField } from './tree.js';
import { outcomeOf } from './whole.js';

function defaultInputOf(node: Node): unknown {
  const { plan, baseline, children } = node;
  return isField(node)
    ? baseline
    : gather(plan, plan.positions ? children : (baseline as Node[]), defaultInputOf);
}

/** The outcomes of a group's fields by key, with those of a variant's chosen branch. */
const membersOf = (parts: readonly Outcome[]): [string, Outcome][] =>
  parts.flatMap((part) => (part.plan.tag === undefined ? [[part.plan.key, part]] : membersOf(part.children)));

/** `undefined` if nothing has changed. */
function changeOf(before: Outcome | undefined, after: Outcome | undefined): unknown {
  if (after?.children.length) {
    // In another branch of a variant, a key may have been of another kind.
    const parts = before?.plan.kind === after.plan.kind ? before.children : NONE;
    if (!after.plan.positions) {
      const isAsBefore =
        parts.length === after.children.length &&
        parts.every((row, at) => changeOf(row, after.children[at]) === undefined);
      return isAsBefore ? undefined : meaningOf(after);
    }
    const [old, now] = [new Map(membersOf(parts)), new Map(membersOf(after.children))];
    let changes: PlainObject | undefined = !parts.length && after.typed ? {} : undefined;
    for (const key of new Set([...now.keys(), ...old.keys()])) {
      const change = changeOf(old.get(key), now.get(key));
      if (change !== undefined) setOwn((changes ??= {}), key, change);
    }
    return changes;
  }
  // Text that does not parse means nothing yet, and must not clear what is stored.
  if (after && !after.typed && !after.absent) return undefined;
  // A parser may give an instance, which is never equal to the last one.
  if (before?.plan.spec === after?.plan.spec && isSame(before!.raw, after!.raw)) return undefined;
  const [old, now] = [before, after].map((outcome) => (outcome && meaningOf(outcome)) ?? null);
  return isSameInput((after ?? before)!.plan, old, now) ? undefined : now;
}

/** The values whose meaning differs from the defaults. */
export function changesOf({ root, run }: Form): unknown {
  const reading = { ...startRun(run, true), calls: 'no validator' } as const;
  const change = changeOf(checkValue(root.plan, defaultInputOf(root), reading, NONE), outcomeOf(root));
  return change === undefined && root.plan.positions ? {} : change;
}
