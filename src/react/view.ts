import type { SyntheticEvent } from 'react';
import type { Form, View } from '../store/form.js';
import type { FormNode } from '../store/node.js';
import type { Binding } from './binding.js';

const isVisible = (element: HTMLElement): boolean =>
  element.checkVisibility?.() ?? !element.closest?.('[hidden]');

/** The elements of one form on the page. */
export class PageView implements View {
  readonly bindings = new Set<Binding>();
  element: HTMLFormElement | null = null;
  /** The button that began the submit in progress. */
  submitter: HTMLElement | null = null;

  constructor(
    private readonly form: Form,
    private readonly prefix: string,
  ) {}

  idOf({ id }: { id: number }): string {
    return `${this.prefix}${id}`;
  }

  messageIdOf(node: { id: number }): string {
    return `${this.idOf(node)}-message`;
  }

  readonly formRef = (element: HTMLFormElement | null): void => {
    this.element = element;
  };

  readonly onSubmit = (event: SyntheticEvent): void => {
    // React bubbles the submit of a form in a portal, such as a dialog, to the form around it.
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    const { submitter } = this.form;
    if (submitter.isSubmitting) return;
    this.submitter = (event.nativeEvent as SubmitEvent).submitter ?? null;
    void submitter.submit().then(() => (this.submitter = null));
  };

  readonly onReset = (event: SyntheticEvent): void => {
    if (event.target !== event.currentTarget) return;
    event.preventDefault();
    this.form.restore(this.form.root);
  };

  pull(): void {
    this.form.write(() => {
      for (const binding of this.bindings) binding.pull();
    });
  }

  push(part: FormNode): void {
    for (const binding of this.bindings) if (binding.node.isWithin([part])) binding.show();
  }

  /** A hook can stay mounted while its control is gone, or is on a hidden tab. */
  shows(node: FormNode): boolean {
    if (!this.element || node.plan.children.length || node.plan.kind === 'custom') return true;
    const id = this.idOf(node);
    return (
      [id, `${id}-option-0`, this.messageIdOf(node)].some((one) => {
        const element = this.byId(one);
        return element && isVisible(element);
      }) ||
      [...this.bindings].some((binding) => binding.node === node && [...binding.elements].some(isVisible))
    );
  }

  private byId(id: string): HTMLElement | null {
    return ((this.element?.getRootNode() ?? document) as Document).getElementById?.(id) ?? null;
  }

  /** Focuses the first invalid control in document order, or else what the form's message is about. */
  focusFirstIssue(scope: readonly FormNode[]): void {
    const bindings = [...this.bindings].filter(({ node }) => node.isWithin(scope));
    const invalid = bindings.filter(({ node }) => node.getState().userMessage);
    const concerned = bindings.filter(({ node }) => node.getState().explainedBy.length);
    const messages = [...this.form.failing, this.form.root].map((node) => this.byId(this.messageIdOf(node)));
    if (!this.focusFirst(invalid) && !this.focusFirst(concerned))
      messages.some((element) => element && takesFocus(element));
  }

  private focusFirst(bindings: readonly Binding[]): boolean {
    return bindings
      .flatMap(({ node, elements }) => [this.byId(this.idOf(node)), ...elements])
      .filter((element): element is HTMLElement => !!element?.compareDocumentPosition)
      .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
      .some(
        (element) => takesFocus(element) || takesFocus(element.querySelector('input,textarea,select,button')),
      );
  }
}

function takesFocus(element: HTMLElement | null): boolean {
  element?.focus();
  return !!element?.matches(':focus');
}

/** A store made outside React gets a view when a hook first uses one of its handles. */
export function viewOf(form: Form, prefix = 'jane'): PageView {
  return (form.view ??= new PageView(form, prefix)) as PageView;
}
