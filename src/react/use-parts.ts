import { useId } from 'react';
import type { AnyDefinition } from '../core/definitions/definition.js';
import { attachPage } from '../dom/page.js';
import { pageOf } from '../dom/state.js';
import { reportVisibility } from '../dom/visibility.js';
import type { ListActions, ListHandle, ListState, PartState } from '../store/handles.js';
import { snapshotOf } from '../store/snapshot.js';
import type { Node, PartSnapshot } from '../store/state.js';
import { nodeOf } from '../store/tree.js';
import { subscribe } from '../store/write.js';
import { partMessageProps, type MessageProps } from './props.js';
import { serverSnapshotOf } from './server-state.js';
import { useSource, type Source } from './use-source.js';

/** A group's or list's own state, and the props for the element that shows its message. */
export interface JaneGroup extends PartState {
  readonly messageProps: MessageProps;
}

/** A list's rows, what changes them, and its own message. */
export interface JaneList<Item extends AnyDefinition> extends JaneGroup, ListState<Item>, ListActions<Item> {}

function createSource(node: Node, handle: object): Source<PartSnapshot> {
  return {
    node,
    // Under a new definition a list's handle has rows that the node gets only at the commit.
    read:
      node.plan.kind === 'list' ? (handle as { getState(): PartSnapshot }).getState : () => snapshotOf(node),
    readServer: () => serverSnapshotOf(node),
    subscribe: (listener) => subscribe(node, listener),
    afterRender: () => reportVisibility(pageOf(node), [node]),
  };
}

/** Shows a group's own issues, such as a `dateRange` in a row, beside it and not in the form's message. */
export function useJaneGroup(handle: object): JaneGroup {
  const node = nodeOf(handle);
  attachPage(node.form, useId());
  const [{ explainedBy, ...state }] = useSource(handle, () => createSource(node, handle));
  return { ...state, messageProps: partMessageProps(node) };
}

/** Binds a list. The component renders when rows come, go or move, and not when one is edited. */
export function useJaneList<Item extends AnyDefinition>(handle: ListHandle<Item>): JaneList<Item> {
  const state = useJaneGroup(handle) as JaneGroup & ListState<Item>;
  const { append, insert, remove, move } = handle;
  return { ...state, append, insert, remove, move };
}
