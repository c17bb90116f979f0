import { NONE } from '../../core/results/events.js';
import { ownValue } from '../../core/values/values.js';
import { ID_WEIGHT, isIdKey, ROW_WEIGHT, TIDIED_WEIGHT, type Contents } from '../likeness.js';
import type { Node, Save } from '../state.js';
import { isApplicable, isField, itemsOf } from '../tree.js';
import { matchRows, type Origin } from './match-rows.js';
import type { Toolkit } from './toolkit.js';

// What a list does with its rows when it gets new defaults.

export type List = Node<readonly Node[]>;

/** The row for each item, if it has one, and whether the list must keep the rows that it shows. */
export interface Pairing {
  readonly rows: readonly (Node | undefined)[];
  readonly isEdited: boolean;
}

const isSameRows = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((row, at) => row === b[at]);

function originOf(store: Toolkit, list: Node, save: Save): Origin {
  if (!save.changed.has(list)) return 'answer to other edits';
  return store.isStored(save) ? 'answer' : 'early answer';
}

/** Whether `items` are the rows that a list sent, in their order, though the server may have tidied their cells. */
export function areSentRows(store: Toolkit, list: Node, items: readonly unknown[], save: Save): boolean {
  const sent = itemsOf(store.sentIn(save, list));
  return (
    sent.length === items.length &&
    isSameRows(
      sent,
      matchRows(store, list, items, (node) => store.sentIn(save, node), originOf(store, list, save)),
    )
  );
}

/** How far `items` are from a list's rows in any order. A blank row that they lack hardly counts: servers drop those. */
export function distanceInAnyOrder(
  store: Toolkit,
  list: Node,
  items: readonly unknown[],
  contents: Contents,
  fillsBlanks?: boolean,
): number {
  const rows = matchRows(store, list, items, contents, 'answer');
  const found = new Set(rows);
  const lost = (contents(list) as Node[]).filter(
    (row) => !found.has(row) && store.distance(row, undefined, contents),
  );
  return rows.reduce(
    (sum, row, at) => sum + (row ? store.distance(row, items[at], contents, fillsBlanks) : ROW_WEIGHT),
    lost.length * ROW_WEIGHT || TIDIED_WEIGHT,
  );
}

/** No record gives back a file or a secret. */
const holdsPrivate = (node: Node): boolean => isField(node) && node.plan.holdsPrivate && !node.own.absent;

/** The cell that has a row's stored id. */
export const idOf = ({ children }: Node): Node | undefined =>
  children.find((cell) => isIdKey(cell.plan.key) && cell.baseline);

/** Whether `items` are a list's defaults, row for row. */
export const areDefaults = (store: Toolkit, { baseline }: List, items: readonly unknown[]): boolean =>
  baseline.length === items.length &&
  baseline.every((row, at) => store.distance(row, items[at], store.baselineOf) < 1);

/** The row that each item is written into. That is the row with its id, or else one with no id that is like it or in its place. */
export function rowsToAssign(store: Toolkit, list: List, items: readonly unknown[]): (Node | undefined)[] {
  const { children, baseline, plan } = list;
  const key = plan.children[0]!.children.find((cell) => isIdKey(cell.key))?.key ?? 'id';
  // A list that has kept its rows through new defaults has two for an id. The defaults themselves get theirs.
  const prefersShown = !list.behaviour.isDirty(list) || store.distance(list, items, store.baselineOf);
  const known = prefersShown ? [baseline, children] : [children, baseline];
  const byId = new Map(
    known
      .flat()
      .filter(idOf)
      .map((row) => [String(idOf(row)!.input), row]),
  );
  const rows = Array.from(items, (item) => {
    const id = String(ownValue(item, key));
    const row = byId.get(id);
    byId.delete(id);
    return row;
  });
  const unsaved = children.filter((row) => !idOf(row));
  const contents = (node: Node): unknown => (node === list ? unsaved : store.contentOf(node));
  const others = Array.from(items).filter((_, at) => !rows[at]);
  const alike = matchRows(store, list, others, contents, 'answer');
  const left = new Set(unsaved);
  for (const row of alike) left.delete(row!);
  return rows.map((row, at) => row ?? alike.shift() ?? (left.has(children[at]!) ? children[at] : undefined));
}

/** Whether a row has been given another id, or what another row held, as `update` can. */
function holdsOtherItem(store: Toolkit, list: List): boolean {
  const { children, baseline } = list;
  const isDirty = (node: Node | undefined): boolean => !!node?.behaviour.isDirty(node);
  if (baseline.map(idOf).some(isDirty)) return true;
  const rewritten = baseline.filter((row) => !idOf(row) && store.some(row, isDirty));
  if (!rewritten.length) return false;
  const sources = matchRows(store, list, children.map(store.inputOf), store.baselineOf, 'elsewhere');
  return children.some((row, at) => (sources[at] ?? row) !== row && rewritten.includes(row));
}

/** Items meet rows by position, unless that would put something of one row, or the cursor, into another. */
export function pairRows(store: Toolkit, list: List, items: readonly unknown[]): Pairing {
  const { baseline, form } = list;
  const save = form.answered && store.wasSentIn(form.answered, list) ? form.answered : undefined;
  const hasEdit = (row: Node): boolean =>
    store.some(
      row,
      (node) => (node.behaviour.isDirty(node) && isApplicable(node)) || store.differsFromSave(node),
    );
  const hasOwnRows = list.behaviour.isDirty(list) || store.isUnconfirmed(list);
  const hasSavedRows = form.saves.some(
    (one) => store.wasSentIn(one, list) && !isSameRows(itemsOf(one.sent.get(list)), baseline),
  );

  if (save) {
    // A refetch may have brought rows since.
    const arrived = list.children.filter((row) => !save.sent.has(row) && baseline.includes(row));
    const known = [...new Set([...itemsOf(store.sentIn(save, list)), ...arrived])] as Node[];
    const contents = (node: Node): unknown => (node === list ? known : store.sentIn(save, node));
    const rows = matchRows(store, list, items, contents, originOf(store, list, save));
    rows.forEach((row, at) => row && store.confirm(row, items[at], save));
    const losesEdit = known.some((row) => !rows.includes(row) && hasEdit(row));
    return { rows, isEdited: hasOwnRows || hasSavedRows || losesEdit || store.movesFocus(list, rows) };
  }

  if (holdsOtherItem(store, list)) return { rows: NONE, isEdited: true };
  const rows = matchRows(store, list, items, store.baselineOf, 'elsewhere');
  function wouldMix(row: Node, at: number): unknown {
    if (rows[at] === row) return false;
    // Which rows there are, and in what order, is an edit of every one of them.
    if (hasOwnRows || hasEdit(row) || store.some(row, holdsPrivate)) return true;
    // An item in its place that differs in one cell is the same row.
    const hasOneNewCell =
      !rows[at] && !rows.includes(row) && store.distance(row, items[at], store.baselineOf) < 2;
    if (!hasOneNewCell && store.some(row, store.isCarriedOver)) return true;
    // The focus, or the pointer, may be on a button of the app's own in it.
    if (idOf(row) && (rows[at] || rows.includes(row))) return true;
    const hasHiddenText = store.some(row, (node) => node.behaviour.isDirty(node));
    // Another id alone may be the same row, written anew.
    if (hasHiddenText && store.distance(row, items[at], store.baselineOf) >= ID_WEIGHT + 1) return true;
    return (
      (hasHiddenText || form.page?.hasFocus(row)) &&
      (rows[at] || rows.includes(row) || items.length < baseline.length)
    );
  }
  if (!hasSavedRows && !baseline.some(wouldMix)) return { rows: baseline, isEdited: hasOwnRows };
  // The items may answer the person's own save, whose rows a list that stayed as it is would delete.
  const isFound = (row: Node, at: number): unknown =>
    rows[at] === row || (form.record.openedDuringSave && idOf(row) && rows.includes(row));
  const isEdited =
    hasOwnRows || hasSavedRows || baseline.some((row, at) => !isFound(row, at) && hasEdit(row));
  // A list is one value, so a colleague's rows are not merged into an edited one. The same rows may bring their ids.
  return { rows: isEdited && rows.filter(Boolean).length < baseline.length ? NONE : rows, isEdited };
}
