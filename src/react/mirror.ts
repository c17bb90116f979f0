import { isSame } from '../core/values/same.js';
import type { FieldNode } from '../store/field-node.js';
import { UNREADABLE } from '../store/inputs.js';
import { contentOf, isSelect, readControl, writeControl, type Control } from './elements.js';

// Keeps an uncontrolled control and its field in step. Either side can change without the other
// hearing of it, so each is compared with how it was when the two last agreed.

interface Agreement {
  readonly node: FieldNode;
  readonly name: string;
  readonly input: unknown;
  readonly content: unknown;
}

const agreements = new WeakMap<Control, Agreement>();
const awaited = new WeakMap<Control, MutationObserver>();

/** Controls in which an input method is composing text that is not yet committed. */
export const composing = new WeakSet<Control>();

function agree(control: Control, node: FieldNode): void {
  agreements.set(control, { node, name: node.name, input: node.input, content: contentOf(control) });
}

function agreementOf(control: Control, node: FieldNode): Agreement | undefined {
  const last = agreements.get(control);
  return last?.node === node ? last : undefined;
}

/** Gives the field what the control holds. */
export function take(control: Control, node: FieldNode): void {
  node.form.write(() => {
    node.setInput(readControl(control, node));
    agree(control, node);
  });
}

/** Whether the control has changed since they agreed. A script can do that with no event. */
export function hasNews(control: Control, node: FieldNode): boolean {
  const last = agreementOf(control, node);
  return !!last && !isSame(last.content, contentOf(control));
}

/** Takes in what the control holds, if the field does not know of it. */
export function pull(control: Control, node: FieldNode): void {
  // A slider has no blank position, and unreadable text does not outlive its control.
  const cannotShow = node.input === UNREADABLE || (node.input === '' && control.type === 'range');
  // An edit from code that the control has yet to show is the later of the two.
  const isOvertaken = node.isEdited && agreementOf(control, node)?.input !== node.input;
  if (cannotShow || (!isOvertaken && hasNews(control, node))) take(control, node);
}

/** Makes the control show the field's input, whatever it holds. */
export function push(control: Control, node: FieldNode): void {
  composing.delete(control);
  writeControl(control, node);
  agree(control, node);
  if (isSelect(control)) awaitOptions(control, node);
}

/** Pushes, if the field has changed since they agreed. */
export function follow(control: Control, node: FieldNode): void {
  const last = agreementOf(control, node);
  // Moving a row renames its radios one by one, which can untick them.
  const isRenamed = control.type === 'radio' && last?.name !== node.name;
  const hasNewOptions = awaited.get(control)?.takeRecords().length;
  if (!last || isRenamed || hasNewOptions) return push(control, node);
  if (last.input === node.input) return;
  // A late default does not replace what is being composed, or what a password manager filled in.
  if (node.isEdited || !hasNews(control, node)) push(control, node);
  else if (!composing.has(control)) take(control, node);
}

/** When a missing option arrives the browser picks the first one, and the field may not render then. */
function awaitOptions(select: HTMLSelectElement, node: FieldNode): void {
  awaited.get(select)?.disconnect();
  const offered = new Set(Array.from(select.options, ({ value }) => value));
  if ([node.input].flat().every((option) => offered.has(String(option ?? '')))) return;
  const observer = new MutationObserver(() => push(select, node));
  observer.observe(select, { childList: true, subtree: true });
  awaited.set(select, observer);
}
