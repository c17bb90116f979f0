import { snapshotOf } from '../store/snapshot.js';
import type { Node as FormNode } from '../store/state.js';
import { isField, isWithin } from '../store/tree.js';
import { hasFocus } from './controls.js';
import { byId, kitElements } from './find.js';
import { messageIdOf, type FormPage } from './state.js';
import { elementsOf, isVisible } from './visibility.js';

// UI kits keep hidden inputs of their own, out of the tab order.
const FOCUSABLE = ':is(input,textarea,select,button,[tabindex]):not([type=hidden],[tabindex="-1"])';

/** A kit's radio group passes the focus on to one of its radios, which counts as taking it. */
function takesFocus(element: HTMLElement | null): boolean {
  element?.focus();
  return !!element && hasFocus(element);
}

/** Focuses the first of `elements` in document order that takes the focus, and says whether one did. */
function focusFirst(elements: readonly (HTMLElement | null)[]): boolean {
  return elements
    .filter((element): element is HTMLElement => !!element?.compareDocumentPosition && isVisible(element))
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
    .some((element) => takesFocus(element) || takesFocus(element.querySelector(FOCUSABLE)));
}

/** Focuses the first invalid control in document order, or else what the form's message is about. */
export function focusFirstIssue(page: FormPage, scope: readonly FormNode[]): void {
  // Each request is met once, though React runs an effect again when an <Activity> is shown.
  if (scope === page.focused) return;
  page.focused = scope;
  const { flagged, root } = page.form;
  const fields = [...page.bindings.keys()].filter((node) => isWithin(node, scope));
  const invalid = fields.filter((node) => snapshotOf(node).userMessage);
  const concerned = fields.filter((node) => snapshotOf(node).explainedBy.length);
  // A list or group has no control, so its message stands in.
  const parts = [...flagged.keys()].filter((node) => !isField(node) && isWithin(node, scope));
  const messages = [...parts, root].map((node) => byId(page, messageIdOf(page, node)));
  const lists = messages.filter((_, at) => parts[at]?.plan.kind === 'list');
  const candidates = [[...invalid.flatMap(elementsOf), ...lists], concerned.flatMap(elementsOf), messages];
  // A native app has no elements, but its refs can be focused.
  if (!candidates.some(focusFirst)) invalid.flatMap(kitElements)[0]?.focus?.();
}
