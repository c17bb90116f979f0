import { matchOption } from '../core/definitions/controls.js';
import { NONE } from '../core/results/events.js';
import { update } from './derive.js';
import { inputFor } from './inputs.js';
import { shownMessages } from './snapshot.js';
import type { Node } from './state.js';
import { linkedNodes } from './tree.js';
import { holds } from './whole.js';

export const hasOffers = ({ active, plan }: Node): boolean => active.spec !== plan.spec;

/** Quietly takes out of a choice whatever is not on offer. */
export function dropUnoffered(node: Node): void {
  if (!hasOffers(node)) return;
  const { form, plan, active } = node;
  // While nothing here is edited, it is the default that is dropped. It comes back if its option arrives late.
  const sources = [...plan.links!.values()].map((link) => linkedNodes(node, link).at(-1));
  const isDefault = holds(node, node.baseline) && !sources.some((source) => form.dirty.has(source!));
  const wanted = isDefault ? inputFor(node, node.defaults) : node.input;
  const offered = [wanted].flat().filter((option) => matchOption(active.spec.options!, option) !== undefined);
  const input = plan.kind === 'choices' ? offered : (offered[0] ?? '');
  if (holds(node, input)) return;
  node.heldTo = shownMessages(node.lastSnapshot);
  node.serverIssues = NONE;
  node.input = input;
  if (isDefault) node.baseline = input;
  update(node);
}
