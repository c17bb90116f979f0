import { hasFocus } from './elements.js';

// UI kits keep hidden inputs of their own, out of the tab order.
const FOCUSABLE = ':is(input,textarea,select,button,[tabindex]):not([type=hidden],[tabindex="-1"])';

export const isVisible = (element: HTMLElement): boolean =>
  element.checkVisibility?.({ visibilityProperty: true }) ?? !element.closest?.('[hidden]');

/** Whether `text` stands by itself somewhere in `container` that can be seen. */
export function showsText(container: HTMLElement, text: string | undefined): boolean {
  const texts = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  for (let node; (node = texts.nextNode());) {
    if (node.nodeValue === text && isVisible(node.parentElement!)) return true;
  }
  return false;
}

/** Focuses the first of `elements` in document order that takes the focus, and says whether one did. */
export function focusFirst(elements: readonly (HTMLElement | null)[]): boolean {
  return elements
    .filter((element): element is HTMLElement => !!element?.compareDocumentPosition && isVisible(element))
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1))
    .some((element) => takesFocus(element) || takesFocus(element.querySelector(FOCUSABLE)));
}

function takesFocus(element: HTMLElement | null): boolean {
  element?.focus();
  return !!element && hasFocus(element);
}
