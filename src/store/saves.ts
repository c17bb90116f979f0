import { NONE } from '../core/results/events.js';
import { memberIn } from '../core/runner/members.js';
import { ownValue } from '../core/values/values.js';
import { update } from './derive.js';
import { rebase } from './draft.js';
import { hasSameMeaning, inputFor } from './inputs.js';
import type { Form, Node, Save } from './state.js';
import { isApplicable, isField, some } from './tree.js';
import { differsFrom, differsFromSave, isUnparsed } from './whole.js';
import { write } from './write.js';

// A saved record comes back as new defaults, perhaps late, and perhaps after further edits and
// saves. Knowing which save it answers tells the server's changes from the person's own.

/** What a node held at some time: a field its input, and a group or list its nodes. */
type Contents = (node: Node) => unknown;

const valuesAt = ({ plan }: Node, values: unknown, part: Node, at: number): unknown =>
  plan.positions ? memberIn(values, part.plan) : ownValue(values, at);

const lengthOf = (values: unknown): number => (Array.isArray(values) ? values.length : 0);

/** A row more or less outweighs the cells, all of which differ once a server has sorted the rows. */
const ROW_WEIGHT = 1e6;

/** In how many places `values` differ. With `fillsBlanks` a blank is no difference: a server gives a new row its id. */
export function distance(node: Node, values: unknown, contents: Contents, fillsBlanks?: boolean): number {
  const content = contents(node);
  if (content === undefined) return 0;
  if (isField(node)) {
    const matches = (value: unknown): boolean => hasSameMeaning(node, content, inputFor(node, value));
    return matches(values) || (fillsBlanks && matches(null)) ? 0 : 1;
  }
  const parts = content as readonly Node[];
  return parts.reduce(
    (sum, part, at) => sum + distance(part, valuesAt(node, values, part, at), contents, fillsBlanks),
    node.plan.positions ? 0 : Math.abs(parts.length - lengthOf(values)) * ROW_WEIGHT,
  );
}

export const contentOf = (node: Node): unknown => (isField(node) ? node.input : [...node.children]);

/** Whether the record of a save has a list's rows in another order: where they differ most, one has a better match. */
export function isReordered(list: Node, items: readonly unknown[], save: Save | undefined): boolean {
  const sent = (node: Node): unknown => save?.get(node);
  const rows = (sent(list) ?? NONE) as readonly Node[];
  const distances = rows.map((row, at) => distance(row, items[at], sent, true));
  const most = Math.max(0, ...distances);
  const oddest = distances.indexOf(most);
  // Blanks are not filled here, or a new row would be like any item.
  const isNearer = (row: Node, item: unknown): boolean => distance(row, item, sent) < most;
  return (
    most > 0 &&
    (rows.some((row) => isNearer(row, items[oddest])) || items.some((item) => isNearer(rows[oddest]!, item)))
  );
}

/** Whether `values` are the rows that a list sent, though the server may have tidied their cells. */
const areSentRows = (list: Node, values: unknown, save: Save | undefined): boolean =>
  !!save?.has(list) &&
  lengthOf(values) === lengthOf(save.get(list)) &&
  !isReordered(list, (values ?? NONE) as unknown[], save);

/** Wherever `values` are what a node holds, or what it sent, they move its baseline and nothing else. */
function confirm(node: Node, values: unknown, save?: Save): void {
  // It was left out of the save, and has been brought back since. The record says nothing of it.
  const isBack = save && !save.has(node) && values === undefined && isApplicable(node);
  if (isField(node)) {
    const next = inputFor(node, values);
    // The text stays as it was typed when it comes back in another spelling.
    if (hasSameMeaning(node, node.input, next)) node.baseline = node.input;
    else if (isBack || (save?.has(node) && hasSameMeaning(node, save.get(node), next))) node.baseline = next;
    else return;
    node.defaults = values;
    return;
  }
  let parts = node.children;
  if (!node.plan.positions) {
    const isSent = isBack || areSentRows(node, values, save);
    if (!isSent && distance(node, values, contentOf)) return;
    node.baseline = parts = (isSent ? (save!.get(node) ?? NONE) : contentOf(node)) as Node[];
    node.defaults = values ?? NONE;
  }
  parts.forEach((part, at) => confirm(part, valuesAt(node, values, part, at), save));
}

const distancesOf = ({ root, saves }: Form, values: unknown): number[] =>
  saves.map((save) => distance(root, values, (node) => save.get(node)));

const baselineOf = (node: Node): unknown => (node.plan.positions ? node.children : node.baseline);

/**
 * An app may show a save as its record before the server has answered, and take that back when the
 * save fails. What the save changed is then an edit again.
 */
function undoWhatIsTakenBack(node: Node, values: unknown): void {
  const { unconfirmed } = node.form;
  const before = (part: Node): unknown => (unconfirmed.has(part) ? unconfirmed.get(part) : baselineOf(part));
  if (unconfirmed.has(node) && !distance(node, values, before)) node.baseline = before(node);
  if (!isField(node))
    (baselineOf(node) as Node[]).forEach((part, at) =>
      undoWhatIsTakenBack(part, valuesAt(node, values, part, at)),
    );
}

/** Takes new defaults, as the record of the save that they are nearest to, unless the old defaults are nearer. */
export function takeDefaults(form: Form, values: unknown, previous: unknown): void {
  const { root, saves } = form;
  form.failedSaves = [];
  if (form.unconfirmed.size) undoWhatIsTakenBack(root, values);
  const distances = distancesOf(form, values);
  const least = Math.min(...distances);
  const isRecord = saves.length && least <= distance(root, values, baselineOf);
  confirm(root, values, isRecord ? saves[distances.lastIndexOf(least)] : undefined);
  const oldest = isRecord ? distances.indexOf(least) : -1;
  form.answered = saves[oldest];
  rebase(root, values, previous);
  saves.splice(0, oldest + 1);
}

/**
 * Once a save is done and its record is back, whatever still holds what was sent takes the server's
 * version. Where the focus is, that waits for another call.
 */
export function takeServerChanges(form: Form): void {
  const save = form.answered;
  if (!save?.isDone) return;
  const isEdited = (node: Node): boolean =>
    differsFrom(node, save) || differsFromSave(node) || (!save.has(node) && isUnparsed(node));

  function take(node: Node): void {
    if (save!.has(node) && node.behaviour.isDirty(node) && !some(node, isEdited)) {
      if (form.page?.hasFocus(node)) form.answered = save;
      else {
        node.behaviour.restore!(node);
        update(node);
      }
    }
    // The defaults of a row that the record lacks are only what it was added with.
    for (const part of node.children)
      if (node.plan.positions || (node.baseline as Node[]).includes(part)) take(part);
  }
  form.answered = undefined;
  write(form, () => take(form.root));
}

/** No new defaults will come for a save that changed nothing. Says whether the last one was such. */
export function confirmUnchanged(form: Form): boolean {
  const { root, saves } = form;
  const distances = distancesOf(form, root.defaults);
  if (distances.at(-1) !== 0) return false;
  confirm(root, root.defaults, saves.at(-1));
  if (!distances.some(Boolean)) form.saves = [];
  return true;
}
