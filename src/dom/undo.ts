import type { Node } from '../store/state.js';
import { holds } from '../store/whole.js';

// A browser's undo history outlasts a reset, so undoing could bring back another record's text.

/** For a field that has been reset: what it held when it was first edited afterwards. */
const starts = new WeakMap<Node, { input: unknown } | undefined>();

export const noteReset = (node: Node): unknown => starts.set(node, undefined);

/** Whether the edit that `event` reports is a step in the history from before a reset. It must see every edit. */
export function crossesReset(node: Node, event: unknown): boolean {
  if (!starts.has(node)) return false;
  const start = starts.get(node);
  const type = (event as InputEvent | undefined)?.inputType;
  if (start) return type === 'historyUndo' && holds(node, start.input);
  if (type?.startsWith('history')) return true;
  starts.set(node, { input: node.input });
  return false;
}
