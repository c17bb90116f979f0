import { NONE } from '../core/results/events.js';
import { memberIn } from '../core/runner/members.js';
import { LEFT_OUT } from '../core/runner/outcome.js';
import { ownValue } from '../core/values/values.js';
import { hasSameMeaning, inputFor } from './inputs.js';
import { sentIn, wasSentIn } from './saves.js';
import type { Node, Save } from './state.js';
import { isField, itemsOf } from './tree.js';
import { baselineOf } from './whole.js';

// Neither a record nor a row says where it comes from, so each is known by what it is most like.

/** What a node held at some time: a field its input, and a group or list its nodes. */
export type Contents = (node: Node) => unknown;

export const valuesAt = ({ plan }: Node, values: unknown, part: Node, at: number): unknown =>
  plan.positions ? memberIn(values, part.plan) : ownValue(values, at);

/** A row more or less outweighs the cells, all of which differ once a server has sorted the rows. */
const ROW_WEIGHT = 1e6;

/** Text that differs only in case or spaces counts for little: a server may have tidied it. */
const TIDIED_WEIGHT = 1 / 1024;

const lettersOf = (input: unknown): unknown =>
  typeof input === 'string' ? input.toLowerCase().replace(/\s/g, '') : NaN;

export const blankOf = (node: Node): unknown =>
  isField(node) ? inputFor(node, null) : node.plan.positions ? node.children : NONE;

/** Whether a record's `input` for a field is blank only because no server hands back a file or a secret. */
export const isWithheld = (node: Node, input: unknown): boolean =>
  isField(node) && node.plan.holdsPrivate && hasSameMeaning(node, input, blankOf(node));

/** In how many places `values` differ. With `fillsBlanks` a blank is no difference: a server gives a new row its id. */
export function distance(node: Node, values: unknown, contents: Contents, fillsBlanks?: boolean): number {
  const content = contents(node);
  if (content === undefined) return 0;
  // A server either clears what a save leaves out, or keeps what it had.
  if (content === LEFT_OUT)
    return Math.min(distance(node, values, blankOf), distance(node, values, baselineOf));
  if (isField(node)) {
    const input = inputFor(node, values);
    if (hasSameMeaning(node, content, input) || (fillsBlanks && hasSameMeaning(node, content, blankOf(node))))
      return 0;
    if (isWithheld(node, input)) return TIDIED_WEIGHT;
    return lettersOf(content) === lettersOf(input) ? TIDIED_WEIGHT : 1;
  }
  const parts = content as readonly Node[];
  return parts.reduce(
    (sum, part, at) => sum + distance(part, valuesAt(node, values, part, at), contents, fillsBlanks),
    node.plan.positions ? 0 : Math.abs(parts.length - itemsOf(values).length) * ROW_WEIGHT,
  );
}

/** Whether the record of a save has a list's rows in another order: where they differ most, one has a better match. */
export function isReordered(list: Node, items: readonly unknown[], save: Save | undefined): boolean {
  if (!save || !wasSentIn(save, list)) return false;
  const sent = (node: Node): unknown => sentIn(save, node);
  const rows = sent(list) as readonly Node[];
  const distances = rows.map((row, at) => distance(row, items[at], sent, true));
  const most = Math.max(0, ...distances);
  const oddest = distances.indexOf(most);
  // Blanks are not filled here, or a new row would be like any item.
  const between = (row: number, item: number): number => distance(rows[row]!, items[item], sent);
  const isBetter = (apart: number, other: number): boolean =>
    apart < most && (other >= rows.length || apart < between(other, other));
  return (
    most > 0 &&
    (rows.some((_, at) => isBetter(between(at, oddest), at)) ||
      items.some((_, at) => isBetter(between(oddest, at), at)))
  );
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
    if (save.before.size && distanceBefore(node, values, save) < distance(node, values, baselineOf))
      node.baseline = save.before.get(node);
  }
}
