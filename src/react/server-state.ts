import type { AnyDefinition } from '../core/definitions/definition.js';
import { currentState, type FormState } from '../store/form-state.js';
import type { FormStatus } from '../store/handles.js';
import { snapshotOf } from '../store/snapshot.js';
import type { Form, Node, PartSnapshot } from '../store/state.js';
import { statusOf } from '../store/status.js';
import { walk } from '../store/tree.js';

interface ServerState {
  readonly version: number;
  readonly snapshots: Map<Node, PartSnapshot>;
  readonly state: FormState<AnyDefinition>;
  readonly status: FormStatus;
}

const serverStates = new WeakMap<Form, ServerState>();

/** Forms of which some part has been committed, and so can be typed into. */
export const committedForms = new WeakSet<Form>();

/**
 * The form as the server rendered it. A lazy section hydrates late, when people may have typed
 * elsewhere, and must still match its HTML.
 */
export function serverStateOf(form: Form): ServerState {
  let kept = serverStates.get(form);
  if (!kept || (kept.version !== form.version && !committedForms.has(form))) {
    const snapshots = new Map<Node, PartSnapshot>();
    walk(form.root, (node) => snapshots.set(node, snapshotOf(node)));
    kept = { version: form.version, snapshots, state: { ...currentState(form) }, status: statusOf(form) };
    serverStates.set(form, kept);
  }
  return kept;
}

export const serverSnapshotOf = (node: Node): PartSnapshot =>
  serverStateOf(node.form).snapshots.get(node) ?? snapshotOf(node);
