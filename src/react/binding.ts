import type { SyntheticEvent } from 'react';
import { isSame } from '../core/same.js';
import type { FieldNode } from '../store/field-node.js';
import { isControl, readControls, writeControls, type Control } from './elements.js';
import { afterPress } from './press.js';
import { viewOf, type PageView } from './view.js';

type Ref = (element: HTMLElement | null) => void;

const isEvent = (value: unknown): value is SyntheticEvent<Control> =>
  typeof (value as Event | undefined)?.preventDefault === 'function' && 'target' in (value as Event);

/**
 * Joins one use of `useJaneField` to its elements. The controls are uncontrolled: React would
 * otherwise wipe what a password manager fills in with no event, and what was typed before hydration.
 */
export class Binding {
  /** The input at mount, which React gets as the default. */
  readonly initial: unknown;
  /** What takes the focus: the controls, or a UI kit's own element. */
  readonly elements = new Set<HTMLElement>();
  readonly view: PageView;
  private readonly native = new Set<HTMLElement>();
  private optionRefs: Map<unknown, Ref> | undefined;
  /** The input that the controls were last known to show, and what they held then. */
  private shownInput: unknown;
  private held: unknown;
  private shownName: string | undefined;
  private isComposing = false;
  /** What server-rendered controls held just before hydration. */
  private early: { input: unknown } | undefined;
  private isHydrated = false;

  constructor(readonly node: FieldNode) {
    this.initial = node.inputs();
    this.view = viewOf(node.form);
  }

  private createRef(isNative: boolean): Ref {
    let current: HTMLElement | null = null;
    return (element) => {
      if (current) {
        this.elements.delete(current);
        this.native.delete(current);
      }
      // react-select gives an object with a `focus` method in place of an element.
      if ((current = element)) {
        this.elements.add(current);
        if (isNative) this.native.add(current);
        this.shownName = undefined;
        // The hook's effect does not run when only a component further in mounts the control.
        if (this.isHydrated) this.show();
      }
      this.node.movedOnScreen();
    };
  }

  readonly inputRef = this.createRef(true);
  private ownKitRef: Ref | undefined;

  get kitRef(): Ref {
    return (this.ownKitRef ??= this.createRef(false));
  }

  optionRef(option: unknown): Ref {
    const refs = (this.optionRefs ??= new Map());
    if (!refs.has(option)) refs.set(option, this.createRef(true));
    return refs.get(option)!;
  }

  private controls(): Control[] {
    const controls: Control[] = [];
    for (const element of this.native) {
      const control = isControl(element)
        ? element
        : element.querySelector?.<Control>('input,textarea,select');
      if (control) controls.push(control);
    }
    return controls;
  }

  /** React calls this in place of `getState` on a server and while it hydrates. */
  readonly getServerState = (): ReturnType<FieldNode['getState']> => {
    if (!this.isHydrated && !this.early && typeof document !== 'undefined') {
      const id = this.view.idOf(this.node);
      const controls = [...document.querySelectorAll(`[id="${id}"],[id^="${id}-option-"]`)].filter(isControl);
      if (controls.length) this.early = { input: readControls(controls, this.node) };
    }
    return this.node.getState();
  };

  /** After every render of the field. */
  readonly commit = (): (() => void) => {
    const { node, early } = this;
    this.view.bindings.add(this);
    if (early && !this.isHydrated && this.native.size && !isSame(early.input, this.initial))
      node.setInput(early.input);
    this.isHydrated = true;
    // Moving a row renames its radios one by one, which can untick them.
    if (node.input !== this.shownInput || node.name !== this.shownName) this.show();
    return this.release;
  };

  private readonly release = (): void => void this.view.bindings.delete(this);

  /** Makes the controls show the store's input. */
  show(): void {
    const { node } = this;
    const controls = this.controls();
    if (!controls.length) return;
    writeControls(controls, node);
    this.held = readControls(controls, node);
    this.shownInput = node.input;
    // A select's options may come later, so it is tried again after the next render.
    const lacksOption = controls[0]!.tagName === 'SELECT' && !isSame(this.held, node.input);
    this.shownName = lacksOption ? undefined : node.name;
  }

  /** Takes in what the controls hold, if it is news: a script may have changed it with no event. */
  readonly pull = (): void => {
    const { node } = this;
    const controls = this.controls();
    if (!controls.length) return;
    const held = readControls(controls, node);
    // A slider has no blank position, so what it shows is the answer.
    if (!isSame(held, this.held) || (node.input === '' && controls[0]!.type === 'range')) this.take(held);
  };

  private take(held: unknown): void {
    const { node } = this;
    node.form.write(() => {
      node.setInput(held);
      this.held = held;
      this.shownInput = node.input;
    });
  }

  readonly onChange = ({ target, nativeEvent }: SyntheticEvent): void => {
    if (this.isComposing || (nativeEvent as InputEvent | undefined)?.isComposing) return;
    const { node } = this;
    const control = target as Control;
    if (node.plan.kind === 'choices' && control.type === 'checkbox') {
      // Options that are filtered out of the page stay chosen, so only this one is toggled.
      const [ticked] = readControls([control], node) as unknown[];
      const chosen = [node.input].flat();
      const isChosen = (option: unknown): boolean =>
        String(option) === control.value ? ticked !== undefined : chosen.includes(option);
      node.setInput(node.plan.spec.options!.filter(isChosen));
      this.show();
    } else {
      this.take(readControls([control], node));
    }
  };

  readonly onCompositionStart = (): void => {
    this.isComposing = true;
  };

  readonly onCompositionEnd = (): void => {
    this.isComposing = false;
    this.pull();
  };

  readonly onBlur = (): void => {
    this.onCompositionEnd();
    const { touch, form } = this.node;
    if (form.options.showMessages === 'blur') afterPress(touch);
    else touch();
  };

  /** UI kits call `onChange` with either the value or an event. */
  readonly onKitChange = (change: unknown): void => {
    const { node } = this;
    const target = isEvent(change) ? (change.target as HTMLInputElement) : undefined;
    if (!target) node.setInput(change);
    else if (target.type === 'file') node.setInput(target.files);
    else node.setInput(target.type === 'checkbox' ? target.checked : target.value);
  };
}
