import { matchOption } from '../core/definitions/controls.js';
import { NONE } from '../core/results/events.js';
import { isSame } from '../core/values/same.js';
import { update } from './derive.js';
import { inputFor, isSameInput } from './inputs.js';
import { chosen, followsEdit, hasOffers, hasOtherOffer } from './offers.js';
import { differsFromSave } from './saves.js';
import { shownMessages } from './snapshot.js';
import type { Node } from './state.js';
import { holds } from './whole.js';

/** Whether the field that a choice follows has changed since the choice was last looked at. */
function hasNewSource(node: Node): boolean {
  const last = chosen.get(node)?.offer;
  return !!last && !isSame(last.value, node.active.spec.offer!.value);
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
  const holdsRemainder = node.remainder !== undefined && holds(node, node.remainder);
  const isUnedited = holdsRemainder || (holds(node, node.baseline) && !differsFromSave(node));
  // Or else it would look unedited, and get its default back with the options.
  const isCleared = !isUnedited && !active.spec.options!.length && isBlank(node.input);
  // Unless an edit is the cause, it is the default that is dropped. It comes back if its option arrives late.
  const stored = inputFor(node, node.defaults);
  const baseline = isCleared || followsEdit(node) ? stored : offeredOf(stored);
  const last = chosen.get(node);
  const isRefetched = !!last && last.defaults !== form.root.defaults;
  const isRuledOut = (input: unknown): boolean => !isBlank(input) && isBlank(offeredOf(input));
  // After a refetch, a choice is not left blank while the record's option, or the one that it had, is on offer.
  const givesWay = isRefetched && isRuledOut(node.input) && hasNewSource(node) && !hasOtherOffer(node);
  const stays =
    isRefetched && isUnedited && isRuledOut(stored) && hasOtherOffer(node) && !isBlank(offeredOf(last.input));
  // A submit that waits is to send what showed when it was asked for.
  const isAskedFor =
    holdsRemainder && (form.submission.phase === 'checking' || form.queued.length) && !hasNewSource(node);
  const takesDefault = (isUnedited && !isAskedFor) || givesWay;
  const input = offeredOf(stays ? last.input : takesDefault ? baseline : node.input);
  node.remainder = isUnedited && !stays && !isSameInput(plan, input, baseline) ? input : undefined;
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
