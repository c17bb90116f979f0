import { NONE, type RuleEvent } from '../results/events.js';
import { adopt } from '../messages/finding.js';
import { reportAll, type Outcome } from '../runner/outcome.js';
import type { ParseRule } from '../contracts/parser.js';
import type { Segment } from '../results/path.js';
import { membersOf, pathOf } from './plan.js';
import type { Answer } from './spec.js';

export function assertRule(rule: unknown): void {
  if (typeof rule !== 'function')
    throw new TypeError(`"${rule}" is no rule. Import one from jane-forms/rules.`);
}

/** The findings for a custom rule's events. */
export const adoptAt = (
  outcome: Outcome,
  events: readonly RuleEvent[],
  phase: 'normalize' | 'parse' | 'validate',
): Answer =>
  adopt(events, phase, phase === 'validate' ? 'error' : 'info', (segments) => within(outcome, segments));

/** A path is the full one, or else counts from the group or list whose rule gave it. */
function within(outcome: Outcome, segments: readonly Segment[]): readonly Segment[] {
  const { plan } = outcome;
  const own = pathOf(outcome).segments;
  const rest = segments.slice(own.length);
  const leadsIn = ([first]: readonly Segment[]): boolean =>
    plan.kind === 'list' ? typeof first === 'number' : membersOf(plan, first!).length > 0;
  const isFull = own.every((segment, at) => segment === segments[at]) && (!rest.length || leadsIn(rest));
  return isFull || !leadsIn(segments) ? rest : segments;
}

/** Reports the events of a custom normalizer's or parser's steps, and gives the value they end on. */
export function takeSteps(
  outcome: Outcome,
  steps: ReturnType<ParseRule>,
  phase: 'normalize' | 'parse',
): unknown {
  for (const { events = NONE } of steps) reportAll(outcome, adoptAt(outcome, events, phase));
  return steps.length ? steps.at(-1)!.nextValue : outcome.value;
}
