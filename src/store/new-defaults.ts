import { NONE } from '../core/results/events.js';
import { memberIn } from '../core/runner/members.js';
import { isSame } from '../core/values/same.js';
import { ownValue } from '../core/values/values.js';
import { update } from './derive.js';
import { rebase } from './draft.js';
import { hasSameMeaning, inputFor } from './inputs.js';
import { distance, distanceBefore, ID_WEIGHT, lacksValue, ROW_WEIGHT, valuesAt } from './likeness.js';
import { isCarriedSince } from './offers.js';
import {
  differsFrom,
  differsFromSave,
  isStored,
  leaveSaves,
  saveWithRecord,
  sentIn,
  wasSentIn,
} from './saves.js';
import { choosesBranch } from './set-aside.js';
import type { Form, Node, Save } from './state.js';
import { isField, itemsOf, some, walk } from './tree.js';
import { baselineOf, contentOf, isUnparsed } from './whole.js';
import { write } from './write.js';

// A saved record comes back as new defaults, perhaps late, and perhaps after further edits and
// saves. Knowing which save it answers tells the server's changes from the person's own.

/** Wherever `values` are what a node holds, or what it sent, they move its baseline and nothing else. */
export function confirm(node: Node, values: unknown, save?: Save): void {
  if (isField(node)) {
    const next = inputFor(node, values);
    // The text stays as it was typed when it comes back in another spelling.
    if (hasSameMeaning(node, node.input, next)) node.baseline = node.input;
    else if (save && wasSentIn(save, node) && hasSameMeaning(node, sentIn(save, node), next))
      node.baseline = next;
    else return;
    node.defaults = values;
    return;
  }
  let parts = node.children;
  // Rows that take the place of others need their items, though the list gets no new defaults.
  let needsItems = false;
  if (!node.plan.positions) {
    const isHeld = !distance(node, values, contentOf);
    if (
      !isHeld &&
      !(save && wasSentIn(save, node) && node.behaviour.areSentRows!(node, itemsOf(values), save))
    )
      return;
    needsItems = isHeld && isSame(values, node.defaults);
    node.baseline = parts = (isHeld ? contentOf(node) : sentIn(save!, node)) as Node[];
    node.defaults = values ?? NONE;
  }
  parts.forEach((part, at) => {
    const item = valuesAt(node, values, part, at);
    confirm(part, item, save);
    if (needsItems) rebase(part, item, part.defaults);
  });
}

const distancesOf = ({ root, saves }: Form, values: unknown): number[] =>
  saves.map((save) => distance(root, values, (node) => sentIn(save, node)));

/** The oldest of the saves that `values` are nearest to, unless `unsaved`, their distance from the old defaults, is less. */
function findAnswered(form: Form, values: unknown, unsaved: number): Save | undefined {
  // Once a later save has gone through, only an exact copy is the record of one that failed.
  const lastStored = form.saves.findLastIndex(isStored);
  const distances = distancesOf(form, values).map((far, at) =>
    far >= 1 && at < lastStored && !isStored(form.saves[at]!) ? Infinity : far,
  );
  const least = Math.min(...distances, unsaved);
  const nearest = form.saves.filter((_, at) => distances[at] === least);
  // A save that failed may have been stored, but only a record that is more like it shows that.
  // The number of its rows does not, since a colleague may have added one too.
  const isShown = (save: Save): boolean =>
    least < unsaved &&
    (unsaved < ROW_WEIGHT || distance(form.root, values, (node) => sentIn(save, node), true) < 1);
  return nearest.find(({ phase }) => phase !== 'failed') ?? nearest.find(isShown);
}

/** Whether a handler's reply is a record, and not the one that `values` are. */
const isOtherRecord = (root: Node, reply: unknown, values: unknown): boolean =>
  isRecord(root, reply) &&
  root.children.some(({ plan }) => !isSame(memberIn(reply, plan), memberIn(values, plan)));

/**
 * Saves that have ended at the old defaults may bring no new ones. They are over once values come
 * that cannot be the late record of an earlier one, however the server has rewritten its text.
 */
function haveComeFullCircle(form: Form, values: unknown, previous: unknown): boolean {
  const { root, saves } = form;
  if (saves.length < 2 || !isStored(saves.at(-1)!) || distancesOf(form, previous).at(-1)) return false;
  const distances = distancesOf(form, values);
  const isRuledOut = (save: Save, at: number): unknown =>
    distances[at]! >= distances.at(-1)! &&
    (isOtherRecord(root, save.reply, values) ||
      distance(root, values, (node) => (node.plan.kind === 'text' ? undefined : sentIn(save, node))) >= 1);
  return saves.slice(0, -1).every(isRuledOut);
}

export function takeDefaults(form: Form, values: unknown, previous: unknown): void {
  if (haveComeFullCircle(form, values, previous)) form.saves = [];
  const { root, saves, answered } = form;
  const fromDefaults = saves.length && distance(root, values, baselineOf);
  const fromEarlier = Math.min(...saves.map((save) => distanceBefore(root, values, save)));
  // Unless the last record has been taken back, this one may be a later copy of it.
  const last = fromDefaults <= fromEarlier ? answered : undefined;
  const save = (form.answered =
    saveWithRecord(form, values) ??
    findAnswered(form, values, Math.min(fromDefaults, fromEarlier)) ??
    saves.find((one) => one === last));
  if (save?.phase === 'failed') save.phase = 'presumed';
  form.failedSaves = [];
  form.forgotten = undefined;
  confirm(root, values, save);
  rebase(root, values, previous);
  form.answered ??= last;
}

/** Whether a handler's reply has any of the form's fields. */
export const isRecord = ({ children }: Node, reply: unknown): boolean =>
  children.some(({ plan }) => ownValue(reply, plan.key) !== undefined);

/**
 * A record may come before its save has gone through. The lists then meet it again as the answer,
 * unless the handler has resolved with another.
 */
export function takeReply(form: Form): boolean {
  const { root, answered } = form;
  const isAnother = isOtherRecord(root, answered?.reply, root.defaults);
  const save = saveWithRecord(form, root.defaults) ?? (!isAnother && answered);
  if (!save || save === form.forgotten) return false;
  form.answered = save;
  walk(form.root, (node) => {
    const { defaults } = node;
    if (node.plan.kind !== 'list') return;
    node.defaults = undefined;
    rebase(node, defaults, undefined);
  });
  return true;
}

/**
 * Whether `rows` only sort a list, and move the row that has the focus. A date box would start again
 * at its first part. A sort that has waited for that also waits for the click that takes the focus.
 */
export const movesFocus = ({ children, form }: Node, rows: readonly unknown[]): boolean =>
  rows.length === children.length &&
  children.some(
    (row, at) =>
      row !== rows[at] && (form.page?.hasFocus(row) || (form.page?.isPressed() && row.parent!.saved)),
  ) &&
  children.every((row) => rows.includes(row));

/** Says that a node goes on showing what it sent in `save`, or with none that it no longer does. */
function noteSaved(node: Node, save?: Save): void {
  const saved = save && wasSentIn(save, node) && !node.plan.positions ? sentIn(save, node) : undefined;
  if (saved === node.saved) return;
  node.saved = saved;
  update(node);
}

/**
 * Once a save has gone through and its record is back, the form forgets it and those before it. If
 * it was awaited, whatever still holds what was sent takes the server's version. Where the focus
 * is, that waits for another call.
 */
export function takeServerChanges(form: Form): void {
  const save = form.answered;
  if (!save || !isStored(save)) return;
  form.saves = form.saves.slice(form.saves.indexOf(save) + 1);
  form.answered = undefined;
  if (save.phase !== 'done') return;
  form.forgotten = save;
  // Taking the server's changes alters the fields that these follow.
  const carried = new Set<Node>();
  walk(form.root, (node) => isCarriedSince(node, save) && carried.add(node));
  const isEdited = (node: Node): boolean =>
    differsFrom(node, save) || differsFromSave(node) || (!wasSentIn(save, node) && isUnparsed(node));

  const isInUse = (node: Node): unknown => form.page?.hasFocus(node);

  const waiting = new Set<Node>();

  function take(node: Node): void {
    if (wasSentIn(save!, node) && lacksValue(node)) {
      // The server has the file that was sent, even if it has been removed since.
      if (!node.plan.secret || !isEdited(node)) node.baseline = sentIn(save!, node);
      update(node);
    } else if (
      wasSentIn(save!, node) &&
      node.behaviour.isDirty(node) &&
      !isEdited(node) &&
      !carried.has(node)
    ) {
      // Of a list, only the rows that the record lacks would go.
      const rows = itemsOf(node.baseline);
      const going = isField(node) ? [node] : node.children.filter((row) => !rows.includes(row));
      const waits = going.some(isInUse) || (!isField(node) && movesFocus(node, rows));
      if (waits) {
        form.answered = save;
        waiting.add(node);
        for (const part of going) walk(part, (one) => waiting.add(one));
      } else if (!(choosesBranch(node) ? [node.parent!] : going).some((part) => some(part, isEdited))) {
        node.behaviour.restore!(node);
        leaveSaves(node);
        update(node);
      }
    }
    // The defaults of a row that the record lacks are only what it was added with.
    for (const part of node.children)
      if (node.plan.positions || (node.baseline as Node[]).includes(part)) take(part);
  }
  write(form, () => {
    take(form.root);
    walk(form.root, (node) => noteSaved(node, waiting.has(node) ? save : undefined));
  });
}

/** No new defaults will come for a save that changed nothing. Says whether the last one was such. */
export function confirmUnchanged(form: Form): boolean {
  const { root, saves } = form;
  const distances = distancesOf(form, root.defaults);
  const last = saves.at(-1);
  // Nor for one that changed only what no record shows.
  if (
    last?.phase === 'done' &&
    distances.at(-1) &&
    !distance(root, root.defaults, (node) => (lacksValue(node) ? undefined : sentIn(last, node)))
  )
    form.answered = last;
  if (distances.at(-1) !== 0) return false;
  // A row that was typed again, in the place of one just like it, has another id in the reply.
  const fromReply = isRecord(root, last!.reply) ? distance(root, last!.reply, baselineOf) : 0;
  if (fromReply >= ID_WEIGHT && fromReply < ROW_WEIGHT) return false;
  confirm(root, root.defaults, last);
  if (saves.every(({ phase }, at) => phase === 'failed' || !distances[at])) form.saves = [];
  return true;
}
