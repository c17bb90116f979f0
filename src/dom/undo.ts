import type { Node } from '../store/state.js';
import { holds } from '../store/whole.js';

// A browser's undo history outlasts a reset, so undoing could bring back another record's text.

interface Edits {
  /** What the field held when it was first edited. */
  readonly start: unknown;
  /** Its text before each run of deletions, and before the last of each. */
  deleted: string[];
  lastType?: string;
  /** Its text before the last undo that counted. */
  undone?: unknown;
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
    editsSince.set(node, (edits = { start: node.input, deleted: [] }));
  }
  const { input } = node;
  if (type.startsWith('delete') && typeof input === 'string')
    edits.deleted = [
      ...(type === edits.lastType ? edits.deleted.slice(0, -1) : [...edits.deleted, input]),
      input,
    ];
  edits.lastType = type;
  if (!holds(node, edits.start) && type === 'historyUndo') edits.undone = input;
  if (!type.startsWith('history') || !holds(node, edits.start)) return false;
  const { value } = target as HTMLInputElement;
  if (type === 'historyRedo') return !String(edits.undone ?? '').includes(value);
  // A deletion may also lead back to the start, and can be undone.
  return !value || !edits.deleted.some((text) => text.includes(value));
}
