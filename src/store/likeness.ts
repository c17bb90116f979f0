import { NONE } from '../core/results/events.js';
import { memberIn } from '../core/runner/members.js';
import { LEFT_OUT } from '../core/runner/outcome.js';
import { ownValue } from '../core/values/values.js';
import { rebase } from './draft.js';
import { hasSameMeaning, inputFor } from './inputs.js';
import type { Node, Save } from './state.js';
import { isField, itemsOf, walk } from './tree.js';
import { baselineOf } from './whole.js';

// A record does not say which save it answers, so it is known by what it is most like.

/** What a node held at some time: a field its input, and a group or list its nodes. */
export type Contents = (node: Node) => unknown;

export const valuesAt = ({ plan }: Node, values: unknown, part: Node, at: number): unknown =>
  plan.positions ? memberIn(values, part.plan) : ownValue(values, at);

/** A row more or less outweighs any cells. */
export const ROW_WEIGHT = 1e6;

/** Another id outweighs the other cells. */
export const ID_WEIGHT = 1e3;

/** Text that differs only in case or spaces counts for little: a server may have tidied it. */
export const TIDIED_WEIGHT = 1 / 1024;

const lettersOf = (input: unknown): unknown =>
  typeof input === 'string' ? input.toLowerCase().replace(/\s/g, '') : NaN;

export const isIdKey = (key: string): boolean => key === 'id' || key === '_id';

const isRowId = ({ plan, parent }: Node): boolean =>
  isIdKey(plan.key) && parent?.parent?.plan.kind === 'list';

export const blankOf = (node: Node): unknown =>
  isField(node) ? inputFor(node, null) : node.plan.positions ? node.children : NONE;

/** Whether a record's `input` for a field is blank only because no server hands back a file or a secret. */
export const isWithheld = (node: Node, input: unknown): boolean =>
  isField(node) && node.plan.holdsPrivate && hasSameMeaning(node, input, blankOf(node));

/** Whether it is a file or a secret that the record does not hand back. */
export const lacksValue = (node: Node): boolean =>
  isField(node) && isWithheld(node, inputFor(node, node.defaults));

/** In how many places `values` differ. A blank id is no difference, and with `fillsBlanks` nor is any other blank. */
export function distance(node: Node, values: unknown, contents: Contents, fillsBlanks?: boolean): number {
  const content = contents(node);
  if (content === undefined) return 0;
  // A server either clears what a save leaves out, or keeps what it had.
  if (content === LEFT_OUT)
    return Math.min(distance(node, values, blankOf), distance(node, values, baselineOf));
  if (isField(node)) {
    const input = inputFor(node, values);
    const mayBeFilled = fillsBlanks || isRowId(node);
    if (hasSameMeaning(node, content, input) || (mayBeFilled && hasSameMeaning(node, content, blankOf(node))))
      return 0;
    if (isRowId(node)) return ID_WEIGHT;
    if (isWithheld(node, input)) return TIDIED_WEIGHT;
    return lettersOf(content) === lettersOf(input) ? TIDIED_WEIGHT : 1;
  }
  const parts = content as readonly Node[];
  const inOrder = parts.reduce(
    (sum, part, at) => sum + distance(part, valuesAt(node, values, part, at), contents, fillsBlanks),
    node.plan.positions ? 0 : Math.abs(parts.length - itemsOf(values).length) * ROW_WEIGHT,
  );
  if (node.plan.positions || inOrder < 1) return inOrder;
  return Math.min(inOrder, node.behaviour.distanceInAnyOrder!(node, itemsOf(values), contents, fillsBlanks));
}

/** How far `values` are from the defaults that a node had when `save` began. */
export const distanceBefore = (node: Node, values: unknown, { before }: Save): number =>
  before.has(node)
    ? distance(node, values, (part) => (before.has(part) ? before.get(part) : baselineOf(part)))
    : Infinity;

/**
 * An app may show a save as its record before the server has answered, and take that back when the
 * save fails. What the save changed is then an edit again. Comes as a field or list takes `values`.
 */
export function undoIfTakenBack(node: Node, values: unknown): void {
  for (const save of node.form.saves) {
    const { before } = save;
    if (!before.size || distanceBefore(node, values, save) >= distance(node, values, baselineOf)) continue;
    node.baseline = before.get(node);
    // A new row may have got a temporary id from that record.
    for (const row of node.children)
      if (before.has(row) && !itemsOf(node.baseline).includes(row))
        walk(row, (part) => isRowId(part) && !before.has(part) && rebase(part, undefined, part.defaults));
  }
}
