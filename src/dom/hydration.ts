import type { Node } from '../store/state.js';
import { isApplicable } from '../store/tree.js';
import type { FieldBinding } from './binding.js';
import { hasFocus, isControl, isFromServer, readControls } from './controls.js';
import { controlsNamed, elementWithId, findFormElement, isOurs } from './find.js';
import { pageOf, type Control } from './state.js';
import { hasNews, isKnown, noteEarlyEdit, overwrite, takeChanges } from './sync.js';
import { isSearch, typedIn } from './unhydrated.js';

// As React hydrates, it overwrites a textarea, a hidden input and a UI kit's controls. It also does so
// in each try that it gives up, as for a section whose code is still loading.

/** What was entered before hydration in a control that React then overwrites. */
const typedEarly = new WeakMap<Node, { box: HTMLInputElement; input: unknown; caret: number | null }>();

/** The controls of a field in a server's HTML. */
function controlsInHtml(node: Node): Control[] {
  if (!['text', 'choice', 'choices', 'checkbox'].includes(node.plan.kind) || !isApplicable(node)) return [];
  const own = elementWithId(node);
  if (isControl(own)) return isSearch(own, node) ? [] : [own];
  return findFormElement(pageOf(node)) ? controlsNamed(node) : [];
}

/** Whether React is to be given a textarea's or hidden input's own text, and so to write back just that. */
function keepsOwnText(box: Control, node: Node): boolean {
  // One that nobody has written to need not hold the input: an editor may fill it only in the browser.
  if (!isOurs(box as Element)) return isKnown(box) || hasNews(box, node);
  // A secret must not become a default, which is in the markup. That of a hidden input is there anyway.
  return !node.plan.secret || box.type === 'hidden';
}

/** Comes in the render that hydrates. */
export function beforeHydration(binding: FieldBinding): void {
  if (binding.phase !== 'new') return;
  binding.phase = 'hydrating';
  const { node } = binding;
  const found = controlsInHtml(node);
  const text = found.find((one) => one.type === 'textarea' || (one.type === 'hidden' && isOurs(one)));
  if (text && keepsOwnText(text, node)) noteEarlyEdit((binding.earlyBox = text));
  const boxes = found.filter((one) => !isOurs(one) || (one === text && !binding.earlyBox));
  const box = boxes.find((one) => hasNews(one, node)) as HTMLInputElement | undefined;
  if (box)
    typedEarly.set(node, {
      box,
      input: readControls([box, ...boxes.filter((one) => one !== box)], node),
      caret: box.selectionEnd ?? null,
    });
  else typedEarly.delete(node);
}

/** The text to hydrate a kit's textarea with, so that React writes back just what it holds. */
export const kitTextIn = ({ earlyBox, node }: FieldBinding): string | undefined =>
  earlyBox && node.plan.kind === 'text' && !isOurs(earlyBox as Element) ? earlyBox.value : undefined;

export function afterHydration(binding: FieldBinding): void {
  const { node, setInput } = binding;
  if ((kitTextIn(binding) ?? node.input) !== node.input) binding.render();
  if (!typedEarly.has(node)) return takeChanges(node);
  const { box, input, caret } = typedEarly.get(node)!;
  typedEarly.delete(node);
  setInput(input);
  if (caret !== null && hasFocus(box)) box.setSelectionRange(caret, caret);
}

/** The controls of a UI kit that have yet to hydrate, and in which something has been entered. */
export const editedUnhydrated = (node: Node): Control[] =>
  controlsInHtml(node).filter(
    (one) =>
      !isOurs(one) &&
      isFromServer(one) &&
      (!pageOf(node).bindings.has(node) || typedIn.has(one)) &&
      hasNews(one, node),
  );

/** Comes with a reset. */
export function dropTypedEarly(node: Node): void {
  typedEarly.delete(node);
  overwrite(node, editedUnhydrated(node));
  for (const control of controlsInHtml(node)) typedIn.delete(control);
}
