import { rowsIn } from '../core/runner/form-data.js';
import { isInPlay } from '../store/derive.js';
import type { Node } from '../store/state.js';
import type { FormPage } from './state.js';

/** `guests[1]` and `guests[1].pets[0]`, for `guests[1].pets[0].name`. */
const rowNamesIn = (name: string): string[] => rowsIn(name).map(([list, row]) => `${list}[${row}]`);

/** The rows on the page, by the names that they were last rendered with. */
function renderedRows({ bindings }: FormPage): Map<string, Node> {
  const rows = new Map<string, Node>();
  for (const { node, renderedName } of [...bindings.values()].flat()) {
    const names = rowNamesIn(renderedName);
    for (let part = node; part.parent; part = part.parent) {
      const name = part.parent.plan.kind === 'list' && names.pop();
      // A removed row's binding lasts until after paint, when another row may have its name.
      if (name && (!rows.has(name) || isInPlay(part))) rows.set(name, part);
    }
  }
  return rows;
}

/** Code may move rows and submit before they render. The app's own inputs in them, such as an id, must move along. */
export function followRows(page: FormPage, onPage: FormData): FormData {
  const rows = renderedRows(page);
  const data = new FormData();
  onPage.forEach((value, name) => {
    const rowName = rowNamesIn(name).findLast((one) => rows.has(one)) ?? '';
    const row = rows.get(rowName);
    if (!row || isInPlay(row)) data.append((row?.name ?? '') + name.slice(rowName.length), value);
  });
  return data;
}
