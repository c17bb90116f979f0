import type { Link, Plan } from '../core/definitions/plan.js';
import type { Spec } from '../core/definitions/spec.js';
import { NONE } from '../core/results/events.js';
import { offering } from '../core/runner/links.js';
import { isSame } from '../core/values/same.js';
import { inputFor } from './inputs.js';
import { blankOf } from './likeness.js';
import { differsFrom } from './saves.js';
import type { Node, Save } from './state.js';
import { isField, itemsOf, linkedNodes } from './tree.js';
import { holds } from './whole.js';

// What a choice with `offers` has on offer. drops.ts takes out of it whatever is not.

export const hasOffers = ({ active, plan }: Node): boolean => active.spec !== plan.spec;

/** The tallies alone would not do: while new defaults are taken, they still count what those confirm. */
const hasEdit = (node: Node): boolean =>
  (node.form.dirty.has(node) && node.behaviour.isDirty(node)) ||
  (node.dirtyParts > 0 && node.children.some(hasEdit));

/** Whether the field that a link leads to is edited, or follows an edit. */
function leadsToEdit(node: Node, link: Link): boolean {
  const way = linkedNodes(node, link) as Node[];
  const source = way.at(-1);
  return !!source && (hasEdit(source) || way.some(followsEdit));
}

export const followsEdit = (node: Node): boolean =>
  [...(node.plan.links?.values() ?? NONE)].some((link) => leadsToEdit(node, link));

/** The field that a choice's offers follow. */
const sourceOf = (node: Node, { spec: { offer } } = node.active): Node | undefined =>
  offer && linkedNodes(node, node.plan.links!.get(offer.key)!).at(-1);

/** Whether it has offers, and they are for another value than its default was stored with. */
export function hasOtherOffer(node: Node, plan?: Plan): boolean {
  const source = sourceOf(node, plan);
  return !!source && (hasEdit(source) || hasOtherOffer(source));
}

const hasChoice = (node: Node): boolean => !holds(node, blankOf(node));

/** Whether it holds a choice for another value than `save` sent. */
export function isCarriedSince(node: Node, save: Save | undefined): boolean {
  const source = sourceOf(node);
  return !!source && isField(source) && !!save && differsFrom(source, save) && hasChoice(node);
}

/**
 * A choice that was carried over to another offer is as good as chosen for it. One that follows a list or
 * a group is not, as most edits there leave its offer much as it was.
 */
export const isCarriedOver = (node: Node): boolean =>
  (hasOtherOffer(node) && isField(sourceOf(node)!) && hasChoice(node)) ||
  isCarriedSince(node, node.form.answered);

/** The value that a choice followed when the record last had its default. */
const storedFor = new WeakMap<Node, readonly [defaults: unknown, value: unknown]>();

/** The defaults of a row that the record lacks are what it was added with, or an earlier record's. */
function isInNewRow(node: Node): boolean {
  const { parent, segment } = node;
  if (!parent) return false;
  const rows = itemsOf(parent.baseline);
  const isKnown = parent.plan.positions || rows[segment as number] === node || rows.includes(node);
  return !isKnown || isInNewRow(parent);
}

interface Chosen {
  readonly input: unknown;
  /** The offer that it was last found among. An input that has just been set has none yet. */
  readonly offer?: Spec['offer'];
  /** The form's defaults at that time. */
  readonly defaults?: unknown;
}

export const chosen = new WeakMap<Node, Chosen>();

export const noteChosen = (node: Node): unknown => node.plan.links && chosen.set(node, { input: node.input });

/** Until its options are known, a choice offers what is stored and what has been chosen for the same value. */
export function whileAwaited(node: Node, plan: Plan): Plan {
  const { offer } = plan.spec;
  if (!offer) return plan;
  const isOther = hasOtherOffer(node, plan);
  if (!isOther && !isInNewRow(node)) storedFor.set(node, [node.defaults, offer.value]);
  if (!offer.isAwaited) return plan;
  const last = chosen.get(node);
  const isStillChosen = last && holds(node, last.input) && isSame((last.offer ?? offer).value, offer.value);
  const stored =
    !isOther && isSame(storedFor.get(node), [node.defaults, offer.value])
      ? inputFor(node, node.defaults)
      : NONE;
  return offering(plan, stored, isStillChosen ? node.input : NONE);
}
