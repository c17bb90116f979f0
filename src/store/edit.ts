import { NONE } from '../core/results/events.js';
import { dropCheck } from './async-check.js';
import { markChanged, update } from './derive.js';
import { rebase } from './draft.js';
import { toInput } from './inputs.js';
import { snapshotOf } from './snapshot.js';
import { EDITED, LEFT, NO_DEFAULTS, UNEDITED, type Form, type Node, type Progress } from './state.js';
import { keysOf } from './tree.js';
import { holds } from './whole.js';
import { interrupt, write } from './write.js';

// The actions by which a person, or code on their behalf, changes what a form holds.

/** Gives a field its input, or a typed value, which is formatted for editing. */
export function setInput(node: Node, given: unknown, progress: Progress = EDITED): void {
  const { plan, form } = node;
  // Text stays exactly as it was typed, even when it looks like a stored date.
  const input =
    typeof given === 'string' && plan.kind === 'text' ? given : toInput(plan, given, form.run.locale);
  if (holds(node, input)) return;
  write(form, () => {
    node.input = input;
    noteEdit(node, progress);
    update(node);
  });
}

/** What follows from any edit of a field or of a list's rows, apart from what is derived. */
export function noteEdit(node: Node, progress: Progress): void {
  if (node.progress < progress) node.progress = progress;
  node.serverIssues = NONE;
  // A server's issue about a group lasts until a field that it is about is edited.
  for (let child = node, { parent } = node; parent; child = parent, { parent } = parent) {
    if (!parent.serverIssues.length) continue;
    const { key } = child.plan;
    parent.serverIssues = parent.serverIssues.filter(
      (issue) => keysOf(issue).length && !keysOf(issue).includes(key),
    );
    markChanged(parent);
  }
  interrupt(node.form);
}

export function touch(node: Node): void {
  write(node.form, () => {
    node.isTouched = true;
    if (node.progress === EDITED) node.progress = LEFT;
    markChanged(node);
  });
}

/** Comes before each edit that an input method makes. New messages and async checks then wait for the word's end. */
export function compose(node: Node): void {
  const { form } = node;
  if (form.composing?.node !== node) endComposing(form);
  const { userMessages, warning } = snapshotOf(node);
  form.composing = { node, shown: [...userMessages, warning] };
}

export function endComposing(form: Form): void {
  const { composing } = form;
  if (!composing) return;
  write(form, () => {
    form.composing = undefined;
    [composing.node, ...form.pending].forEach(markChanged);
  });
}

/** Takes a node back to its defaults, or to new ones, and forgets what has happened to it since. */
export function reset(node: Node, defaults?: unknown): void {
  const { form } = node;
  write(form, () => {
    restore(node);
    if (defaults) rebase(node, defaults, NO_DEFAULTS);
    update(node);
    endComposing(form);
    interrupt(form);
    if (!node.parent) {
      const { submission } = form;
      form.submitCount = 0;
      form.saves = [];
      if (submission.phase === 'sending') submission.phase = 'abandoned';
      else if (!submission.request || submission.phase === 'checking') form.submission = { phase: 'idle' };
    }
    form.page?.show(node);
  });
}

function restore(node: Node): void {
  node.progress = UNEDITED;
  node.isTouched = false;
  for (const save of node.form.saves) save.delete(node);
  node.serverIssues = NONE;
  dropCheck(node);
  node.behaviour.restore?.(node);
  for (const part of node.behaviour.everyPart(node)) restore(part);
}
