import type { Outcome } from '../core/runner/outcome.js';
import { startCheck, stopCheck } from './async-check.js';
import { deriveDependents, markChanged, setOwn } from './derive.js';
import { dropUnoffered } from './drops.js';
import { snapshotOf } from './snapshot.js';
import { IDLE, type Form, type Node, type SubmitRequest } from './state.js';
import { updateFlag } from './status.js';
import { isWithin } from './tree.js';

// Every action changes the state inside `write`. Only when the outermost one ends do async checks
// start and listeners hear of it.

/** Makes a change, and then tells each listener at most once. */
export function write(form: Form, change?: () => void): void {
  if (change) writeSilently(form, change);
  if (form.depth) return;

  const { changes } = form;
  form.changes = new Set();
  for (const node of changes) {
    updateFlag(node);
    if (form.isConnected && !form.composing) startCheck(node, false, takeAnswer);
  }
  for (const wait of form.waits) {
    const pending = pendingIn(form, wait.scope);
    for (const node of pending) startCheck(node, true, takeAnswer);
    if (!pending.length && form.waits.delete(wait)) wait.end(true);
  }
  for (const node of changes) {
    if (node.watchers) for (const watcher of node.watchers) watcher();
    if (!node.listeners?.size || snapshotOf(node) === node.announced) continue;
    node.announced = node.snapshot;
    for (const listener of node.listeners) listener();
  }
  for (const listener of form.listeners) listener();
}

/** Makes a change that the listeners hear of at the next `write`. */
export function writeSilently(form: Form, change: () => void): void {
  form.depth++;
  try {
    change();
    // Only now, since one write may set a choice first and the field that it follows second.
    if (form.depth === 1)
      for (const node of form.offering) if (form.offering.delete(node)) dropUnoffered(node);
  } finally {
    form.depth--;
  }
}

export function subscribe(node: Node, listener: () => void): () => void {
  const listeners = (node.listeners ??= new Set());
  // The form names a flagged node that nothing listens to, so its own message may change.
  const noteListeners = (): void => {
    if (node.form.flagged.has(node)) write(node.form, () => markChanged(node));
  };
  if (!listeners.size) node.announced = snapshotOf(node);
  listeners.add(listener);
  noteListeners();
  return () => {
    listeners.delete(listener);
    noteListeners();
  };
}

/** Calls `watcher` whenever the node may have changed, until the function that it returns is called. */
export function watch(node: Node, watcher: () => void): () => void {
  const watchers = (node.watchers ??= new Set()).add(watcher);
  return () => void watchers.delete(watcher);
}

export function subscribeToForm({ listeners }: Form, listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Lets async checks run, until the function that it returns is called. */
export function connect(form: Form): () => void {
  write(form, () => {
    form.isConnected = true;
    // From now on a flagged node may be off screen, which also matters to the rules that point at it.
    const shown = [...form.failing].filter(({ progress }) => progress);
    [...form.pending, ...form.rejected, ...form.flagged.keys(), ...shown].forEach(markChanged);
  });
  return () => {
    form.isConnected = false;
    // A form that is only hidden, as by an <Activity>, still sends what was pressed on.
    if (!form.waits.size) release(form);
  };
}

/** For a form that is gone: stops its checks, and calls off whatever waits for them. */
export function release(form: Form): void {
  interrupt(form);
  for (const node of form.pending) stopCheck(node.check!);
}

function takeAnswer(node: Node): void {
  write(node.form, () => {
    setOwn(node, node.check!.outcome);
    deriveDependents(node);
    reportThrown(node.form, node.own);
  });
}

export const pendingIn = (form: Form, scope: readonly Node[]): Node[] =>
  [...form.pending].filter((node) => isWithin(node, scope));

/** Skips the debounce in `scope`. Resolves with `true` once nothing there is pending, or `false` if interrupted. */
export const waitForChecks = (form: Form, scope: readonly Node[]): Promise<boolean> =>
  new Promise((end) => write(form, () => form.waits.add({ scope, end })));

/** Calls off whatever waits for checks, as the input is no longer what the person asked to send. */
export function interrupt(form: Form): void {
  const { submission } = form;
  if (submission.phase === 'unexplained') form.submission = IDLE;
  if (submission.phase === 'checking' && form.waits.size) form.submission = submission.before;
  for (const wait of form.waits) if (form.waits.delete(wait)) wait.end(false);
}

/** Calls off what waits for another submit and passes `test`. Says whether there was any. */
export function dropQueued(form: Form, test: (request: SubmitRequest) => unknown): boolean {
  const dropped = form.queued.filter(({ request }) => test(request));
  form.queued = form.queued.filter((one) => !dropped.includes(one));
  for (const { answer } of dropped) answer(false);
  return dropped.length > 0;
}

export function reportError(form: Form, cause: unknown): void {
  (form.options.onError ?? console.error)(cause);
}

/** Passes on what the rules of an outcome threw. */
export function reportThrown(form: Form, { findings }: Outcome): void {
  for (const { code, details } of findings) if (code === 'rule.did.throw') reportError(form, details!.cause);
}
