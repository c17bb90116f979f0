import type { Node } from '../store/state.js';
import { controlIn, isControl } from './controls.js';
import { idOf, pageOf, type Control, type FormPage } from './state.js';

// A developer's own `ref` may replace ours, so an element is also looked for by its id and its name.

/** A native app has no `document` either. */
export const isServer = (): boolean =>
  !globalThis.document && globalThis.navigator?.product !== 'ReactNative';

/** `undefined` in a native app and on a server. */
export const rootOf = (page: FormPage): Document | undefined => page.root ?? globalThis.document;

export const documentOf = (page: FormPage): Document | undefined => page.root?.ownerDocument ?? rootOf(page);

/** Remembers that the form is in the document or shadow root of `element`. */
export function noteRoot(page: FormPage, element: Element | null): void {
  if (element?.isConnected && !page.element?.isConnected) page.root = element.getRootNode() as Document;
}

export function setFormElement(page: FormPage, element: HTMLFormElement | null): void {
  if (page.last && !element) page.last.rows = new Map(page.rows);
  page.element = null;
  noteRoot(page, element);
  page.element = element;
}

export const byId = (page: FormPage, id: string): HTMLElement | null =>
  rootOf(page)?.getElementById(id) ?? null;

/** The element that has a field's id. */
export const elementWithId = (node: Node): HTMLElement | null => byId(pageOf(node), idOf(pageOf(node), node));

const markOf = (element: HTMLFormElement): string | null => element.getAttribute('data-jane-form');

export function findFormElement(page: FormPage): HTMLFormElement | null {
  if (!page.element?.isConnected) {
    const forms = [...(rootOf(page)?.querySelectorAll('form') ?? [])];
    page.element = forms.find((form) => markOf(form) === page.prefix) ?? page.element;
  }
  const { element, form, last } = page;
  if (element?.isConnected) {
    const hasHadMark = markOf(element) === page.prefix || (last?.element === element && last.hasHadMark);
    page.last = { element, record: form.record, hasHadMark };
  }
  return element;
}

/** The `<form>` that a post is made from. One that has left the page counts until another record is opened. */
export function formToPost(page: FormPage): HTMLFormElement | undefined {
  const element = findFormElement(page);
  const { last } = page;
  if (!last) return element ?? undefined;
  // React may have handed it on to another form, with that one's address and inputs.
  const mark = markOf(last.element);
  const isOwn = mark ? mark === page.prefix : !last.hasHadMark;
  return isOwn && last.record === page.form.record ? last.element : undefined;
}

export const isOurs = (element: Element | null): element is Control =>
  isControl(element) && element.hasAttribute('data-jane');

/** The uncontrolled controls that the mounted components have for a field. */
export function boundControls(node: Node): Control[] {
  const page = pageOf(node);
  const controls: Control[] = [];
  for (const { slots } of page.bindings.get(node) ?? []) {
    for (const { id, element, others } of slots.values()) {
      for (const one of others)
        if (one.isConnected && isOurs(one) && one.name === node.name && !controls.includes(one))
          controls.push(one);
      const control = element ? controlIn(element) : byId(page, id);
      if (control && (element || isOurs(control)) && !controls.includes(control as Control))
        controls.push(control as Control);
    }
  }
  return controls;
}

/** Not `form.elements`, which a control named "elements" would hide. */
export const controlsIn = (form: HTMLFormElement | null): HTMLFormControlsCollection | null =>
  form && Reflect.get(HTMLFormElement.prototype, 'elements', form);

/** The controls in the `<form>` that have a field's name. */
export function controlsNamed(node: Node): Control[] {
  const found = controlsIn(pageOf(node).element)?.namedItem(node.name);
  const all = (found && !(found as Element).localName ? [...(found as RadioNodeList)] : [found]) as Element[];
  return all.filter(isControl).filter(({ name }) => name === node.name);
}

/** The controls that have neither our `ref` nor our `id`, and are in no `<form>` of ours. They carry the id as a mark. */
export function markedControls(node: Node): Control[] {
  const page = pageOf(node);
  const ids = (page.bindings.get(node) ?? []).flatMap(({ slots }) =>
    [...slots.values()].flatMap(({ id, element }) => (element === undefined ? id : [])),
  );
  const marked = ids.length ? rootOf(page)?.querySelectorAll('[data-jane-id]') : undefined;
  return [...(marked ?? [])]
    .filter(isControl)
    .filter((one) => ids.includes(one.getAttribute('data-jane-id')!));
}

/** What the UI kits' components for a field have put our `ref` on. */
export const kitElements = (node: Node): HTMLElement[] =>
  (pageOf(node).bindings.get(node) ?? []).flatMap(({ kit }) => kit?.element ?? []);
