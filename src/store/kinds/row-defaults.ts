import { NONE } from '../../core/results/events.js';
import { isSame } from '../../core/values/same.js';
import type { Node } from '../state.js';
import { itemsOf } from '../tree.js';
import type { Toolkit } from './toolkit.js';

// Which row each item of a list's new defaults is for. No cell is known to be a row's id, so any may be.

export type List = Node<readonly Node[]>;

/** The row for each item, if it has one, and whether the list must keep the rows that it shows. */
export interface Pairing {
  readonly rows: readonly (Node | undefined)[];
  readonly isEdited: boolean;
}

const isSameRows = (a: readonly unknown[], b: readonly Node[]): boolean =>
  a.length === b.length && a.every((row, at) => row === b[at]);

/** Whether the item at a position has gone from there, so that the rows from there on have shifted. */
function hasMoved(before: readonly unknown[], items: readonly unknown[], at: number): boolean {
  return (
    !isSame(items[at], before[at]) &&
    (items.length < before.length ||
      items.some((item) => isSame(item, before[at])) ||
      before.some((item) => isSame(item, items[at])))
  );
}

/** Gives each row in turn the first item that `fits` it and is still free. */
function pairUp(
  rows: readonly Node[],
  items: readonly unknown[],
  fits: (row: Node, item: unknown) => boolean,
): Node[] {
  const paired: Node[] = [];
  for (const row of rows) {
    const at = items.findIndex((item, at) => !paired[at] && fits(row, item));
    if (at >= 0) paired[at] = row;
  }
  return paired;
}

/** Items meet rows by position, unless that would put an edit or the cursor into another row. */
export function pairRows(store: Toolkit, list: List, items: readonly unknown[]): Pairing {
  const { distance, some } = store;
  const { baseline, form } = list;
  const save = form.answered && store.wasSentIn(form.answered, list) ? form.answered : undefined;
  const isEdited = (node: Node): boolean => node.behaviour.isDirty(node) || store.differsFromSave(node);
  const hasEdit = (row: Node): boolean => some(row, isEdited);
  const isInUse = (row: Node): boolean => hasEdit(row) || !!form.page?.hasFocus(row);

  // A cell that has been typed in is no id.
  const untypedOf = (node: Node): unknown =>
    node.plan.positions
      ? node.children
      : node.plan.kind === 'list' || node.reach || isEdited(node)
        ? undefined
        : node.baseline;
  const isReplaced = (row: Node, at: number): unknown => !save && distance(row, items[at], untypedOf, true);
  const isShifted = (at: number): boolean => hasMoved(itemsOf(list.defaults), items, at);
  // Which rows there are, and in what order, is an edit of every one of them.
  const hasOwnRows = list.behaviour.isDirty(list);
  const hasSavedRows = form.saves.some(
    (one) => store.wasSentIn(one, list) && !isSameRows(itemsOf(one.sent.get(list)), baseline),
  );
  const wouldMix = (row: Node, at: number): unknown =>
    hasOwnRows || hasEdit(row) ? isShifted(at) || isReplaced(row, at) : isInUse(row) && isShifted(at);
  if (!hasSavedRows && !baseline.some(wouldMix) && !store.isReordered(list, items, save))
    return { rows: baseline, isEdited: hasOwnRows };
  // A list is one value, so a colleague's rows are not merged into an edited one.
  if (!save && (hasOwnRows || hasSavedRows || baseline.some(hasEdit))) return { rows: NONE, isEdited: true };

  const contents = (node: Node): unknown => (save ? store.sentIn(save, node) : store.baselineOf(node));
  const known = contents(list) as Node[];
  // A row with blanks fits more items, so it chooses after the fuller ones.
  const fullness = new Map(known.map((row) => [row, distance(row, undefined, contents)]));
  const wanted = new Set(known.filter((row) => isInUse(row) || !baseline.includes(row)));
  const rows = pairUp(
    [...known].sort((a, b) => fullness.get(b)! - fullness.get(a)!),
    items,
    (row, item) => (wanted.has(row) ? distance(row, item, contents, true) < 1 : isSame(item, row.defaults)),
  );
  rows.forEach((row, at) => store.confirm(row, items[at], save));
  return {
    rows,
    isEdited: hasOwnRows || hasSavedRows || known.some((row) => !rows.includes(row) && hasEdit(row)),
  };
}
