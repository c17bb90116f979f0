import { setInput } from '../store/edit.js';
import { hasSameMeaning } from '../store/inputs.js';
import { UNEDITED, type Node, type Progress } from '../store/state.js';
import { isApplicable } from '../store/tree.js';
import {
  contentOf,
  controlIn,
  hasLimits,
  isAlteredByBrowser,
  isSelect,
  lastFitting,
  readControls,
  textFor,
} from './controls.js';
import { editedUnhydrated } from './hydration.js';
import { ownerOf } from './owners.js';
import { pageOf, type Control, type Slot } from './state.js';
import { controlsOf, hasChanged, hasShown, kitBoxes, progressFor, take, takeChanges } from './sync.js';

// A control cannot show every input: a slider keeps within its range, a date box drops a time, and a
// select may lack the option. What is sent is what it shows.

/** A select that has no options, and has never had the field's, may be waiting for them. */
const hasOptions = (select: HTMLSelectElement, { input }: Node): boolean =>
  !select.multiple && (lastFitting.get(select) === input || [...select.options].some(({ value }) => value));

/** What the controls show, if none of them shows the input, and whether that is because of their limits. */
function shownInstead(node: Node, controls: Control[]): { input: unknown; isLimited: boolean } | undefined {
  const { input, plan } = node;
  // An input from code may come with new options or a new range, which have yet to be rendered.
  // In a hidden <Activity> there is no binding, and nothing is rendered.
  const bindings = pageOf(node).bindings.get(node);
  if (!bindings?.every(({ rendered }) => Object.is(rendered, input))) return;
  // A kit may rightly show other text, as a mask does, so only the browser's own doing counts there.
  const boxes = kitBoxes(node);
  const altered = boxes.filter((box) => isAlteredByBrowser(box, node));
  // A box that shows the input outranks a slider or a select that cannot.
  if (boxes.some((box) => !altered.includes(box) && !hasLimits(box) && box.value)) return;
  const all = [...controls, ...altered];
  const shown = all.flatMap((control): unknown[] => {
    // It may be waiting for its options, and nobody can choose in it.
    if (control.matches(':disabled')) return [];
    // In the hour that the clocks repeat, its text stands for two instants.
    if (control.type === 'datetime-local' && plan.parsers.length && control.value === textFor(control, node))
      return [input];
    const isText = plan.kind === 'text' && typeof contentOf(control) === 'string';
    if (!isSelect(control)) return isText ? [readControls([control], node)] : [];
    return hasOptions(control, node) ? [control.value && readControls([control], node)] : [];
  });
  if (!shown.length || shown.some((one) => hasSameMeaning(node, one, input))) return;
  return { input: shown[0], isLimited: all.some(hasLimits) };
}

/** Before a check: makes the input what the controls show, so that nothing unseen is sent. */
export function takeWhatShows(node: Node): void {
  const controls = controlsOf(node);
  const { input, plan } = node;
  // A submit asks this of every field, and most are one box that holds just the input.
  if (input && plan.kind === 'text' && controls.length === 1 && controls[0]!.value === input) return;
  takeChanges(node, controls);
  if (!controls.length) take(editedUnhydrated(node), node);
  const shown = shownInstead(node, controls);
  if (!shown) return;
  // What a box makes of a default is nobody's edit, and must not get into a PATCH.
  // The options of a select and the range of a slider may well follow from an edit.
  if (!shown.isLimited && !node.behaviour.isDirty(node)) node.baseline = shown.input;
  setInput(node, shown.input, UNEDITED);
}

/** Whether the field has had an element anywhere but in `slot`. That may have shown the input, and have just gone. */
const hasOtherSlot = (slot: Slot, node: Node): boolean =>
  !!slot.others.length ||
  !!pageOf(node)
    .bindings.get(node)
    ?.some(({ slots, kit }) =>
      [...slots.values(), kit].some((one) => one !== slot && one?.element !== undefined),
    );

/**
 * Takes in what a control shows as it is about to go: what a password manager has put in a box, or what
 * a select or a slider has made of the input. React allows no update until it has gone.
 */
export function keepUnreported(slot: Slot, node: Node): void {
  const { element } = slot;
  const box = element && controlIn(element);
  if (!box) return;
  const { input, form } = node;
  const { record } = form;
  const keep = (shown: unknown, progress: Progress, isDue = () => true): void =>
    queueMicrotask(
      () => form.record === record && node.input === input && isDue() && setInput(node, shown, progress),
    );
  if (hasShown(box, node) && hasChanged(box, node) && typeof contentOf(box) === 'string')
    return keep(readControls([box], node), progressFor([box], node));

  // An input that it never showed may be for the control that takes its place.
  if (!hasLimits(box) || lastFitting.get(box) !== input || hasOtherSlot(slot, node)) return;
  const shown = shownInstead(node, controlsOf(node));
  // React may hand the element on to another select, whose options it then already has.
  const hasGone = (): boolean =>
    !slot.element &&
    (!box.isConnected || (ownerOf(element) === node && box.name === node.name && !box.disabled)) &&
    [...controlsOf(node), ...kitBoxes(node)].every((one) => one === box);
  if (shown) keep(shown.input, UNEDITED, () => isApplicable(node) && hasGone());
}
