import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useSyncExternalStore,
  version,
} from 'react';
import { isServer } from '../dom/find.js';
import type { Form, Node } from '../store/state.js';
import { committedForms } from './server-state.js';

/** React 18 warns about a layout effect on a server, where neither kind runs. */
export const useCommitEffect = version < '19' && isServer() ? useEffect : useLayoutEffect;

/** Something in a store that a component shows. `Argument` is what a render reads it with, such as a selector. */
export interface Source<State, Argument = undefined> {
  /** Any node of the form. */
  readonly node: Node;
  read(argument: Argument): State;
  /** What the server rendered. */
  readServer(argument: Argument): State;
  subscribe(listener: () => void): () => void;
  /** Keeps rows rendered in a hidden <Activity>, where the app's own inputs in them are still posted. */
  followWhileHidden?(): (() => void) | undefined;
  /** Whether the change being reported is a keystroke in the component's own control. */
  isTyping?(): boolean;
  /** Called before paint, after every render but those for a keystroke. */
  afterRender?(): void;
}

/** How often in a row a component renders again for the definition or options of its own last render. */
const MOST_RENDERS = 4;

/** Forms that are at the last such render. It brings no new defaults, so the page shows what the store holds. */
export const loopingForms = new WeakSet<Form>();

const nextTurn = (turn: number): number => turn + 1;

function isSameJson(a: unknown, b: unknown): boolean {
  try {
    return JSON.stringify(a) === JSON.stringify(b);
  } catch {
    return false;
  }
}

interface Subscription<State, Argument, S> {
  readonly source: S & Source<State, Argument>;
  subscribe(notify: () => void): () => void;
  getSnapshot(argument?: Argument): State;
  /** Whether React has been kept from seeing the form's latest change. */
  isHeld(): boolean;
  commit(state: State, argument: Argument): void;
}

function createSubscription<State, Argument, S>(
  source: S & Source<State, Argument>,
  render: () => void,
): Subscription<State, Argument, S> {
  const { node } = source;
  let snapshot: State;
  let heldVersion: number | undefined;
  let committedArgument: Argument;
  let renders = 0;
  const isHeld = (): boolean => heldVersion === node.form.version;

  /**
   * An inline definition is new in every render, and may never give an equal state: think of
   * `new Date()` as a default. A component that shows that state would then render for ever.
   */
  function isLoop(): boolean {
    const { version, configuredVersion } = node.form;
    if (version !== configuredVersion) return !!(renders = 0);
    const state = source.read(committedArgument);
    if (state === snapshot) return false;
    if (++renders === MOST_RENDERS) {
      loopingForms.add(node.form);
      queueMicrotask(() => loopingForms.delete(node.form));
    }
    return renders > 1 && (renders > MOST_RENDERS || isSameJson(state, snapshot));
  }

  return {
    source,
    isHeld,
    getSnapshot: (argument) => (isHeld() ? snapshot : (snapshot = source.read(argument as Argument))),
    subscribe: (notify) =>
      source.subscribe(() => {
        const isTyping = source.isTyping?.();
        if (!isLoop() && !isTyping) return notify();
        heldVersion = node.form.version;
        // A changed snapshot makes React schedule an effect, which costs a fifth of a keystroke.
        // A keystroke renders within its own event, where it cannot tear.
        if (isTyping) render();
        // Not at once, or two such hooks in one component could take turns to render it.
        else queueMicrotask(() => (renders = 0));
      }),
    commit(state, argument) {
      committedArgument = argument;
      committedForms.add(node.form);
      source.afterRender?.();
      // React subscribes only after paint, and the commit may have brought a new definition.
      if (source.read(argument) === state) renders = 0;
      else if (!isHeld()) render();
    },
  };
}

/** The state of the source that `create` makes, and that source. It is made again when `key` changes. */
export function useSource<State, Argument, S>(
  key: object,
  create: (render: () => void) => S & Source<State, Argument>,
  argument?: Argument,
): { state: State; source: S } {
  const render = useReducer(nextTurn, 0)[1];
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const subscription = useMemo(() => createSubscription<State, Argument, S>(create(render), render), [key]);
  const { source, subscribe, getSnapshot, isHeld, commit } = subscription;
  const snapshot = useSyncExternalStore(subscribe, argument ? () => getSnapshot(argument) : getSnapshot, () =>
    source.readServer(argument as Argument),
  );
  const state = isHeld() ? source.read(argument as Argument) : snapshot;
  // Unlike other effects, this one runs and lasts while the component is hidden.
  useInsertionEffect(() => source.followWhileHidden?.(), [source]);
  useCommitEffect(() => commit(state, argument as Argument), [isHeld() || {}]);
  return { state, source };
}
