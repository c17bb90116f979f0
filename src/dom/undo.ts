import type { Node } from '../store/state.js';
import { holds } from '../store/whole.js';

// A browser's undo history outlasts a reset, so undoing could bring back another record's text.

interface Edits {
  /** What the field held when it was first edited. */
  readonly start: unknown;
  /** What it held before the latest run of deletions. */
  deleted?: unknown;
  lastType?: string;
}

/** For a field that has been reset: its edits since then. */
const editsSince = new WeakMap<Node, Edits | undefined>();

export const noteReset = (node: Node): unknown => editsSince.set(node, undefined);

/** Whether the edit that `event` reports is a step in the history from before a reset. It must see every edit. */
export function crossesReset(node: Node, event: unknown): boolean {
  if (!editsSince.has(node)) return false;
  const { inputType: type = '', target } = (event ?? {}) as Partial<InputEvent>;
  let edits = editsSince.get(node);
  if (!edits) {
    if (type.startsWith('history')) return true;
    editsSince.set(node, (edits = { start: node.input }));
  }
  if (type.startsWith('delete') && type !== edits.lastType) edits.deleted = node.input;
  edits.lastType = type;
  // A deletion may also lead back to the start, and can be undone.
  return (
    type === 'historyUndo' && holds(node, edits.start) && (target as HTMLInputElement).value !== edits.deleted
  );
}
