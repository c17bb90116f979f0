import type { Node } from '../store/state.js';
import { controlIn, halfTyped } from './controls.js';
import { noteReset } from './undo.js';

// React may pass an element from one field to another, as when one box edits the selected row.

const owners = new WeakMap<object, Node>();

/** The field whose `ref` an element was last given to. */
export const ownerOf = (element: object): Node | undefined => owners.get(element);

/** The last owner's undo history, and its half-typed text, are nothing to the next. */
export function noteOwner(element: HTMLElement, node: Node): void {
  const last = owners.get(element);
  if (last === node) return;
  if (last) noteReset(node);
  halfTyped.delete(controlIn(element)!);
  owners.set(element, node);
}
