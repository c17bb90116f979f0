import type { Node } from '../store/state.js';
import { controlIn, differsFromMarkup, isControl, isFromServer, isTickable } from './controls.js';
import { isOurs } from './find.js';
import { ownerOf } from './owners.js';
import type { Control } from './state.js';
import { overwrite, take } from './sync.js';

// A control may be in a boundary that its hook is outside. It then hydrates later than the hook,
// which cannot tell React what the control holds by then.

type Box = HTMLInputElement | HTMLTextAreaElement;

/** What has been entered in each box or select that is still as a server rendered it. */
export const typedIn = new WeakMap<object, { readonly text: string; readonly caret: number | null }>();

/** Once it has called our `ref`, a change of its text is the kit's own doing. */
const hasHydrated = (box: Box): boolean =>
  [box, box.closest('[data-jane-html]')].some((one) => one && ownerOf(one));

function putBack(box: Box): void {
  const typed = typedIn.get(box);
  if (!typed || box.value === typed.text || box.value !== box.defaultValue || !isFromServer(box)) return;
  box.value = typed.text;
  if (typed.caret !== null) box.setSelectionRange(typed.caret, typed.caret);
}

/** Listens in the capture phase, as React stops the events of a section that it cannot hydrate. */
export function noteTyping({ target }: Event): void {
  const box = target as Box;
  if (!isControl(box) || box.type === 'file' || isTickable(box) || !isFromServer(box) || hasHydrated(box))
    return;
  // Each try at hydrating a textarea writes its text anew.
  if (!typedIn.has(box))
    new MutationObserver(() => hasHydrated(box) || putBack(box)).observe(box, { childList: true });
  typedIn.set(box, { text: box.value, caret: box.selectionEnd });
}

/** Whether a box's HTML has the field's default as its text. */
const showedDefault = (box: Control, { baseline }: Node): boolean =>
  !!baseline && (box as HTMLInputElement).defaultValue === String(baseline);

/** Whether a UI kit's box is for a search among options, and so does not hold the field's input. */
export const isSearch = (box: Control, node: Node): boolean =>
  !isOurs(box as Element) &&
  (box.name !== node.name || box.getAttribute('role') === 'combobox') &&
  /^(text|search)$/.test(box.type) &&
  !showedDefault(box, node) &&
  (node.plan.kind !== 'text' || (!!node.baseline && !(box as HTMLInputElement).defaultValue));

/** Whether a UI kit's box holds the field's whole input. It may be a search, or one of several in `element`. */
function holdsInput(box: Box, element: HTMLElement, node: Node): boolean {
  if (isSearch(box, node) || (node.plan.kind === 'custom' && !showedDefault(box, node))) return false;
  return box.name === node.name || element.querySelectorAll('input:not([type=hidden]),select').length < 2;
}

/** Comes when such a control first calls our `ref`. React has just written the server's text back. */
export function afterOwnHydration(element: HTMLElement, node: Node): void {
  const box = controlIn(element) as Box | null;
  if (!box || !isFromServer(box) || !(isOurs(box as Element) || holdsInput(box, element, node))) return;
  putBack(box);
  const isHidden = box.type === 'hidden';
  const isSwitch = node.plan.kind === 'checkbox' && isTickable(box) && !isOurs(box as Element);
  if (typedIn.get(box)?.text === box.value || ((isHidden || isSwitch) && differsFromMarkup(box)))
    take([box], node);
  else if (isOurs(box) && (isHidden || box.type === 'textarea') && box.value === box.defaultValue)
    overwrite(node, [box]);
}
