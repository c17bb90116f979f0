import { rowsIn } from '../core/runner/form-data.js';
import { isInPlay } from '../store/derive.js';
import type { Node } from '../store/state.js';
import { holds } from '../store/whole.js';
import { pageOf, type FormPage } from './state.js';

// Code may move rows and submit before they render. The app's own inputs in them, such as an id, are then out of date.

/** Comes after a render of a list. */
export function noteRows(list: Node, component: object): void {
  const { rows } = pageOf(list);
  rows.delete(component);
  rows.set(component, { list, rows: list.children.map((row) => [row.name, row]) });
}

export const hasRowsToRender = (page: Pick<FormPage, 'rows'>): boolean =>
  [...page.rows.values()].some(
    ({ list, rows }) =>
      !holds(
        list,
        rows.map(([, row]) => row),
      ),
  );

/** Gives the entries of each row the name that it has by now, and drops those of a row that has gone. */
export function followRows(page: FormPage, onPage: FormData, rendered = page.rows): FormData {
  if (!hasRowsToRender({ rows: rendered })) return onPage;
  const rows = new Map([...rendered.values()].flatMap((list) => list.rows));
  const data = new FormData();
  onPage.forEach((value, name) => {
    const rowName =
      rowsIn(name)
        .map(([list, at]) => `${list}[${at}]`)
        .findLast((one) => rows.has(one)) ?? '';
    const row = rows.get(rowName);
    if (!row || isInPlay(row)) data.append((row?.name ?? '') + name.slice(rowName.length), value);
  });
  return data;
}
