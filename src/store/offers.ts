import { matchOption } from '../core/definitions/controls.js';
import { NONE } from '../core/results/events.js';
import { update } from './derive.js';
import { inputFor, isSameInput } from './inputs.js';
import { differsFromSave } from './saves.js';
import { shownMessages } from './snapshot.js';
import type { Node } from './state.js';
import { linkedNodes } from './tree.js';
import { holds } from './whole.js';

/** Whether an edit waits for a choice's options. */
export const awaitsOptions = ({ unoffered }: Node): boolean => unoffered?.edit !== undefined;

export const hasOffers = ({ active, plan }: Node): boolean => active.spec !== plan.spec;

/** Whether an edit is behind what a node reads: in a field that it follows, or in one that that follows. */
const followsEdit = (node: Node): boolean =>
  [...(node.plan.links?.values() ?? NONE)].some((link) => {
    const way = linkedNodes(node, link) as Node[];
    const source = way.at(-1)!;
    return source.dirtyParts || node.form.dirty.has(source) || way.some(followsEdit);
  });

/** Quietly takes out of a choice whatever is not on offer. */
export function dropUnoffered(node: Node): void {
  if (!hasOffers(node)) return;
  const { plan, active, unoffered } = node;
  function offeredOf(given: unknown): unknown {
    const offered = [given].flat().flatMap((option) => matchOption(active.spec.options!, option) ?? NONE);
    return plan.kind === 'choices' ? offered : (offered[0] ?? '');
  }
  // Unless an edit is the cause, it is the default that is dropped. It comes back if its option arrives late.
  const stored = inputFor(node, node.defaults);
  const baseline = followsEdit(node) ? stored : offeredOf(stored);
  const isAsDefault = holds(node, node.baseline) && !differsFromSave(node);
  const edit =
    unoffered && holds(node, unoffered.left) ? unoffered.edit : isAsDefault ? undefined : node.input;
  const input = offeredOf(edit ?? baseline);
  // With nothing on offer the options may be loading, so then an edit waits for them too.
  const waits = edit === undefined ? !isSameInput(plan, input, baseline) : !active.spec.options!.length;
  node.unoffered = waits ? { left: input, edit } : undefined;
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
