import type { Answer } from '../../core/definitions/spec.js';
import { decide } from '../../core/runner/decide.js';
import { begin, reportAll, type Outcome } from '../../core/runner/outcome.js';
import { isPresent } from '../../core/runner/pipeline.js';
import { validate } from '../../core/runner/validate.js';
import { setOwn } from '../derive.js';
import type { Node } from '../state.js';
import { outcomeOfParts } from '../whole.js';

// The rules that a group or list has over its whole value.

/** Whether a rule looks at more than how many rows there are. */
export const readsEverything = ({ plan }: Node): boolean =>
  plan.checks.some((check) => !(check.type && check.countsOnly));

/** Runs its validators, given what its boundary rules found. */
export function runOwnRules(node: Node, answers: readonly Answer[]): void {
  const { run } = node.form;
  const findings = answers.flat();
  const mayHoldSecret = findings.some(({ details }) => details);
  const outcome =
    readsEverything(node) || mayHoldSecret
      ? outcomeOfParts(node)
      : begin(node.active, node.children, node.rows);
  reportAll(outcome, findings);
  if (isPresent(outcome)) validate(outcome, run);
  node.ruleAnswers = answers;
  setOwn(node, decide(outcome, run));
}

/** No rule of its own runs, and it gives no value. */
export function skipOwnRules(node: Node, outcome: Outcome): void {
  node.ruleAnswers = undefined;
  setOwn(node, outcome);
}
