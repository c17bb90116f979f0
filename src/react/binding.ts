import type { SyntheticEvent } from 'react';
import type { Option } from '../core/definitions/spec.js';
import type { FieldNode, FieldSnapshot } from '../store/field-node.js';
import { UNREADABLE } from '../store/inputs.js';
import { isEvent } from '../store/store.js';
import { contentOf, controlIn, differsFromMarkup, isControl, readControl, type Control } from './elements.js';
import { composing, follow, hasNews, pull, push, take } from './mirror.js';
import { afterPress, watchPresses } from './press.js';
import type { PageView } from './view.js';

type Ref = (element: HTMLElement | null) => void;

const isComposing = ({ nativeEvent }: SyntheticEvent): boolean =>
  !!(nativeEvent as InputEvent | undefined)?.isComposing;

/**
 * Joins one use of `useJaneField` to its elements. The controls are uncontrolled: React would
 * otherwise wipe what a password manager fills in with no event, and what was typed before hydration.
 */
export class Binding {
  /** The input at mount, which React gets as the default. */
  readonly initial: unknown;
  readonly id: string;
  /** What our refs are on, and whether each is uncontrolled. A UI kit's own element is not. */
  readonly elements = new Map<HTMLElement, boolean>();
  /** The uncontrolled element, when there is only one. */
  private box: HTMLElement | null = null;
  private optionRefs: Map<Option, Ref> | undefined;
  private ownKitRef: Ref | undefined;
  private listener: (() => void) | undefined;
  /** Stands in for the state while a UI kit's box has to show text that is still being composed. */
  private draft: FieldSnapshot | undefined;
  /** Set while hydrating, with any text that was typed before. */
  private hydration: { typed?: unknown } | undefined;
  /** The text of the keystroke that is being handled, the state it led to, and the state before any typing. */
  private typed: string | undefined;
  private echo: FieldSnapshot | undefined;
  private snapshot: FieldSnapshot | undefined;
  private isMounted = false;
  private hasLostElement = false;

  constructor(
    readonly node: FieldNode,
    readonly view: PageView,
    private readonly render: () => void,
  ) {
    this.initial = node.inputs();
    this.id = view.idOf(node);
  }

  private createRef(isUncontrolled: boolean): Ref {
    let current: HTMLElement | null = null;
    return (element) => {
      if (current) this.elements.delete(current);
      // react-select gives an object with a `focus` method in place of an element.
      if ((current = element)) this.elements.set(current, isUncontrolled);
      this.box = isUncontrolled && this.elements.size === 1 && !this.optionRefs ? element : null;
      // The hook's effect does not run when only a component further in mounts or drops the control.
      if (!this.isMounted) return;
      this.hasLostElement = !element;
      if (element) {
        for (const control of this.controls()) follow(control, this.node);
        this.view.review(this.node);
      } else {
        // React clears a ref while the element is still on the page, and on each render if the ref is inline.
        queueMicrotask(() => this.hasLostElement && this.view.review(this.node));
      }
    };
  }

  readonly inputRef = this.createRef(true);

  get kitRef(): Ref {
    return (this.ownKitRef ??= this.createRef(false));
  }

  optionRef(option: Option): Ref {
    const refs = (this.optionRefs ??= new Map());
    if (!refs.has(option)) refs.set(option, this.createRef(true));
    return refs.get(option)!;
  }

  optionId(option: Option): string {
    const position = this.node.plan.spec.options?.indexOf(option) ?? -1;
    return `${this.id}-option-${position < 0 ? `x${encodeURIComponent(option)}` : position}`;
  }

  /** The uncontrolled controls. One whose ref was replaced by the developer's own is found by its id. */
  controls(): Control[] {
    const { elements, optionRefs, view } = this;
    const controls: Control[] = [];
    for (const [element, isUncontrolled] of elements) {
      const control = isUncontrolled && controlIn(element);
      if (control) controls.push(control);
    }
    if (elements.size >= (optionRefs?.size ?? 1)) return controls;
    const ids = optionRefs ? Array.from(optionRefs.keys(), (option) => this.optionId(option)) : [this.id];
    const found = ids.map((id) => view.byId(id)).filter(isControl);
    return [...controls, ...found.filter((one) => one.hasAttribute('data-jane') && !elements.has(one))];
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.view.bindings.add(this);
    this.listener = listener;
    const stop = this.node.subscribe(() => {
      const state = this.getState();
      // An inline definition changes the state in every render, and that render has already read it.
      if (state === this.snapshot) return;
      if (this.typed === undefined || this.typed !== state.input) return listener();
      this.echo = state;
      this.render();
    });
    return () => {
      this.view.bindings.delete(this);
      stop();
    };
  };

  getState(): FieldSnapshot {
    return this.draft ?? this.node.getState();
  }

  /** Whether the state is just what a keystroke in this hook's own control made it. */
  isEcho(state: FieldSnapshot): boolean {
    return state === this.echo;
  }

  /**
   * A changed snapshot makes React schedule an effect, which costs a fifth of a keystroke. An echo
   * renders within its own event, where it cannot tear, so it leaves the snapshot as it was.
   */
  readonly getSnapshot = (): unknown => {
    const state = this.getState();
    return this.isEcho(state) ? this.snapshot : (this.snapshot = state);
  };

  /** React calls this in place of `getSnapshot` on a server and while it hydrates. */
  readonly getServerSnapshot = (): unknown => {
    if (!this.isMounted && !this.hydration && typeof document !== 'undefined') {
      // React is about to overwrite a textarea, and a UI kit's box.
      const box = this.node.plan.kind === 'text' ? this.view.byId(this.id) : null;
      this.hydration = isControl(box) && differsFromMarkup(box) ? { typed: readControl(box, this.node) } : {};
    }
    return this.getSnapshot();
  };

  readonly commit = (): void => {
    const { node, view, hydration } = this;
    const controls = this.controls();
    view.bindings.add(this);
    if (hydration && !this.isMounted) {
      if ('typed' in hydration) node.setInput(hydration.typed);
      for (const control of controls.filter(differsFromMarkup)) take(control, node);
    }
    for (const control of controls) follow(control, node);
    if (this.hasLostElement) view.review(node);
    if (node.form.options.showMessages === 'blur') watchPresses();
    this.isMounted = true;
    this.hasLostElement = false;
  };

  pull(): void {
    // A submit asks this of every field, and most are one box that holds just what the store does.
    if (this.node.input && (this.box as Control | null)?.value === this.node.input) return;
    if (this.draft) this.endDraft(this.draft.input);
    for (const control of this.controls()) pull(control, this.node);
    // React reports no change between an empty box and one that holds half a number or date.
    for (const [element, isUncontrolled] of this.elements) {
      const box = !isUncontrolled && controlIn(element);
      if (box && [contentOf(box), this.node.input].includes(UNREADABLE)) take(box, this.node);
    }
  }

  push(): void {
    if (this.draft) this.endDraft(this.node.input);
    for (const control of this.controls()) push(control, this.node);
  }

  /** A mask that refuses a key sets the input that the field already has, and the box must go back to it. */
  readonly setInput = (input: unknown): void => {
    this.node.setInput(input);
    this.push();
  };

  /** Also handles `input`, so that an `onChange` of the developer's own can stand beside the spread props. */
  readonly onChange = (event: SyntheticEvent): void => {
    const { node } = this;
    const control = event.target as Element;
    if (!isControl(control)) return this.onKitChange(event);
    if (isComposing(event) || composing.has(control)) return;
    const { value } = control;
    // One key press fires both events, and the first has dealt with it.
    if (value === node.input && !hasNews(control, node)) return;
    if (node.plan.kind === 'text' && this.elements.has(control)) this.typed = value;
    try {
      take(control, node);
    } finally {
      this.typed = undefined;
    }
  };

  readonly onCompositionStart = ({ target }: SyntheticEvent): void => void composing.add(target as Control);

  readonly onCompositionEnd = ({ target }: SyntheticEvent): void => {
    composing.delete(target as Control);
    this.pull();
  };

  readonly onBlur = (): void => {
    const { touch, form } = this.node;
    for (const control of this.controls()) composing.delete(control);
    this.pull();
    if (form.options.showMessages === 'blur') afterPress(touch);
    else touch();
  };

  /** UI kits call `onChange` with either the value or an event, whose target need not be an element. */
  readonly onKitChange = (change: unknown): void => {
    if (!isEvent(change)) return this.endDraft(change);
    const event = change as SyntheticEvent;
    const target = event.target as HTMLInputElement;
    if (isComposing(event)) return this.showDraft(target);
    const content = isControl(target) ? contentOf(target) : (target as HTMLInputElement).value;
    const isAsItStands = !isControl(target) || typeof content === 'string' || content === UNREADABLE;
    this.endDraft(isAsItStands ? content : readControl(target, this.node));
  };

  private showDraft(box: HTMLInputElement): void {
    if (!this.draft) box.addEventListener('compositionend', () => this.endDraft(box.value), { once: true });
    this.draft = { ...this.node.getState(), input: box.value };
    this.listener?.();
  }

  private endDraft(input: unknown): void {
    this.draft = undefined;
    this.node.setInput(input);
    this.listener?.();
  }
}
