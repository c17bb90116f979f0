import { isSame } from '../core/values/same.js';
import { setInput } from '../store/edit.js';
import { UNREADABLE } from '../store/inputs.js';
import { showsOnBlur } from '../store/snapshot.js';
import { isApplicable, isField, walk } from '../store/tree.js';
import { EDITED, LEFT, UNEDITED, type Node, type Progress } from '../store/state.js';
import { write } from '../store/write.js';
import {
  contentOf,
  controlIn,
  differsFromMarkup,
  halfTyped,
  hasFocus,
  isEmptiedUnseen,
  isFromServer,
  isSelect,
  noteFitting,
  readControls,
  setupOf,
  writeControl,
} from './controls.js';
import { boundControls, controlsNamed, elementWithId, isOurs, kitElements, markedControls } from './find.js';
import { ownerOf } from './owners.js';
import { defaultTextOf, idOf, pageOf, type Binding, type Control } from './state.js';

// Keeps a field and its uncontrolled controls in step. A browser or a script can change a control
// with no event, so each control is compared with how it was when the two were last in step.

interface LastSync {
  readonly node: Node;
  readonly name: string;
  readonly input: unknown;
  readonly setup: unknown;
  readonly content: unknown;
}

const lastSyncs = new WeakMap<Control, LastSync>();

export const isKnown = (control: Control): boolean => lastSyncs.has(control);

/** Known controls that React has lent to another input since they were in step. They come back with that one's content. */
const lent = new WeakSet<object>();

let loans: MutationObserver | undefined;

/** Controls that were edited before a render that hydrates made their text the markup. */
const editedEarly = new WeakSet<Control>();

export const noteEarlyEdit = (control: Control): unknown =>
  differsFromMarkup(control) && editedEarly.add(control);

function observe(control: Control): void {
  loans ??= new MutationObserver((records) => {
    for (const { target } of records) {
      if (!isOurs(target as Element)) lent.add(target);
      else if (lent.has(target)) showInput(lastSyncs.get(target as Control)!.node);
    }
  });
  loans.observe(control, { attributeFilter: ['data-jane'] });
  // No event tells that a select has picked the first of its new options, or that a script has filled a hidden input.
  if (!isSelect(control) && control.type !== 'hidden') return;
  const follow = isSelect(control) ? showInput : takeChanges;
  const observer = new MutationObserver(() => follow(lastSyncs.get(control)!.node));
  observer.observe(control, {
    childList: true,
    subtree: true,
    characterData: true,
    attributeFilter: ['value'],
  });
}

function remember(control: Control, node: Node): void {
  if (!isKnown(control)) observe(control);
  noteFitting(control, node);
  lent.delete(control);
  lastSyncs.set(control, {
    node,
    name: control.name,
    input: node.input,
    setup: setupOf(control),
    content: contentOf(control),
  });
}

/**
 * A hidden input's value is its attribute. One that `hiddenTextIn` cannot find, as it has had neither
 * our `id` nor our `ref`, gets its first default back as React renders.
 */
function isPutBack(control: Control, { node, content }: LastSync): boolean {
  if (control.type !== 'hidden' || control.value === content || ownerOf(control)) return false;
  const page = pageOf(node);
  const isDefault = ({ initial }: Binding): boolean => control.value === defaultTextOf(node, initial);
  return control.id !== idOf(page, node) && (page.bindings.get(node)?.some(isDefault) ?? true);
}

/** `undefined` for a control that is new to this field, or has been set up anew. */
function lastSyncOf(control: Control, node: Node): LastSync | undefined {
  const last = lastSyncs.get(control);
  if (last?.node !== node || lent.has(control)) return undefined;
  return isSame(last.setup, setupOf(control)) && !isPutBack(control, last) ? last : undefined;
}

/** Nobody unticks a radio. It loses its tick to another, which may only have been mounted with one. */
const hasLostTick = (control: Control): boolean =>
  control.type === 'radio' &&
  !contentOf(control) &&
  !!lastSyncs.get(control)?.content &&
  // An app's own radio of that name, such as "None", does clear the choice.
  ![...(control.form?.querySelectorAll<Control>(':checked') ?? [])].some(
    (one) => one.name === control.name && !isOurs(one),
  );

export function hasChanged(control: Control, node: Node): boolean {
  const last = lastSyncOf(control, node);
  return (
    !!last && !isSame(last.content, contentOf(control)) && !hasLostTick(control) && !isEmptiedUnseen(control)
  );
}

export function controlsOf(node: Node): Control[] {
  const bound = boundControls(node);
  // The branches of a variant may share a name.
  if (bound.length || !isApplicable(node)) return bound;
  // Until it hydrates, a moved row's control has its old name.
  const own = node.rows.length ? elementWithId(node) : null;
  if (isOurs(own) && isFromServer(own)) return [own];
  // Hydrated or not.
  const named = controlsNamed(node)
    .filter(isOurs)
    .filter((control) => {
      // Until a moved row has rendered, its new name is still on the control of another row.
      const last = lastSyncs.get(control);
      return !last || last.node === node || last.name !== control.name;
    });
  return named.length ? named : markedControls(node);
}

/** A control that changes without the focus, as by autofill, will never be left. So it counts as left already. */
export const progressFor = (controls: readonly Control[], { form }: Node): Progress =>
  showsOnBlur(form) && !controls.some(hasFocus) ? LEFT : EDITED;

export function eachField(part: Node, action: (node: Node) => void): void {
  write(part.form, () => walk(part, (node) => isField(node) && action(node)));
}

/** Gives the field what these controls hold. */
export function take(controls: readonly Control[], node: Node): void {
  if (!controls.length) return;
  write(node.form, () => {
    setInput(node, readControls(controls, node), progressFor(controls, node));
    for (const control of controls) remember(control, node);
  });
}

function put(control: Control, node: Node): void {
  writeControl(control, node);
  // A box that was a hidden input follows its default until its value has been set.
  if (lastSyncs.get(control)?.setup === 'hidden' && control.type !== 'file') control.value += '';
  remember(control, node);
}

/** Makes the controls show the input, whatever they hold. */
export function overwrite(node: Node, controls = controlsOf(node)): void {
  for (const control of controls) put(control, node);
}

/** Writes the input to the controls that have yet to show it. */
export function showInput(node: Node, controls = controlsOf(node)): void {
  if (node.input === UNREADABLE) {
    // Text that the browser would not hand over is gone with the box that held it.
    const boxes = [...controls, ...kitBoxes(node)];
    // A new box starts from the default, since nobody has cleared that.
    const isNewBox = !boxes.some((box) => lastSyncs.get(box)?.node === node || halfTyped.has(box));
    if (boxes.length && !boxes.map(contentOf).includes(UNREADABLE))
      setInput(node, isNewBox ? node.baseline : null, UNEDITED);
  }
  const isBehind = (control: Control): boolean => {
    const last = lastSyncOf(control, node);
    if (!last || !Object.is(last.input, node.input)) return true;
    return hasLostTick(control) && !controls.some((one) => hasChanged(one, node));
  };
  if (!controls.some(isBehind)) return;
  // A late default does not replace what a password manager has filled in.
  if (!node.behaviour.isDirty(node))
    take(
      controls.filter((control) => hasChanged(control, node)),
      node,
    );
  for (const control of controls) if (isBehind(control)) put(control, node);
}

/** React hides an <Activity> with this style. Nobody has typed in one that has yet to call our `ref`. */
const isUnopened = (control: Control): unknown =>
  !ownerOf(control) && control.type !== 'hidden' && control.closest('[style*="display: none !important"]');

/** Whether a control holds something that the field has yet to take in. */
export const hasNews = (control: Control, node: Node): boolean =>
  isKnown(control)
    ? // Until it has hydrated it is not shown a write from code, so what it holds is what the person sees.
      hasChanged(control, node) && (hasShown(control, node) || isFromServer(control))
    : editedEarly.has(control) || differsFromMarkup(control);

/** Takes in what the controls hold but have not reported, or were given before they were hydrated. */
export function takeChanges(node: Node, controls = controlsOf(node)): void {
  // With the app's own `ref` it may have been open, and been filled in since it was in step.
  for (const control of controls)
    if (isUnopened(control) && !(isKnown(control) && differsFromMarkup(control))) put(control, node);
  take(
    controls.filter((control) => hasNews(control, node)),
    node,
  );
  showInput(node, controls);

  // React reports no change between an empty box and one that holds half a number or date.
  for (const box of kitBoxes(node)) if ([contentOf(box), node.input].includes(UNREADABLE)) take([box], node);
}

/** Whether a control was last in step with the input that the field has now. If not, an edit from code is the later of the two. */
export const hasShown = (control: Control, node: Node): boolean =>
  isKnown(control) && Object.is(lastSyncs.get(control)!.input, node.input);

export const kitBoxes = (node: Node): Control[] =>
  kitElements(node).flatMap((element) => controlIn(element) ?? []);
