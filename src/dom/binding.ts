import { NONE } from '../core/results/events.js';
import { compose, endComposing, setInput, touch } from '../store/edit.js';
import { takeServerChanges } from '../store/new-defaults.js';
import { showsOnBlur } from '../store/snapshot.js';
import type { Node, Progress } from '../store/state.js';
import { isEvent } from '../store/store.js';
import { inputOf } from '../store/whole.js';
import { subscribe, watch, write } from '../store/write.js';
import { controlIn, isControl, isTickable, noteFitting, readControls } from './controls.js';
import { byId, documentOf, isOurs, noteRoot } from './find.js';
import { focusAwaited } from './focus.js';
import { afterHydration } from './hydration.js';
import { fromKit, noteKitBox } from './kit-spelling.js';
import { noteOwner, ownerOf } from './owners.js';
import { afterPress, isPressed, watchPresses } from './press.js';
import { keepUnreported } from './shown.js';
import { idOf, pageOf, type Binding, type Control, type Slot } from './state.js';
import { controlsOf, hasChanged, overwrite, progressFor, showInput, take, takeChanges } from './sync.js';
import { crossesReset } from './undo.js';
import { afterOwnHydration } from './unhydrated.js';
import { reportVisibility } from './visibility.js';

/** What is read of an event, whichever library made it. A native app's has `text`. */
interface FieldEvent {
  readonly target: unknown;
  readonly nativeEvent?: unknown;
}

/**
 * Joins one component to a field. Its controls are uncontrolled: React would otherwise wipe what a
 * password manager fills in with no event, and what was typed before hydration.
 */
export interface FieldBinding extends Binding {
  /** `hydrating` is before the first commit over a server's HTML, and `typing` is within an event of its only box. */
  phase: 'new' | 'hydrating' | 'mounted' | 'typing';
  /** Its textarea or hidden input in a server's HTML. Given that one's own text, React writes back just that. */
  earlyBox?: Control;
  onChange(event: FieldEvent): void;
  /** UI kits call it with either the value or an event, whose target need not be an element. */
  onKitChange(valueOrEvent: unknown): void;
  onCheckedChange(checked: unknown): void;
  onCompositionStart(event: FieldEvent): void;
  onCompositionEnd(): void;
  onBlur(): void;
  setInput(input: unknown): void;
}

export function createBinding(node: Node, render: () => void): FieldBinding {
  const binding: FieldBinding = {
    node,
    id: idOf(pageOf(node), node),
    slots: new Map(),
    kit: undefined,
    speltBox: undefined,
    initial: inputOf(node),
    rendered: undefined,
    phase: 'new',
    render,

    // Also handles `input`, so that an `onChange` of the developer's own can stand beside the spread props.
    onChange(event) {
      const control = event.target as Element;
      if (!isControl(control)) return binding.onKitChange(event);
      // One key press fires both events, and the first has dealt with it.
      if (control.value === node.input && !hasChanged(control, node)) return;
      if (crossesReset(node, event.nativeEvent)) return overwrite(node);
      noteComposition(node, event.nativeEvent, binding.onCompositionEnd);
      if (isTickable(control)) return takeTick(node, control, event.nativeEvent as Event | undefined);
      const { phase, slots, id } = binding;
      const isOnlyBox =
        node.plan.kind === 'text' &&
        slots.size === 1 &&
        slots.get(id)?.element === control &&
        !slots.get(id)!.others.length;
      if (phase === 'mounted' && isOnlyBox) binding.phase = 'typing';
      try {
        take([control], node);
      } finally {
        binding.phase = phase;
      }
      // A listener of the store may have answered with other text.
      if (node.input !== control.value) showInput(node);
      if (isOnlyBox) binding.rendered = node.input;
    },

    onKitChange(change) {
      if (!isEvent(change)) {
        // A mask's adapter may make up an event that has nothing but a target.
        const target = node.plan.kind !== 'custom' && (change as FieldEvent | undefined)?.target;
        if (target) return binding.onKitChange(valueIn(target, node));
        // The kit has kept the event to itself, but it is still the one being handled.
        if (crossesReset(node, globalThis.event)) return takeIfKept(node, globalThis.event!, change);
        noteComposition(node, globalThis.event, binding.onCompositionEnd);
        return takeFromKit(binding, fromKit(binding, change));
      }
      const { target, nativeEvent = change } = change as FieldEvent;
      if (crossesReset(node, nativeEvent))
        return takeIfKept(node, nativeEvent as Event, (target as Control).value);
      const box = target as Control;
      if (!isControl(box))
        return setInput(node, (nativeEvent as { text?: string }).text ?? valueIn(target, node));
      noteKitBox(binding, box);
      const takeBox = (): void => takeFromKit(binding, readControls([box], node), progressFor([box], node));
      noteComposition(node, nativeEvent, () => node.form.composing === node && endWord(node, takeBox));
      takeBox();
    },

    onCheckedChange: (checked) => setInput(node, checked === true),

    onCompositionStart: () => compose(node),

    onCompositionEnd: () => endWord(node, () => takeChanges(node)),

    onBlur() {
      binding.onCompositionEnd();
      if (showsOnBlur(node.form)) afterPress(() => touch(node));
      else touch(node);
      // Only then is it known where the focus has gone.
      const takeLater = (): unknown => node.form.answered && setTimeout(takeServerChanges, 0, node.form);
      takeLater();
      // A sort also waits for the click.
      if (isPressed()) afterPress(takeLater);
    },

    // A mask that refuses a key sets the input that the field already has, and the box must go back to it.
    setInput: (input) =>
      write(node.form, () => {
        setInput(node, input);
        overwrite(node);
      }),
  };
  return binding;
}

/** What the target of a kit's event holds. It need not be an element. */
function valueIn(target: unknown, { plan }: Node): unknown {
  const { checked, value } = target as Partial<HTMLInputElement>;
  return plan.kind === 'checkbox' ? (checked ?? value) : value;
}

/** React reports a tick during the click, which the app may cancel before or after. */
function takeTick(node: Node, control: Control, event: Event | undefined): void {
  const isClick = event?.type === 'click';
  if (isClick && event.defaultPrevented) return;
  const before = node.input;
  take([control, ...controlsOf(node).filter((one) => one !== control && hasChanged(one, node))], node);
  const { input } = node;
  if (isClick && input !== before)
    setTimeout(() => event.defaultPrevented && node.input === input && setInput(node, before));
}

function takeFromKit(binding: Binding, input: unknown, progress?: Progress): void {
  setInput(binding.node, input, progress);
  // "1.0" may be the input that "1" was, and with no render React would put "1" back in the box.
  if (binding.speltBox) binding.render();
}

/** A kit that keeps text of its own may go on showing an edit that was ignored. What it shows must be what is sent. */
function takeIfKept(node: Node, { target }: Event, input: unknown): void {
  const box = target as Control;
  const { value } = box;
  const before = node.input;
  setTimeout(() => box.value === value && node.input === before && setInput(node, input));
}

/** Tells the store if an input method is making the edit that `event` reports. */
function noteComposition(node: Node, event: unknown, onEnd: () => void): void {
  const { isComposing, target } = (event ?? {}) as InputEvent;
  if (!isComposing || node.form.composing === node) return;
  target!.addEventListener('compositionend', onEnd, { once: true });
  compose(node);
}

/** Safari and Firefox may end a composition before they report its last text, so that is read first. */
function endWord({ form }: Node, readText: () => void): void {
  write(form, () => {
    readText();
    endComposing(form);
  });
}

function createSlot(binding: FieldBinding, id = binding.id): Slot {
  const { node } = binding;
  const slot: Slot = {
    id,
    element: undefined,
    last: undefined,
    others: NONE,
    ref(element) {
      if (!element) keepUnreported(slot, node);
      const isFirst = slot.element === undefined;
      if (isFirst) binding.initial = inputOf(node);
      if (element && slot.element && slot.element !== element)
        slot.others = [...slot.others.filter((one) => one.isConnected), slot.element];
      slot.element = element;
      if (element) noteOwner((slot.last = element), node);
      if (slot === binding.kit) noteKitBox(binding);
      const page = pageOf(node);
      if (!page.root) noteRoot(page, element);
      // The hook's effect does not run when only a component further in mounts or drops the control.
      if (binding.phase === 'new' || binding.phase === 'hydrating') return;
      // React clears a ref while the element is still on the page, and on each render if the ref is inline.
      if (!element) return queueMicrotask(() => slot.element || reportVisibility(page, [node]));
      if (isFirst) afterOwnHydration(element, node);
      showInput(node);
      reportVisibility(page, [node]);
      focusAwaited(page, node);
    },
  };
  return slot;
}

/** The slot of the uncontrolled control that has this id. */
export function slotFor(binding: FieldBinding, id: string): Slot {
  const { slots } = binding;
  if (!slots.has(id)) slots.set(id, createSlot(binding, id));
  return slots.get(id)!;
}

/** What a slot holds if it is a hidden input. As its default, any other text would undo what a script has just written. */
export function hiddenTextIn(
  { node, phase, earlyBox }: FieldBinding,
  { last, id }: Slot,
): string | undefined {
  if (phase === 'hydrating') return earlyBox && isOurs(earlyBox) ? earlyBox.value : undefined;
  const element = last?.isConnected && ownerOf(last) === node ? last : byId(pageOf(node), id);
  return isControl(element) && element.type === 'hidden' ? element.value : undefined;
}

export const kitRefFor = (binding: FieldBinding): Slot['ref'] => (binding.kit ??= createSlot(binding)).ref;

function register(binding: FieldBinding, isMounted: boolean): void {
  const { node } = binding;
  const { bindings } = pageOf(node);
  const all = bindings.get(node) ?? [];
  if (all.includes(binding) === isMounted) return;
  const next = isMounted ? [...all, binding] : all.filter((other) => other !== binding);
  if (next.length) bindings.set(node, next);
  else bindings.delete(node);
}

/** Comes after a render of the component, before paint. */
export function afterRender(binding: FieldBinding): void {
  const { node, phase } = binding;
  const page = pageOf(node);
  register(binding, true);
  if (phase !== 'typing') binding.phase = 'mounted';
  if (phase === 'hydrating') afterHydration(binding);
  else showInput(node);
  binding.rendered = node.input;
  const kit = binding.kit?.element && controlIn(binding.kit.element);
  if (kit) noteFitting(kit, node);
  noteKitBox(binding);
  reportVisibility(page, [node]);
  focusAwaited(page, node);
  if (showsOnBlur(node.form)) watchPresses(documentOf(page));
}

/** Shows each change of the field in its controls, and then calls `listener`. */
export function followField(binding: FieldBinding, listener: () => void): () => void {
  const { node } = binding;
  register(binding, true);
  const stop = subscribe(node, () => {
    if (binding.phase !== 'typing') showInput(node);
    listener();
  });
  return () => {
    register(binding, false);
    if (node.form.composing === node) endComposing(node.form);
    stop();
  };
}

/** Renders a hidden component when its row moves. The app may have named inputs of its own after the field. */
export function followName(binding: FieldBinding): (() => void) | undefined {
  const { node } = binding;
  let { name } = node;
  if (!node.rows.length) return;
  return watch(node, () => {
    if (name === node.name) return;
    name = node.name;
    if (!pageOf(node).bindings.get(node)?.includes(binding)) binding.render();
  });
}
