import { useId, useMemo, useSyncExternalStore } from 'react';
import type { AnyDefinition } from '../core/definitions/definition.js';
import type { ListActions, ListHandle, ListState, PartState } from '../store/handles.js';
import type { FormNode } from '../store/node.js';
import { nodeOf } from '../store/store.js';
import { partMessageProps, type MessageProps } from './props.js';
import { viewOf } from './view.js';

/** A group's or list's own state, and the props for the element that shows its message. */
export interface JaneGroup extends PartState {
  readonly messageProps: MessageProps;
}

/** A list's rows, what changes them, and its own message. */
export interface JaneList<Item extends AnyDefinition> extends JaneGroup, ListState<Item>, ListActions<Item> {}

/** An inline definition changes the state in every render, and that render has already read it. */
function createReader(node: FormNode): Pick<FormNode, 'subscribe'> & { read: FormNode['getState'] } {
  let last: unknown;
  return {
    read: () => (last = node.getState()),
    subscribe: (listener) => node.subscribe(() => node.getState() !== last && listener()),
  };
}

/** Shows a group's own issues, such as a `dateRange` in a row, beside it and not in the form's message. */
export function useJaneGroup(handle: object): JaneGroup {
  const node = nodeOf(handle);
  const view = viewOf(node.form, useId());
  const { read, subscribe } = useMemo(() => createReader(nodeOf(handle)), [handle]);
  const { explainedBy, ...state } = useSyncExternalStore(subscribe, read, read);
  return { ...state, messageProps: partMessageProps(view, node) };
}

/** Binds a list. The component renders when rows come, go or move, and not when one is edited. */
export function useJaneList<Item extends AnyDefinition>(handle: ListHandle<Item>): JaneList<Item> {
  const state = useJaneGroup(handle) as JaneGroup & ListState<Item>;
  const { append, insert, remove, move } = handle;
  return { ...state, append, insert, remove, move };
}
