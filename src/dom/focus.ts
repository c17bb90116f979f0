import { snapshotOf } from '../store/snapshot.js';
import type { Node as FormNode } from '../store/state.js';
import { isField, isWithin } from '../store/tree.js';
import { controlIn, hasFocus } from './controls.js';
import { byId, kitElements } from './find.js';
import { messageIdOf, type FormPage } from './state.js';
import { elementsOf, isVisible } from './visibility.js';

declare const process: { env: { NODE_ENV?: string } };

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

/** How long `focus` waits for a control to mount. Any later, the person has moved on. */
const AWAITED_MS = 1000;

/** Focuses the first control in `part`, now or when the render that is on its way has made one. */
export function focus(page: FormPage, part: FormNode): void {
  const fields = [...page.bindings.keys()].filter((node) => isWithin(node, [part]));
  const hasTaken = focusFirst(fields.flatMap(elementsOf)) || focusNative(fields);
  page.awaited = hasTaken ? undefined : { node: part, at: Date.now() };
}

export function focusAwaited(page: FormPage, rendered: FormNode): void {
  const { awaited } = page;
  if (!awaited || Date.now() > awaited.at + AWAITED_MS || !isWithin(rendered, [awaited.node])) return;
  // After the commit's other effects, one of which may open the dialog that holds the control.
  queueMicrotask(() => page.awaited === awaited && focus(page, awaited.node));
}

/** A native app has no elements, but its refs can be focused. */
function focusNative(fields: readonly FormNode[]): boolean {
  const target = fields.flatMap(kitElements).find((one) => !one.compareDocumentPosition);
  target?.focus?.();
  return !!target;
}

/** In development, warns when nobody could mend what blocks a submit. */
function warnIfAllDisabled(invalid: readonly FormNode[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const isDisabled = (node: FormNode): boolean => {
        const elements = elementsOf(node).filter((one) => one?.matches);
        return (
          elements.length > 0 &&
          elements.every((one) => (controlIn(one!) ?? one!).matches(':disabled,[aria-disabled=true]'))
        );
      };
      if (!invalid.length || !invalid.every(isDisabled)) return;
      const names = invalid.map(({ name }) => `"${name}"`).join(', ');
      console.warn(
        `jane-forms: the submit is blocked by ${names}, whose control is disabled. A disabled field is still checked and sent. Leave it out with .when(), make it .optional(), or give it a valid default.`,
      );
    }
  } catch {
    // With no bundler there may be no `process`.
  }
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
  if (!candidates.some(focusFirst)) focusNative(invalid);
  warnIfAllDisabled(invalid.filter((node) => !node.serverIssues.length));
}
