import { JSON_NAMES } from '../core/runner/form-data.js';
import type { Plan } from '../core/definitions/plan.js';
import { isFile, typeOf } from '../core/values/values.js';
import { FieldNode } from '../store/field-node.js';
import type { FormNode } from '../store/node.js';

export const takesFiles = ({ kind, children }: Plan): boolean =>
  kind === 'file' || kind === 'files' || children.some(takesFiles);

/**
 * What a browser would post, with the store's input for every field. So it has the fields that
 * are not mounted, and from `onPage` the form's other inputs, such as a CSRF token.
 */
export function toFormData(root: FormNode, onPage: FormData): FormData {
  const names = new Set<string>();
  const data = new FormData();
  root.walk((node) => {
    if (node.children.length || !node.parent) return;
    names.add(node.name);
    if (!node.isApplicable) return;
    const entries = node instanceof FieldNode ? entriesOf(node) : [];
    // A row exists only if something in it is posted, so there a blank is posted too.
    if (!entries.length && node.rows.length) entries.push('');
    for (const entry of entries) data.append(node.name, entry);
    if (node instanceof FieldNode && needsJson(node)) data.append(JSON_NAMES, node.name);
  });
  for (const [name, value] of onPage) if (!names.has(name)) data.append(name, value);
  return data;
}

/** A widget's value that text would not bring back, such as `false` or an object. */
const needsJson = ({ input, plan }: FieldNode): boolean =>
  plan.kind === 'custom' && ['number', 'boolean', 'array', 'object'].includes(typeOf(input));

function entriesOf({ input, plan }: FieldNode): (string | File)[] {
  if (plan.kind === 'checkbox') return input ? ['on'] : [];
  return (plan.control ? [input].flat() : [input]).map(toEntry);
}

function toEntry(input: unknown): string | File {
  if (isFile(input)) return input;
  if (input instanceof Date) return input.toJSON();
  return input && typeof input === 'object' ? JSON.stringify(input) : String(input ?? '');
}

/** Whether a button has an action of its own that `postAndNavigate` cannot honour, such as a function. */
export function actsAlone(button: HTMLElement | null | undefined, postsToAddress: boolean): boolean {
  const action = button?.getAttribute('formaction') ?? null;
  if (action === null) return false;
  return !postsToAddress || !isAddress(action) || button!.hasAttribute('formnovalidate');
}

/** For a function, React leaves a script in the attribute, or nothing. */
const isAddress = (action: string): boolean => !!action && !action.startsWith('javascript:');

/** Posts `data` as the browser would have posted `element` by a press on `button`, and so leaves the page. */
export function postAndNavigate(element: HTMLFormElement, button: HTMLElement | null, data: FormData): void {
  const copy = document.createElement('form');
  for (const name of ['action', 'method', 'enctype', 'target', 'accept-charset', 'rel']) {
    const value = button?.getAttribute(`form${name}`) ?? element.getAttribute(name);
    if (value !== null) copy.setAttribute(name, value);
  }
  if (!isAddress(copy.action)) throw new TypeError('Give the action to useJaneForm, as `action`.');
  copy.addEventListener('formdata', ({ formData }) => {
    for (const [name, value] of data) formData.append(name, value);
  });
  copy.hidden = true;
  document.body.append(copy);
  copy.submit();
  copy.remove();
}
