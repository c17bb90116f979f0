import { markChanged } from '../store/derive.js';
import { snapshotOf } from '../store/snapshot.js';
import type { Node } from '../store/state.js';
import { isField, setMember } from '../store/tree.js';
import { write } from '../store/write.js';
import { byId, elementWithId, kitElements } from './find.js';
import { messageIdOf, type FormPage } from './state.js';
import { controlsOf } from './sync.js';

export const isVisible = (element: HTMLElement | null): boolean =>
  !!element &&
  (element.checkVisibility?.({ visibilityProperty: true, checkVisibilityCSS: true }) ??
    !element.closest?.('[hidden]'));

/** Every element that stands for a field. */
export function elementsOf(node: Node): (HTMLElement | null)[] {
  return [elementWithId(node), ...kitElements(node), ...controlsOf(node)];
}

/** Whether `text` stands by itself somewhere in `container` that can be seen. */
function showsText(container: HTMLElement, text: string | undefined): boolean {
  const texts = container.ownerDocument.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  for (let node; (node = texts.nextNode());) {
    if (node.nodeValue === text && isVisible(node.parentElement)) return true;
  }
  return false;
}

/** A hook can stay mounted while its control is gone, or is on a hidden tab. */
function isInSight(page: FormPage, node: Node): boolean {
  return (
    !page.element ||
    isVisible(byId(page, messageIdOf(page, node))) ||
    elementsOf(node).some(isVisible) ||
    // A widget or a list may show its message with none of our props.
    ((node.plan.kind === 'custom' || !isField(node)) && showsText(page.element, snapshotOf(node).userMessage))
  );
}

/** Tells the store which of these nodes have a message that cannot be seen, so that the form names them. */
export function reportVisibility(page: FormPage, nodes: Iterable<Node> = page.form.flagged.keys()): void {
  const { form } = page;
  const { flagged, outOfSight } = form;
  const moved = [...nodes].filter(
    (node) => flagged.has(node) && outOfSight.has(node) === isInSight(page, node),
  );
  if (!moved.length) return;
  write(form, () => {
    for (const node of moved) {
      setMember(outOfSight, node, !outOfSight.has(node));
      markChanged(node);
    }
  });
}
