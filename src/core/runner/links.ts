import type { Link, Plan } from '../definitions/plan.js';
import type { Option } from '../definitions/spec.js';
import { threw } from '../messages/finding.js';
import { NONE } from '../results/events.js';
import { refuse } from './decide.js';
import { LEFT_OUT, leftOut, type Outcome, type Run } from './outcome.js';

/** Where the fields that others read have their outcomes: in a run, or in a form. */
export interface Sources {
  /** The outcome of the link's first step. */
  start(link: Link): Outcome | undefined;
  readonly canAwait: boolean;
}

/** The outcome of the field that is read. In a group that is blank or left out, it is so too, and has no value. */
export function sourceOf(link: Link, sources: Sources): Outcome {
  let outcome = sources.start(link) ?? leftOut(link.group, NONE, LEFT_OUT);
  for (const { key } of link.toSource.slice(1))
    outcome = outcome.children[outcome.plan.positions?.get(key) ?? -1] ?? { ...outcome, value: undefined };
  return outcome;
}

/** The plan as the fields that it reads make it, or else the outcome of a field that is not to be checked. */
export function followLinks(plan: Plan, sources: Sources, run: Run, rows: readonly number[]): Plan | Outcome {
  let followed: Plan | undefined = plan;
  try {
    for (const { keys, apply } of plan.spec.readers) {
      const outcomes = keys.map((key) => sourceOf(plan.links!.get(key)!, sources));
      followed = apply(followed, outcomes, sources.canAwait);
      if (!followed) return leftOut(plan, rows, LEFT_OUT);
    }
    return followed;
  } catch (cause) {
    return refuse(plan, threw(cause), run, rows);
  }
}

export const isOutcome = (followed: Plan | Outcome): followed is Outcome => !!(followed as Outcome).decision;

/** The plan of a choice whose options are awaited, with those that these inputs hold on offer. */
export function offering(plan: Plan, ...inputs: unknown[]): Plan {
  const byText = new Map(inputs.flat().map((option) => [String(option ?? ''), option as Option]));
  byText.delete('');
  return { ...plan, spec: { ...plan.spec, options: [...byText.values()] } };
}
