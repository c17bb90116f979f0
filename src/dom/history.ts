import type { Node } from '../store/state.js';
import { isField, walk } from '../store/tree.js';
import type { Control, FormPage } from './state.js';
import { controlsOf, eachField, hasChanged, kitBoxes, overwrite, takeChanges } from './sync.js';

// When Back loads a page again, the browser refills its controls by name. The server's HTML may then
// show another record or other rows, so only an edit of what the page first showed may be restored.

/** The form that last left each document, and the address at which it had come. */
const lastGone = new WeakMap<Document, { readonly page: FormPage; readonly address: string }>();

/** Returns the listeners for `pagehide` and `pageshow`, and the function to call when the form goes. */
export function followHistory(
  page: FormPage,
  document: Document | undefined,
): Record<'onHide' | 'onShow' | 'onGone', () => void> {
  const { form } = page;
  const address = document?.URL ?? '';
  const gone = lastGone.get(document!);
  // A form that takes the place of another, as under a new `key`, is not what the address shows.
  const record = gone?.address === address && gone.page !== page ? undefined : form.record;
  const firstNames = new WeakMap<Node, string>();
  walk(form.root, (node) => firstNames.set(node, node.name));
  // A field that has yet to hydrate may have an edit that the store does not know.
  const mayBeEdited = (node: Node): unknown =>
    node.reach ||
    form.dirty.has(node) ||
    !page.bindings.has(node) ||
    controlsOf(node).some((one) => hasChanged(one, node));
  const isRestorable = (node: Node): unknown =>
    form.record === record && firstNames.get(node) === node.name && mayBeEdited(node);

  /** The controls that the browser has been told to forget, and their own `autocomplete`. */
  const forgotten = new Map<Control, string | null>();

  function onHide(): void {
    walk(form.root, (node) => {
      if (!isField(node) || isRestorable(node)) return;
      for (const control of [...controlsOf(node), ...kitBoxes(node)]) {
        if (!forgotten.has(control)) forgotten.set(control, control.getAttribute('autocomplete'));
        control.setAttribute('autocomplete', 'off');
      }
    });
  }

  function takeRestored(): void {
    // A browser that has kept the page alive may have reset those controls.
    eachField(form.root, (node) => {
      if (controlsOf(node).some((one) => forgotten.has(one))) overwrite(node);
      else takeChanges(node);
    });
    for (const [control, own] of forgotten)
      if (own === null) control.removeAttribute('autocomplete');
      else control.setAttribute('autocomplete', own);
    forgotten.clear();
  }

  return {
    onHide,
    // Chromium restores the controls just after the event.
    onShow: () => setTimeout(takeRestored),
    onGone: () => document && record && lastGone.set(document, { page, address }),
  };
}
