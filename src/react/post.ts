import { isFile } from '../core/values.js';
import { FieldNode } from '../store/field-node.js';
import type { FormNode } from '../store/node.js';

/**
 * What a browser would post, with the store's input for every field. So it has the form's
 * other inputs, such as a CSRF token, and also the fields that are not mounted.
 */
export function toFormData(
  root: FormNode,
  element: HTMLFormElement | null,
  submitter: HTMLElement | null,
): FormData {
  const names = new Set<string>();
  const data = new FormData();
  root.walk((node) => {
    if (!(node instanceof FieldNode)) return;
    names.add(node.name);
    if (!node.isApplicable) return;
    const { input, plan } = node;
    const parts = plan.control ? [input].flat() : [input];
    // A row exists only if something in it is posted, so a blank is posted too.
    for (const part of parts.length ? parts : [''])
      data.append(node.name, toEntry(part, plan.kind === 'checkbox'));
  });
  for (const [name, value] of element ? new FormData(element, submitter) : []) {
    if (!names.has(name)) data.append(name, value);
  }
  return data;
}

function toEntry(input: unknown, isCheckbox: boolean): string | File {
  if (isCheckbox) return input ? 'on' : '';
  if (isFile(input)) return input;
  if (input instanceof Date) return input.toJSON();
  return input && typeof input === 'object' ? JSON.stringify(input) : String(input ?? '');
}

/** Posts `data` as the browser would have posted `element`, and so leaves the page. */
export function postAndNavigate(element: HTMLFormElement, data: FormData): void {
  const replace = ({ formData }: FormDataEvent): void => {
    for (const name of new Set(formData.keys())) formData.delete(name);
    for (const [name, value] of data) formData.append(name, value);
  };
  element.addEventListener('formdata', replace, { once: true });
  // A control named "submit" would hide the element's own method.
  HTMLFormElement.prototype.submit.call(element);
}
