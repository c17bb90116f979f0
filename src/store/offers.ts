import { matchOption } from '../core/definitions/controls.js';
import type { Link, Plan } from '../core/definitions/plan.js';
import type { Spec } from '../core/definitions/spec.js';
import { NONE } from '../core/results/events.js';
import { offering } from '../core/runner/links.js';
import { isSame } from '../core/values/same.js';
import { update } from './derive.js';
import { inputFor, isSameInput } from './inputs.js';
import { differsFromSave } from './saves.js';
import { shownMessages } from './snapshot.js';
import type { Node } from './state.js';
import { linkedNodes } from './tree.js';
import { holds } from './whole.js';

export const hasOffers = ({ active, plan }: Node): boolean => active.spec !== plan.spec;

/** Whether the field that a link leads to is edited, or follows an edit. */
function leadsToEdit(node: Node, link: Link): boolean {
  const way = linkedNodes(node, link) as Node[];
  const source = way.at(-1);
  return !!source && (source.dirtyParts > 0 || node.form.dirty.has(source) || way.some(followsEdit));
}

const followsEdit = (node: Node): boolean =>
  [...(node.plan.links?.values() ?? NONE)].some((link) => leadsToEdit(node, link));

/** The input that each choice last had on offer, and that offer. One that has just been set has none yet. */
const chosen = new WeakMap<Node, { readonly input: unknown; readonly offer?: Spec['offer'] }>();

export const noteChosen = (node: Node): unknown => node.plan.links && chosen.set(node, { input: node.input });

/** Until its options are known, a choice offers what is stored and what has been chosen for the same value. */
export function whileAwaited(node: Node, plan: Plan): Plan {
  const { offer } = plan.spec;
  if (!offer?.isAwaited) return plan;
  const last = chosen.get(node);
  const isStillChosen = last && holds(node, last.input) && isSame((last.offer ?? offer).value, offer.value);
  const isStale = leadsToEdit(node, plan.links!.get(offer.key)!);
  return offering(plan, isStale ? NONE : inputFor(node, node.defaults), isStillChosen ? node.input : NONE);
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
  chosen.set(node, { input, offer: active.spec.offer });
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
