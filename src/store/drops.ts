import { matchOption } from '../core/definitions/controls.js';
import { NONE } from '../core/results/events.js';
import { isSame } from '../core/values/same.js';
import { update } from './derive.js';
import { inputFor, isSameInput } from './inputs.js';
import { chosen, followsEdit, hasOffers } from './offers.js';
import { differsFromSave } from './saves.js';
import { shownMessages } from './snapshot.js';
import type { Form, Node } from './state.js';
import { walk } from './tree.js';
import { holds } from './whole.js';

/** Whether it is new defaults that have changed the field that a choice follows. */
function hasNewSource(node: Node): boolean {
  const last = chosen.get(node);
  return (
    !!last?.offer &&
    last.defaults !== node.form.root.defaults &&
    !isSame(last.offer.value, node.active.spec.offer!.value) &&
    !followsEdit(node)
  );
}

/** Quietly takes out of a choice whatever is not on offer. */
export function dropUnoffered(node: Node): void {
  if (!hasOffers(node)) return;
  const { plan, active, form } = node;
  function offeredOf(given: unknown): unknown {
    const offered = [given].flat().flatMap((option) => matchOption(active.spec.options!, option) ?? NONE);
    return plan.kind === 'choices' ? offered : (offered[0] ?? '');
  }
  const isBlank = (input: unknown): boolean => isSameInput(plan, input, offeredOf([]));
  const isUnedited =
    (holds(node, node.baseline) && !differsFromSave(node)) ||
    (node.remainder !== undefined && holds(node, node.remainder));
  // Or else it would look unedited, and get its default back with the options.
  const isCleared = !isUnedited && !active.spec.options!.length && isBlank(node.input);
  // Unless an edit is the cause, it is the default that is dropped. It comes back if its option arrives late.
  const stored = inputFor(node, node.defaults);
  const baseline = isCleared || followsEdit(node) ? stored : offeredOf(stored);
  // A blank that nobody has chosen must not erase what a newer record has.
  const givesWay = !isBlank(node.input) && isBlank(offeredOf(node.input)) && hasNewSource(node);
  const input = offeredOf(isUnedited || givesWay ? baseline : node.input);
  node.remainder = isUnedited && !isSameInput(plan, input, baseline) ? input : undefined;
  chosen.set(node, { input, offer: active.spec.offer, defaults: form.root.defaults });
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

/** What is asked to be sent is what shows, so a default that an edit has dropped no longer comes back. */
export const keepDrops = ({ root }: Form): void => walk(root, (node) => (node.remainder = undefined));
