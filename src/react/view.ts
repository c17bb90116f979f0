import type { SyntheticEvent } from 'react';
import type { Form, View } from '../store/form.js';
import type { FormNode } from '../store/node.js';
import type { Binding } from './binding.js';
import { focusFirst, isVisible, showsText } from './sight.js';

export type Configuration = Parameters<Form['configure']>;

/** The elements of one form on the page. */
export class PageView implements View {
  readonly bindings = new Set<Binding>();
  element: HTMLFormElement | null = null;
  /** The press that began the submit in progress, and what the page held then: controls may be disabled since. */
  press: { readonly button: HTMLElement | null; readonly data: FormData | undefined } | undefined;
  private focused: unknown;
  /** What the last render gave the store, and what the last commit did. */
  private rendered: Configuration | undefined;
  private committed: Configuration | undefined;

  constructor(
    readonly form: Form,
    private readonly prefix: string,
  ) {}

  render(configuration: Configuration): void {
    this.rendered = configuration;
    this.form.configure(...configuration);
  }

  commit(configuration: Configuration): void {
    this.committed = configuration;
    this.beforeWrite();
  }

  /** A transition that suspends has rendered, while people still type into the page from before it. */
  beforeWrite(): void {
    if (this.committed && this.rendered !== this.committed) this.render(this.committed);
  }

  idOf({ id }: { id: number }): string {
    return `${this.prefix}${id}`;
  }

  messageIdOf(node: { id: number }): string {
    return `${this.idOf(node)}-message`;
  }

  readonly formRef = (element: HTMLFormElement | null): void => {
    this.element = element;
  };

  /** Returns the submit that the event began, if it began one. */
  submit(event: SyntheticEvent): Promise<unknown> | undefined {
    // React bubbles the submit of a form in a portal, such as a dialog, to the form around it.
    if (event.target !== event.currentTarget) return undefined;
    event.preventDefault();
    const { submitter } = this.form;
    if (submitter.isSubmitting) return undefined;
    // The developer's own ref may have replaced ours.
    const element = (this.element = event.target as HTMLFormElement);
    const button = (event.nativeEvent as SubmitEvent).submitter ?? null;
    this.press = { button, data: element.hasAttribute('action') ? new FormData(element, button) : undefined };
    return submitter.submit().then(() => (this.press = undefined));
  }

  readonly onReset = (event: SyntheticEvent): void => {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.form.restore(this.form.root);
  };

  /** For a field alone, which has no `onReset` on the `<form>` around it. Returns the function that stops it. */
  followNativeReset(): () => void {
    const onReset = ({ target, defaultPrevented }: Event): void => {
      const isInside = [...this.bindings].some(({ id, elements }) =>
        [this.byId(id), ...elements.keys()].some((element) => element?.closest?.('form') === target),
      );
      if (!isInside || defaultPrevented) return;
      this.form.restore(this.form.root);
      // The browser resets after this event, to the default that the control was mounted with.
      setTimeout(() => this.push(this.form.root));
    };
    addEventListener('reset', onReset);
    return () => removeEventListener('reset', onReset);
  }

  pull(): void {
    this.form.write(() => {
      for (const binding of this.bindings) binding.pull();
    });
  }

  push(part: FormNode): void {
    for (const binding of this.bindings) if (binding.node.isWithin([part])) binding.push();
  }

  /** A hook can stay mounted while its control is gone, or is on a hidden tab. */
  shows(node: FormNode): boolean {
    if (!this.element) return true;
    const id = this.idOf(node);
    const isThere = (element: HTMLElement | null): boolean => !!element && isVisible(element);
    return (
      [id, `${id}-option-0`, this.messageIdOf(node)].some((one) => isThere(this.byId(one))) ||
      [...this.bindings].some(
        (binding) => binding.node === node && [...binding.elements.keys()].some(isThere),
      ) ||
      // A widget or a list may show its message with none of our props.
      ((node.plan.kind === 'custom' || node.plan.children.length > 0) &&
        showsText(this.element, node.getState().userMessage))
    );
  }

  /** Whether a part with a message has come into sight, or gone out of it, since the form last looked. */
  private hasMoved(node: FormNode): boolean {
    const { form } = this;
    const hasMessage =
      node.parent && (node.isRevealed || form.rejected.has(node)) && node.getState().userMessage;
    return !!hasMessage && form.offScreen.has(node) === form.isOnScreen(node);
  }

  review(node: FormNode): void {
    if (this.hasMoved(node)) node.movedOnScreen();
  }

  reviewAll(): void {
    const { failing, rejected } = this.form;
    const targets = [...failing].flatMap(({ aims }) => aims.map(({ target }) => target));
    const moved = [...failing, ...rejected, ...targets].filter((node) => this.hasMoved(node));
    if (moved.length) this.form.write(() => moved.forEach((node) => node.movedOnScreen()));
  }

  byId(id: string): HTMLElement | null {
    return ((this.element?.getRootNode() ?? document) as Document).getElementById?.(id) ?? null;
  }

  /** Focuses the first invalid control in document order, or else what the form's message is about. */
  focusFirstIssue(scope: readonly FormNode[]): void {
    // Each request is met once, though React runs an effect again when an <Activity> is shown.
    if (scope === this.focused) return;
    this.focused = scope;
    const bindings = [...this.bindings].filter(({ node }) => node.isWithin(scope));
    const invalid = bindings.filter(({ node }) => node.getState().userMessage);
    const concerned = bindings.filter(({ node }) => node.getState().explainedBy.length);
    // A list or group has no control, so its message stands in.
    const parts = [...this.form.failing, ...this.form.rejected].filter(
      (node) =>
        node.parent && node.plan.children.length && node.isWithin(scope) && node.getState().userMessage,
    );
    const messages = [...parts, this.form.root].map((node) => this.byId(this.messageIdOf(node)));
    const lists = messages.filter((_, index) => parts[index]?.plan.kind === 'list');
    [[...this.elementsOf(invalid), ...lists], this.elementsOf(concerned), messages].some(focusFirst);
  }

  private elementsOf(bindings: readonly Binding[]): (HTMLElement | null)[] {
    return bindings.flatMap((binding) => [
      this.byId(binding.id),
      ...binding.elements.keys(),
      ...binding.controls(),
    ]);
  }
}

/** A store made outside React gets a view from the first hook that uses one of its handles. */
export function viewOf(form: Form, prefix: string): PageView {
  return (form.view ??= new PageView(form, prefix)) as PageView;
}
