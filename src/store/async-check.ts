import { askDeferred } from '../core/runner/decide.js';
import type { Outcome } from '../core/runner/outcome.js';
import { isSame } from '../core/values/same.js';
import type { AsyncCheck, Node } from './state.js';
import { isApplicable, isField } from './tree.js';
import { inputOf } from './whole.js';

const WAITING = { phase: 'waiting' } as const;

/** Its input, without the text that a condition hides. */
const applicableInput = (node: Node): unknown =>
  isApplicable(node) && (isField(node) ? [inputOf(node)] : node.children.map(applicableInput));

/**
 * Gives a node the check that `outcome` waits for. An answer is about a value, so it outlasts a
 * new locale, a moved row and a new definition.
 */
export function keepCheck(node: Node, outcome: Outcome): AsyncCheck {
  const { check } = node;
  const input = applicableInput(node);
  const isSameQuestion =
    check?.outcome.deferred.length === outcome.deferred.length &&
    check.outcome.deferred.every((one, at) => isSame(one.check.values, outcome.deferred[at]!.check.values)) &&
    // A parser may give an instance, which is never equal to the last one.
    (isSame(check.outcome.value, outcome.value) || isSame(check.input, input));
  if (isSameQuestion) {
    check.outcome = outcome;
    return check;
  }
  dropCheck(node);
  return (node.check = { outcome, input, state: WAITING });
}

/** Does nothing to a check that is under way, except that `skipsDebounce` ends its debounce. */
export function startCheck(node: Node, skipsDebounce: boolean, onAnswer: (node: Node) => void): void {
  const { check } = node;
  if (!check || 'asked' in check.state) return;
  const asked = check.outcome;
  const delay = skipsDebounce ? 0 : Math.max(...asked.deferred.map((one) => one.check.debounceMs ?? 0));
  if (delay) {
    if (check.state.phase === 'waiting')
      check.state = { phase: 'debouncing', timer: setTimeout(startCheck, delay, node, true, onAnswer) };
    return;
  }
  stopCheck(check);
  const request = new AbortController();
  check.state = { phase: 'asking', asked, request };
  void askDeferred(asked, request.signal).then((answers) => {
    if (request.signal.aborted) return;
    check.state = { phase: 'answered', asked, answers };
    onAnswer(node);
  });
}

/** Takes a check back to before it was started. */
export function stopCheck(check: AsyncCheck): void {
  const { state } = check;
  check.state = WAITING;
  if (state.phase === 'debouncing') clearTimeout(state.timer);
  if (state.phase === 'asking') state.request.abort();
}

export function dropCheck(node: Node): void {
  if (node.check) stopCheck(node.check);
  node.check = undefined;
}

/** Whether a new definition has replaced the function that was asked, or changed the value. */
export function isOutdated({ check }: Node): boolean {
  if (!check || !('asked' in check.state)) return false;
  const { outcome } = check;
  const { plan, value, deferred } = check.state.asked;
  return (
    plan !== outcome.plan &&
    (!isSame(value, outcome.value) ||
      deferred.some((one, at) => one.check.source !== outcome.deferred[at]!.check.source))
  );
}
