import type { Plan } from '../core/definitions/plan.js';
import { JSON_NAMES, pickEntries, rowsIn } from '../core/runner/form-data.js';
import { isFile, typeOf } from '../core/values/values.js';
import { toInput } from '../store/inputs.js';
import type { Node } from '../store/state.js';
import { isApplicable, isField, walk } from '../store/tree.js';
import { holds, inputOf } from '../store/whole.js';

export const takesFiles = ({ kind, children }: Plan): boolean =>
  kind === 'file' || kind === 'files' || children.some(takesFiles);

/**
 * What the browser would post, in its order, with the store's input for every field. So it also has
 * the fields that are not mounted. `forAddress` leaves out secrets, which a GET would show.
 */
export function toFormData(root: Node, onPage: FormData, forAddress?: boolean): FormData {
  const fields = new Map<string, FormDataEntryValue[]>();
  const jsonNames: string[] = [];
  const rowCounts = new Map<string, number>();
  walk(root, (node) => {
    const { name, plan } = node;
    if (plan.kind === 'list')
      rowCounts.set(name, Math.max(isApplicable(node) ? node.children.length : 0, rowCounts.get(name) ?? 0));
    if (node.children.length || !node.parent || plan.tag !== undefined) return;
    if (!isApplicable(node) || (forAddress && plan.secret))
      return void fields.set(name, fields.get(name) ?? []);
    const entries = isField(node) ? entriesOf(node, onPage) : [];
    // A row exists only if something in it is posted, so there a blank is posted too.
    fields.set(name, entries.length || !node.rows.length ? entries : ['']);
    // Text would not bring back a widget's `false`, or its object.
    if (plan.kind === 'custom' && ['number', 'boolean', 'array', 'object'].includes(typeOf(node.input)))
      jsonNames.push(name);
  });

  const data = new FormData();
  const appendField = (name: string): void => {
    for (const entry of fields.get(name)!.splice(0)) data.append(name, entry);
  };
  // The controls of a row that has been removed stay on the page until its list has rendered.
  const isGone = (name: string): boolean =>
    rowsIn(name).some(([list, row]) => row >= (rowCounts.get(list) ?? Infinity));
  onPage.forEach((value, name) => {
    if (fields.has(name)) appendField(name);
    else if (!isGone(name)) data.append(name, value);
  });
  for (const name of fields.keys()) appendField(name);
  for (const name of jsonNames) data.append(JSON_NAMES, name);
  return data;
}

function entriesOf(node: Node, onPage: FormData): FormDataEntryValue[] {
  const { plan, name } = node;
  const input = inputOf(node);
  if (!plan.control) return [toEntry(input)];
  // The page's own entries stand if they say the same, such as a checkbox's own `value`.
  const own = onPage.getAll(name);
  if (holds(node, toInput(plan, pickEntries(plan.kind, own), undefined))) return own;
  if (plan.kind === 'checkbox') return input ? ['on'] : [];
  return [input].flat().map(toEntry);
}

function toEntry(input: unknown): FormDataEntryValue {
  if (isFile(input)) return input;
  if (input instanceof Date) return input.toJSON();
  return input && typeof input === 'object' ? JSON.stringify(input) : String(input ?? '');
}
