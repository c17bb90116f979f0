import type { Attempt, Form, Node, OpenRecord, Page } from '../store/state.js';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Where one set of props has been spread. */
export interface Slot {
  readonly id: string;
  readonly ref: (element: HTMLElement | null) => void;
  /** Not always an element: react-select gives an object with a `focus` method. `undefined` until `ref` is first called. */
  element: HTMLElement | null | undefined;
  /** The last element that `ref` was given. A hidden <Activity> keeps it on the page. */
  last: HTMLElement | undefined;
  /** Further elements on which the same props are spread. */
  others: readonly HTMLElement[];
}

/** The elements that one component has for a field. */
export interface Binding {
  readonly node: Node;
  readonly id: string;
  /** The uncontrolled controls, by the id that their props have. */
  readonly slots: Map<string, Slot>;
  /** A UI kit's element, which shows the value that it is given. */
  kit: Slot | undefined;
  /** The kit's last box, if it has HTML's own spelling. It may have left the page. */
  speltBox: Control | undefined;
  /** The input when a `ref` was first called, which React goes on getting as the controls' default. */
  initial: unknown;
  /** The input that the component last rendered, or took from its only box. */
  rendered: unknown;
  /** Renders the component again. */
  render(): void;
}

/** What the view library does around an action. */
export interface Transitions {
  /** Settles when `action` has finished and its result is on the page. */
  run(action: () => unknown, attempt: Attempt): Promise<unknown>;
  /** Shows the `<form>` as pending until an action runs or `submit` ends. */
  pendUntil(submit: Promise<unknown>): void;
  /** Keeps the controls from being reset after an action that the view library runs by itself. */
  keepInput(): void;
  /** Calls `next` once the state that has been set so far is on the page. */
  afterCommit(next: () => void): void;
}

/** For each component that shows a list: its rows and their names at its last render. The latest is last. */
export type RenderedRows = Map<object, { readonly list: Node; readonly rows: [name: string, row: Node][] }>;

/** The last `<form>` that was on the page. */
interface LastElement {
  readonly element: HTMLFormElement;
  /** The record that it showed. */
  readonly record: OpenRecord;
  /** An app that spreads only some of the props gives it none. */
  readonly hasHadMark: boolean;
  /** Its rows, once it has gone. */
  rows?: RenderedRows;
}

/** The elements of one form. */
export interface FormPage extends Page {
  readonly form: Form;
  /** Every id on the page starts with it. */
  readonly prefix: string;
  readonly bindings: Map<Node, Binding[]>;
  readonly rows: RenderedRows;
  element: HTMLFormElement | null;
  last: LastElement | undefined;
  /** The document or shadow root that an element of the form was last seen in. */
  root: Document | undefined;
  transitions: Transitions | undefined;
  /** The post that the page is leaving with, as text, and when it was made. */
  leaving: { readonly post: string; readonly at: number } | undefined;
  /** What had the `disabled` attribute at a request that has yet to render, and what the submits under way have disabled. */
  readonly disabled: { before?: readonly Element[] | undefined; readonly bySubmit: Set<Element> };
  /** The request for the focus that was last met. */
  focused: unknown;
  /** What `focus` was called for before it had a control, and when. */
  awaited: { readonly node: Node; readonly at: number } | undefined;
}

export const pageOf = ({ form }: Node): FormPage => form.page as FormPage;

/** A widget's value may be an object that has no text, and a secret must not become an attribute. */
export const defaultTextOf = ({ plan }: Node, input: unknown): string =>
  typeof input === 'object' || plan.secret ? '' : String(input);

export const idOf = ({ prefix }: FormPage, { id }: { id: number }): string => `${prefix}${id}`;

export const messageIdOf = (page: FormPage, node: { id: number }): string => `${idOf(page, node)}-message`;
