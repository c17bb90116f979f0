import { useId, useInsertionEffect } from 'react';
import type { AnyDefinition } from '../core/definitions/definition.js';
import { isSame } from '../core/values/same.js';
import { attachPage } from '../dom/page.js';
import { noteRows } from '../dom/rows.js';
import { pageOf } from '../dom/state.js';
import { reportVisibility } from '../dom/visibility.js';
import type { ListActions, ListHandle, ListState, PartState } from '../store/handles.js';
import { snapshotOf } from '../store/snapshot.js';
import type { Node, PartSnapshot } from '../store/state.js';
import { nodeOf } from '../store/tree.js';
import { subscribe, watch } from '../store/write.js';
import { partMessageProps, type MessageProps } from './props.js';
import { serverSnapshotOf } from './server-state.js';
import { useSource, type Source } from './use-source.js';

/** A group's or list's own state, and the props for the element that shows its message. */
export interface JaneGroup extends PartState {
  readonly messageProps: MessageProps;
}

/** A list's rows, what changes them, and its own message. */
export interface JaneList<Item extends AnyDefinition> extends JaneGroup, ListState<Item>, ListActions<Item> {}

interface PartSource extends Source<PartSnapshot> {
  /** Reads `isDirty` for a render that has `state`. */
  readDirty(state: PartSnapshot): boolean;
}

/** A list's component does not render when a row is edited, unless it has shown an interest in `isDirty`. */
function createSource(node: Node, handle: object, render: () => void): PartSource {
  // Under a new definition a list's handle has rows that the node gets only at the commit.
  const current =
    node.plan.kind === 'list' ? (handle as { getState(): PartSnapshot }).getState : () => snapshotOf(node);
  let last: PartSnapshot | undefined;
  let followsDirty = false;
  let isShown = false;
  let isMounted = false;
  const forgetRows = (): unknown => isShown || isMounted || pageOf(node).rows.delete(source);
  const rowsOf = (state: unknown): unknown => (state as { rows?: unknown } | undefined)?.rows;
  const source: PartSource = {
    node,
    read() {
      const state = current();
      if (last && state !== last && isSame(followsDirty ? state : { ...state, isDirty: last.isDirty }, last))
        return last;
      return (last = state);
    },
    readDirty(state) {
      followsDirty = true;
      return (state === last ? current() : state).isDirty;
    },
    readServer: () => serverSnapshotOf(node),
    followWhileHidden() {
      isMounted = true;
      const isAsRendered = (): boolean => node.name === last?.name && isSame(rowsOf(current()), rowsOf(last));
      const stop = watch(node, () => isShown || isAsRendered() || render());
      return () => {
        isMounted = false;
        stop();
        forgetRows();
      };
    },
    subscribe(listener) {
      const stop = subscribe(node, listener);
      isShown = true;
      return () => {
        isShown = false;
        stop();
        forgetRows();
      };
    },
    afterRender: () => reportVisibility(pageOf(node), [node]),
  };
  return source;
}

function usePart<More extends object>(handle: object, more?: More): JaneGroup & More {
  const node = nodeOf(handle);
  attachPage(node.form, useId());
  const { state, source } = useSource(handle, (render) => createSource(node, handle, render));
  // Unlike other effects, this runs while the list is hidden.
  useInsertionEffect(() => void (node.plan.kind === 'list' && noteRows(node, source)));
  const { explainedBy, ...shown } = state;
  return {
    ...shown,
    ...(more as More),
    messageProps: partMessageProps(node),
    get isDirty() {
      return source.readDirty(state);
    },
  };
}

/** Shows a group's own issues, such as a `dateRange` in a row, beside it and not in the form's message. */
export function useJaneGroup(handle: object): JaneGroup {
  return usePart(handle);
}

/** Binds a list. The component renders when rows come, go or move, and not when one is edited. */
export function useJaneList<Item extends AnyDefinition>(handle: ListHandle<Item>): JaneList<Item> {
  const { append, insert, remove, move, update, replace } = Object(handle) as ListHandle<Item>;
  return usePart(handle, { append, insert, remove, move, update, replace }) as JaneList<Item>;
}
