import { isSame } from '../core/values/same.js';
import { setInput } from '../store/edit.js';
import { hasSameMeaning, UNREADABLE } from '../store/inputs.js';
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
  isAlteredByBrowser,
  isEmptiedUnseen,
  isSelect,
  readControls,
  setupOf,
  textFor,
  writeControl,
} from './controls.js';
import { boundControls, controlsNamed, isOurs, kitElements, markedControls } from './find.js';
import { defaultTextOf, pageOf, type Control, type Slot } from './state.js';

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

/** The input for which a select last had an option. */
const lastChosen = new WeakMap<Control, unknown>();

/** A select that has no options, and has never had the field's, may be waiting for them. */
const hasOptions = (select: HTMLSelectElement, { input }: Node): boolean =>
  !select.multiple && (lastChosen.get(select) === input || [...select.options].some(({ value }) => value));

function remember(control: Control, node: Node): void {
  // No event tells that a select has picked the first of its new options, or that a script has filled a hidden input.
  if ((isSelect(control) || control.type === 'hidden') && !lastSyncs.has(control)) {
    const follow = isSelect(control) ? showInput : takeChanges;
    const observer = new MutationObserver(() => follow(lastSyncs.get(control)!.node));
    observer.observe(control, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value'],
    });
  }
  if (isSelect(control) && control.value) lastChosen.set(control, node.input);
  lastSyncs.set(control, {
    node,
    name: control.name,
    input: node.input,
    setup: setupOf(control),
    content: contentOf(control),
  });
}

/** A hidden input's value is its attribute, and React puts the default back there at each render. */
const isPutBack = (control: Control, { node, content }: LastSync): boolean =>
  control.type === 'hidden' &&
  control.value !== content &&
  !!pageOf(node)
    .bindings.get(node)
    ?.some((binding) => control.value === defaultTextOf(node, binding.initial));

/** `undefined` for a control that is new to this field, or has been set up anew. */
function lastSyncOf(control: Control, node: Node): LastSync | undefined {
  const last = lastSyncs.get(control);
  return last?.node === node && isSame(last.setup, setupOf(control)) && !isPutBack(control, last)
    ? last
    : undefined;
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
  remember(control, node);
}

/** Makes the controls show the input, whatever they hold. */
export function overwrite(node: Node): void {
  for (const control of controlsOf(node)) put(control, node);
}

/** Writes the input to the controls that have yet to show it. */
export function showInput(node: Node, controls = controlsOf(node)): void {
  if (node.input === UNREADABLE) {
    // Text that the browser would not hand over is gone with the box that held it.
    const boxes = [...controls, ...kitBoxes(node)];
    // A new box starts from the default, since nobody has cleared that.
    const isNewBox = !boxes.some((box) => lastSyncs.has(box) || halfTyped.has(box));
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

/** Takes in what the controls hold but have not reported, or were given before they were hydrated. */
export function takeChanges(node: Node, controls = controlsOf(node)): void {
  const isNews = (control: Control): boolean =>
    lastSyncs.has(control)
      ? // An edit from code that the control has yet to show is the later of the two.
        hasChanged(control, node) && Object.is(lastSyncs.get(control)!.input, node.input)
      : differsFromMarkup(control);
  take(controls.filter(isNews), node);
  showInput(node, controls);

  // React reports no change between an empty box and one that holds half a number or date.
  for (const box of kitBoxes(node)) if ([contentOf(box), node.input].includes(UNREADABLE)) take([box], node);
}

/**
 * Takes in what a control shows as it is about to go: what a password manager has put in a box, or the
 * blank of a select that has lost its option. React allows no update until it has gone.
 */
export function keepUnreported(element: Slot['element'], node: Node): void {
  const box = element && controlIn(element);
  const { input, form } = node;
  // The later of the two is an edit from code that the box has yet to show.
  if (!box || !lastSyncs.has(box) || !Object.is(lastSyncs.get(box)!.input, input)) return;
  const { record } = form;
  const keep = (shown: unknown, progress: Progress, isDue = () => true): void =>
    queueMicrotask(
      () => form.record === record && node.input === input && isDue() && setInput(node, shown, progress),
    );
  if (isSelect(box)) {
    // An input that it never showed may be for the control that takes its place.
    if (!box.value && !box.matches(':disabled') && lastChosen.get(box) === input)
      keep(
        '',
        UNEDITED,
        () => !box.isConnected && isApplicable(node) && !controlsOf(node).length && !kitBoxes(node).length,
      );
  } else if (hasChanged(box, node) && typeof contentOf(box) === 'string')
    keep(readControls([box], node), progressFor([box], node));
}

export const kitBoxes = (node: Node): Control[] =>
  kitElements(node).flatMap((element) => controlIn(element) ?? []);

const hasLimits = (control: Control): boolean => isSelect(control) || control.type === 'range';

/** Before a check: makes the input what the controls show, so that nothing unseen is sent. */
export function takeWhatShows(node: Node): void {
  const controls = controlsOf(node);
  const { input, plan } = node;
  // A submit asks this of every field, and most are one box that holds just the input.
  if (input && plan.kind === 'text' && controls.length === 1 && controls[0]!.value === input) return;
  takeChanges(node, controls);

  // An input from code may come with new options or a new range, which have yet to be rendered.
  // In a hidden <Activity> there is no binding, and nothing is rendered.
  const bindings = pageOf(node).bindings.get(node);
  if (!bindings?.every(({ rendered }) => Object.is(rendered, node.input))) return;
  // A slider keeps within its range, a date box drops a time, and a select may lack the option.
  // A kit may rightly show other text, as a mask does, so only the browser's own doing counts there.
  const boxes = kitBoxes(node);
  const altered = boxes.filter((box) => isAlteredByBrowser(box, node));
  // A box that shows the input outranks a slider or a select that cannot.
  if (boxes.some((box) => !altered.includes(box) && !hasLimits(box) && box.value)) return;
  const shown = [...controls, ...altered].flatMap((control): unknown[] => {
    // It may be waiting for its options, and nobody can choose in it.
    if (control.matches(':disabled')) return [];
    // In the hour that the clocks repeat, its text stands for two instants.
    if (control.type === 'datetime-local' && plan.parsers.length && control.value === textFor(control, node))
      return [node.input];
    const isText = plan.kind === 'text' && typeof contentOf(control) === 'string';
    if (!isSelect(control)) return isText ? [readControls([control], node)] : [];
    return hasOptions(control, node) ? [control.value && readControls([control], node)] : [];
  });
  if (!shown.length || shown.some((one) => hasSameMeaning(node, one, node.input))) return;
  // What a box makes of a default is nobody's edit, and must not get into a PATCH.
  // The options of a select and the range of a slider may well follow from an edit.
  if (![...controls, ...altered].some(hasLimits) && !node.behaviour.isDirty(node)) node.baseline = shown[0];
  setInput(node, shown[0], UNEDITED);
}
