import type { Plan } from '../../core/definitions/plan.js';
import { memberIn } from '../../core/runner/members.js';
import { LEFT_OUT } from '../../core/runner/outcome.js';
import { meaningIn } from '../../core/runner/pipeline.js';
import { isFile } from '../../core/values/values.js';
import { isSameInput, toInput } from '../inputs.js';
import { isIdKey, type Contents } from '../likeness.js';
import type { Node } from '../state.js';
import { isField, itemsOf } from '../tree.js';
import type { Toolkit } from './toolkit.js';

// Finds the rows of a list among the items of its new defaults. A server may have sorted them, added
// or dropped some, and rewritten cells, so a row is known by the filled cells that it shares with an item.

/** A filled cell as text: its keys from the row, and its value. */
type Cell = string;

/** Where items come from. What looks like an answer before its save has gone through may be a colleague's record. */
export type Origin = 'answer' | 'early answer' | 'answer to other edits' | 'elsewhere';

interface RowCells {
  readonly all: Set<Cell>;
  /** Those that nobody has typed in. Any of them may be what tells one row from another. */
  readonly stored: Cell[];
  /** The names of its files, which a record may have in another cell. */
  readonly fileNames: string[];
}

/** A cell that more items share says too little to be worth the time. */
const MOST_SHARING = 32;

/** A tick, or a number that may only count the rows, loses a tie with any other cell. */
const weightOf = (cell: Cell, row: number): number =>
  ['true', row, row + 1].some((text) => cell.endsWith(`=${text}`)) ? 1 : 1.001;

const pathOf = (cell: Cell): string => cell.slice(0, cell.indexOf('='));

const isId = (cell: Cell): boolean => isIdKey(pathOf(cell).slice(1));

const lettersOf = (cell: Cell): string => cell.slice(cell.indexOf('=')).replace(/[^\p{L}\p{N}]/gu, '');

/** Whether an item has a cell that is this one with something added or taken off, such as `https://`. */
function hasLike(item: Set<Cell>, cell: Cell): boolean {
  const a = lettersOf(cell);
  return [...item]
    .map(lettersOf)
    .some((b) => Math.min(a.length, b.length) > 2 && (a.includes(b) || b.includes(a)));
}

/** Whether an item has something quite else in the place of a cell. */
const contradicts = (item: Set<Cell>, cell: Cell): boolean =>
  !item.has(cell) && [...item].some((other) => pathOf(other) === pathOf(cell)) && !hasLike(item, cell);

function textOf(value: unknown): string {
  try {
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  } catch {
    return '';
  }
}

function cellOf(plan: Plan, input: unknown, path: string, locale: string | undefined): Cell[] {
  if (plan.holdsPrivate || isSameInput(plan, input, toInput(plan, null, locale))) return [];
  const parsed = plan.parsers.length ? meaningIn(plan, input, locale) : undefined;
  const cell = `${path}=${textOf(parsed?.typed ? parsed.value : input)}`;
  // A server may tidy case and spaces.
  return [isId(cell) ? cell : cell.toLowerCase().replace(/\s/g, '')];
}

function cellsOfItem(plan: Plan, values: unknown, path: string, locale: string | undefined): Cell[] {
  if (plan.positions)
    return plan.children.flatMap((part) =>
      cellsOfItem(part, memberIn(values, part), `${path}.${part.key}`, locale),
    );
  if (plan.kind === 'list')
    return itemsOf(values).flatMap((item) => cellsOfItem(plan.children[0]!, item, `${path}[]`, locale));
  return cellOf(plan, toInput(plan, values, locale), path, locale);
}

function cellsOfRow(store: Toolkit, row: Node, contents: Contents): RowCells {
  const cells: RowCells = { all: new Set(), stored: [], fileNames: [] };
  function visit(node: Node, path: string, isNew: boolean): void {
    const { plan, form, baseline } = node;
    const content = contents(node);
    if (content === LEFT_OUT) return;
    if (isField(node)) {
      const isTyped = isNew || node.reach || node.behaviour.isDirty(node) || store.differsFromSave(node);
      // A row that two saves have sent with no id may get one from each.
      const cameLater = form.saves.some(({ sent }) => sent.has(row) && !sent.has(node));
      for (const file of [content].flat())
        if (isFile(file)) cells.fileNames.push(`=${file.name.toLowerCase()}`);
      for (const cell of cellOf(plan, content, path, form.run.locale)) {
        cells.all.add(cell);
        if (!isTyped && !cameLater) cells.stored.push(cell);
      }
    } else if (plan.positions)
      for (const part of node.children) visit(part, `${path}.${part.plan.key}`, isNew);
    else
      for (const part of content as Node[])
        visit(part, `${path}[]`, isNew || !itemsOf(baseline).includes(part));
  }
  visit(row, '', !itemsOf(row.parent!.baseline).includes(row));
  return cells;
}

/** For each cell, the positions of the sets that have it. */
function positionsOf(sets: readonly Set<Cell>[]): Map<Cell, number[]> {
  const positions = new Map<Cell, number[]>();
  sets.forEach((cells, at) => {
    for (const cell of cells) (positions.get(cell) ?? positions.set(cell, []).get(cell)!).push(at);
  });
  return positions;
}

/** Every row and item that share a cell, the most alike first. A cell scores 1, divided among all that have it. */
function rankPairs(
  rows: readonly Set<Cell>[],
  items: readonly Set<Cell>[],
): [row: number, item: number, score: number][] {
  const [inRows, inItems] = [positionsOf(rows), positionsOf(items)];
  const pairs = rows.flatMap((cells, row) => {
    const scores = new Map<number, number>();
    for (const cell of cells) {
      const having = inItems.get(cell) ?? [];
      const weight = isId(cell) ? cells.size : weightOf(cell, row);
      if (having.length > MOST_SHARING) continue;
      for (const item of having)
        scores.set(
          item,
          (scores.get(item) ?? 0) + weight / Math.max(having.length, inRows.get(cell)!.length),
        );
    }
    return [...scores].map(([item, score]): [number, number, number] => [row, item, score]);
  });
  return pairs.sort((a, b) => b[2] - a[2] || Math.abs(a[0] - a[1]) - Math.abs(b[0] - b[1]));
}

/**
 * The row for each item, if it has one, of the rows that `contents` gives the list. The answer to a
 * save may have new totals, or an id in place of a temporary one, so less is asked of it.
 */
export function matchRows(
  store: Toolkit,
  list: Node,
  values: readonly unknown[],
  contents: Contents,
  origin: Origin,
): (Node | undefined)[] {
  const isAnswer = origin !== 'elsewhere';
  const known = contents(list) as Node[];
  const rows = known.map((row) => cellsOfRow(store, row, contents));
  const items = Array.from(
    values,
    (item) => new Set(cellsOfItem(list.plan.children[0]!, item, '', list.form.run.locale)),
  );
  const matched = items.map((): Node | undefined => undefined);
  const taken = new Set<number>();

  function fits(row: number, item: number, score: number): boolean {
    const { all, stored } = rows[row]!;
    const cells = items[item]!;
    if ([...all].some((cell) => isId(cell) && cells.has(cell))) return true;
    // Only what was typed tells such a row from one that a colleague has added.
    if (!stored.length && origin !== 'answer') {
      const against = [...all].filter((cell) => contradicts(cells, cell)).length;
      return !against || (!isAnswer && (against < all.size || isField(known[row]!)));
    }
    const lacking = stored.filter((cell) => !cells.has(cell));
    // A server may write the rows anew with other ids, but has no cause to change their cells too.
    if (origin === 'answer to other edits' && lacking.some(isId) && lacking.length > 1) return false;
    return !lacking.length || (isAnswer && score >= (lacking.some(isId) ? lacking.length : 1));
  }
  function pair(row: number, item: number, score: number): void {
    if (taken.has(row) || matched[item] || !fits(row, item, score)) return;
    taken.add(row);
    matched[item] = known[row];
  }

  for (const ranked of rankPairs(
    rows.map(({ all }) => all),
    items,
  ))
    pair(...ranked);
  const rowsLeft = (): number[] => [...rows.keys()].filter((row) => !taken.has(row));
  const itemsLeft = (): number[] => [...items.keys()].filter((item) => !matched[item]);
  // What is left has been rewritten or was blank. A row goes to the only item that is like it.
  if (rows.length - taken.size <= MOST_SHARING)
    for (const row of rowsLeft()) {
      const cells = [...rows[row]!.all, ...rows[row]!.fileNames];
      const alike = itemsLeft().filter((item) => cells.some((cell) => hasLike(items[item]!, cell)));
      if (alike.length === 1) pair(row, alike[0]!, 0);
    }
  // The rest is in its old order, if as many items are left.
  const [otherRows, otherItems] = [rowsLeft(), itemsLeft()];
  if (otherRows.length === otherItems.length) otherRows.forEach((row, at) => pair(row, otherItems[at]!, 0));
  // From elsewhere, further items may follow the rows.
  else if (!isAnswer && otherRows.length < otherItems.length)
    for (const row of otherRows) if (row < items.length) pair(row, row, 0);
  return matched;
}
