import { NONE } from '../core/results/events.js';
import { dropCheck } from './async-check.js';
import { markChanged, update } from './derive.js';
import { rebase } from './draft.js';
import { inputFor, toInput } from './inputs.js';
import { noteChosen } from './offers.js';
import { leaveSaves } from './saves.js';
import { shownMessages, snapshotOf } from './snapshot.js';
import { EDITED, IDLE, LEFT, NO_DEFAULTS, UNEDITED, type Form, type Node, type Progress } from './state.js';
import { isField, keysOf } from './tree.js';
import { holds } from './whole.js';
import { dropQueued, interrupt, write } from './write.js';

// The actions by which a person, or code on their behalf, changes what a form holds.

/** Gives a field its input, or a typed value, which is formatted for editing. */
export function setInput(node: Node, given: unknown, progress: Progress = EDITED): void {
  const { plan, form } = node;
  // Text stays exactly as it was typed, even when it looks like a stored date.
  const input =
    typeof given === 'string' && plan.kind === 'text' ? given : toInput(plan, given, form.run.locale);
  if (holds(node, input)) return;
  write(form, () => {
    noteEdit(node, progress);
    node.input = input;
    noteChosen(node);
    update(node);
  });
}

/** Comes before any edit of a field or of a list's rows. With `UNEDITED` it is a quiet one, from code. */
export function noteEdit(node: Node, progress: Progress): void {
  const isQuiet = !progress || node.form.composing === node;
  node.heldTo = isQuiet ? shownMessages(snapshotOf(node)) : undefined;
  if (progress) node.form.editCount++;
  advance(node, progress);
  node.serverIssues = NONE;
  // A server's issue about a group lasts until a field that it is about is edited.
  for (let child = node, { parent } = node; parent; { parent } = parent) {
    const { key } = child.plan;
    if (parent.plan.tag === undefined) child = parent;
    if (!parent.serverIssues.length) continue;
    parent.serverIssues = parent.serverIssues.filter(
      (issue) => keysOf(issue).length && !keysOf(issue).includes(key),
    );
    markChanged(parent);
  }
  interrupt(node.form);
}

function advance(node: Node, progress: Progress): void {
  if (node.progress < progress) node.progress = progress;
  for (let part: Node | undefined = node; part && part.reach < progress; part = part.parent) {
    part.reach = progress;
    markChanged(part);
  }
}

export function touch(node: Node): void {
  write(node.form, () => {
    node.isTouched = true;
    node.heldTo = undefined;
    if (node.progress === EDITED || node.form.options.showMessages === 'touched') advance(node, LEFT);
    markChanged(node);
  });
}

/** Comes before the edits that an input method makes. New messages and async checks then wait for the word's end. */
export function compose(node: Node): void {
  if (node.form.composing !== node) endComposing(node.form);
  node.form.composing = node;
}

export function endComposing(form: Form): void {
  const { composing } = form;
  if (!composing) return;
  write(form, () => {
    form.composing = composing.heldTo = undefined;
    [composing, ...form.pending].forEach(markChanged);
  });
}

/** Takes a node back to its defaults, or to new ones, and forgets what has happened to it since. */
export function reset(node: Node, to?: { readonly defaults: unknown }): void {
  const { form } = node;
  write(form, () => {
    if (to) form.failedSaves = [];
    if (!node.parent) form.pressed = undefined;
    restore(node);
    if (to) rebase(node, to.defaults, NO_DEFAULTS);
    update(node);
    endComposing(form);
    if (!node.parent) forgetSubmits(form);
    interrupt(form);
    form.page?.show(node);
  });
}

function forgetSubmits(form: Form): void {
  const { submission } = form;
  dropQueued(form, () => true);
  form.submitCount = 0;
  form.saves = [];
  form.focusScope = form.answered = form.forgotten = undefined;
  if (!submission.request || submission.phase === 'checking') form.submission = IDLE;
  else submission.before = IDLE;
  if (submission.phase === 'sending') submission.phase = 'abandoned';
}

function restore(node: Node): void {
  node.progress = node.reach = UNEDITED;
  node.heldTo = node.remainder = undefined;
  node.isTouched = false;
  leaveSaves(node);
  node.serverIssues = NONE;
  dropCheck(node);
  // A file or a secret that has been saved is the baseline, though the record lacks it.
  if (isField(node) && node.plan.holdsPrivate) node.baseline = inputFor(node, node.defaults);
  node.behaviour.restore?.(node);
  for (const part of node.behaviour.everyPart(node)) restore(part);
}
