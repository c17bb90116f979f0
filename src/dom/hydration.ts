import type { Node } from '../store/state.js';
import { isApplicable } from '../store/tree.js';
import type { FieldBinding } from './binding.js';
import { hasFocus, isControl, isFromServer, readControls } from './controls.js';
import { byId, controlsNamed, findFormElement, isOurs } from './find.js';
import { idOf, pageOf, type Control } from './state.js';
import { hasNews, noteEarlyEdit, overwrite, takeChanges } from './sync.js';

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
  const text = found.find((one) => (one.type === 'textarea' || one.type === 'hidden') && isOurs(one));
  // A secret must not become a default, which is in the markup.
  if (text && !node.plan.secret) {
    noteEarlyEdit(text);
    binding.earlyText = text.value;
  }
  const boxes = found.filter((one) => !isOurs(one) || (node.plan.secret && one === text));
  const box = boxes.find((one) => hasNews(one, node)) as HTMLInputElement | undefined;
  if (box)
    typedEarly.set(node, {
      box,
      input: readControls([box, ...boxes.filter((one) => one !== box)], node),
      caret: box.selectionEnd ?? null,
    });
}

export function afterHydration({ node, setInput }: FieldBinding): void {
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
  overwrite(node, editedUnhydrated(node));
}
