import type { Node } from '../store/state.js';
import { isApplicable } from '../store/tree.js';
import type { FieldBinding } from './binding.js';
import { hasFocus, isControl, isFromServer, readControls } from './controls.js';
import { byId, controlsNamed, findFormElement, isOurs } from './find.js';
import { idOf, pageOf, type Control } from './state.js';
import { controlsOf, hasNews, noteEarlyEdit, overwrite, take, takeChanges } from './sync.js';

// As React hydrates, it overwrites a textarea, a hidden input and a UI kit's controls. It also does so
// in each try that it gives up, as for a section whose code is still loading.

/** What was entered before hydration in a control that React then overwrites. */
const typedEarly = new WeakMap<Node, { box: HTMLInputElement; input: unknown; caret: number | null }>();

/** The controls of a field in a server's HTML. */
function controlsInHtml(node: Node): Control[] {
  if (!['text', 'choice', 'choices', 'checkbox'].includes(node.plan.kind) || !isApplicable(node)) return [];
  const page = pageOf(node);
  const own = byId(page, idOf(page, node));
  return isControl(own) ? [own] : findFormElement(page) ? controlsNamed(node) : [];
}

/** Comes in the render that hydrates. */
export function beforeHydration(binding: FieldBinding): void {
  if (binding.phase !== 'new') return;
  binding.phase = 'hydrating';
  const { node } = binding;
  const found = controlsInHtml(node);
  const text = found.find((one) => one.type === 'textarea' || (one.type === 'hidden' && isOurs(one)));
  // A secret must not become a default, which is in the markup. That of a hidden input is there anyway.
  if (text && (!node.plan.secret || text.type === 'hidden')) noteEarlyEdit((binding.earlyBox = text));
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
  pageOf(node).bindings.has(node)
    ? []
    : controlsInHtml(node).filter((one) => !isOurs(one) && isFromServer(one) && hasNews(one, node));

/** Comes with a reset. */
export function dropTypedEarly(node: Node): void {
  typedEarly.delete(node);
  for (const control of controlsOf(node)) typedIn.delete(control);
  overwrite(node, editedUnhydrated(node));
}

/** What has been typed in each textarea that has yet to hydrate. */
const typedIn = new WeakMap<object, { text: string; caret: number }>();

/** Listens in the capture phase, as React stops the events of a section that it cannot hydrate. */
export function noteTyping({ target }: Event): void {
  const box = target as HTMLTextAreaElement;
  if (box.type === 'textarea' && isFromServer(box))
    typedIn.set(box, { text: box.value, caret: box.selectionEnd });
}

/** For a control in a boundary that its hook is outside. React has just written the server's text back. */
export function afterOwnHydration(box: Element, node: Node): void {
  if (!isOurs(box) || !isFromServer(box) || (box.type !== 'textarea' && box.type !== 'hidden')) return;
  const area = box as HTMLTextAreaElement;
  const typed = typedIn.get(area);
  if (typed) {
    area.value = typed.text;
    area.setSelectionRange(typed.caret, typed.caret);
    take([area], node);
  } else if (area.value === area.defaultValue) overwrite(node, [area]);
}
