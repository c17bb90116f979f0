import { matchOption } from '../core/definitions/controls.js';
import type { Plan } from '../core/definitions/plan.js';
import type { Option } from '../core/definitions/spec.js';
import { NONE } from '../core/results/events.js';
import { isSame } from '../core/values/same.js';
import { update } from './derive.js';
import { inputFor, isSameInput } from './inputs.js';
import { differsFromSave } from './saves.js';
import { shownMessages } from './snapshot.js';
import type { Node } from './state.js';
import { linkedNodes } from './tree.js';
import { holds } from './whole.js';

export const hasOffers = ({ active, plan }: Node): boolean => active.spec !== plan.spec;

/** Whether an edit is behind what a node reads: in a field that it follows, or in one that that follows. */
const followsEdit = (node: Node): boolean =>
  [...(node.plan.links?.values() ?? NONE)].some((link) => {
    const way = linkedNodes(node, link) as Node[];
    const source = way.at(-1);
    return source && (source.dirtyParts || node.form.dirty.has(source) || way.some(followsEdit));
  });

/** Until its options are known, a choice offers what is stored and what has been chosen for the same value. */
export function whileAwaited(node: Node, plan: Plan): Plan {
  const { spec } = plan;
  if (!spec.offer?.isAwaited) return plan;
  const { offer, options = NONE } = node.active.spec;
  const stored = followsEdit(node) ? NONE : [inputFor(node, node.defaults)].flat();
  const chosen: readonly unknown[] = isSame(offer?.value, spec.offer.value) ? [node.input].flat() : NONE;
  const known = [
    ...stored.map((option) => matchOption(options, option) ?? option),
    ...options.filter((option) => chosen.includes(option)),
  ] as Option[];
  return { ...plan, spec: { ...spec, options: [...new Set(known)].filter((option) => option !== '') } };
}

/** Quietly takes out of a choice whatever is not on offer. */
export function dropUnoffered(node: Node): void {
  if (!hasOffers(node)) return;
  const { plan, active } = node;
  function offeredOf(given: unknown): unknown {
    const offered = [given].flat().flatMap((option) => matchOption(active.spec.options!, option) ?? NONE);
    return plan.kind === 'choices' ? offered : (offered[0] ?? '');
  }
  const isUnedited =
    (holds(node, node.baseline) && !differsFromSave(node)) ||
    (node.remainder !== undefined && holds(node, node.remainder));
  // Or else it would look unedited, and get its default back with the options.
  const isCleared = !isUnedited && !active.spec.options!.length && holds(node, offeredOf([]));
  // Unless an edit is the cause, it is the default that is dropped. It comes back if its option arrives late.
  const stored = inputFor(node, node.defaults);
  const baseline = isCleared || followsEdit(node) ? stored : offeredOf(stored);
  const input = offeredOf(isUnedited ? baseline : node.input);
  node.remainder = isUnedited && !isSameInput(plan, input, baseline) ? input : undefined;
  if (holds(node, input)) {
    if (isSameInput(plan, baseline, node.baseline)) return;
  } else if (!node.own.typed) {
    node.heldTo = shownMessages(node.lastSnapshot);
    node.serverIssues = NONE;
  }
  node.input = input;
  node.baseline = baseline;
  update(node);
}
