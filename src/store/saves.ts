import { LEFT_OUT } from '../core/runner/outcome.js';
import { isSame } from '../core/values/same.js';
import type { Checks, Ended, Form, Node, Save } from './state.js';
import { hasGoneThrough } from './status.js';
import { isApplicable, walk } from './tree.js';
import { baselineOf, contentOf, holds, holdsPressed, isUnparsed } from './whole.js';

// A form remembers each save until its record has come back as the defaults.

/** An app need never hand its records back, so only so many are waited for. */
const MOST_SAVES = 20;

/** What the server has for a node if it holds `save`. */
export const sentIn = (save: Save, node: Node): unknown =>
  save.sent.has(node) ? save.sent.get(node) : baselineOf(node);

export const isStored = ({ phase }: Save): boolean => phase === 'done' || phase === 'presumed';

export const wasSentIn = ({ sent }: Save, node: Node): boolean =>
  sent.has(node) && sent.get(node) !== LEFT_OUT;

export const differsFrom = (node: Node, save: Save): boolean =>
  wasSentIn(save, node) && !holds(node, save.sent.get(node));

/** Whether it holds an edit that no save has got through with, even if an optimistic record shows that. */
export const isUnconfirmed = (node: Node): boolean =>
  node.form.saves.some(({ before }) => before.has(node) && !holds(node, before.get(node)));

/** Whether the server may hold other content for it, because of a save. It is then edited, even if it holds its default. */
export const differsFromSave = (node: Node): boolean =>
  node.form.saves.some((save) => differsFrom(node, save)) || isUnconfirmed(node);

export const isLeftOutOfSave = (node: Node): boolean =>
  node.form.saves.some(({ sent }) => sent.get(node) === LEFT_OUT);

/** The save whose handler resolved with just these values. */
export const saveWithRecord = ({ saves, forgotten }: Form, values: unknown): Save | undefined =>
  [...saves, forgotten].find((save) => save?.reply && isSame(save.reply, values));

/** Comes as a submit sends. With nothing new to send, it gives the last save again. */
export function startSave(form: Form, checks: Checks): Save {
  const save: Save = { phase: 'sending', sent: new Map(), before: new Map(), changed: new Set() };
  const last = form.saves.findLast(({ sent }) => sent.size);
  let isNew = !last && form.dirty.size > 0;
  walk(form.root, (node) => {
    save.before.set(node, baselineOf(node));
    if (node.dirtyParts || form.dirty.has(node)) save.changed.add(node);
    if (!isApplicable(node)) save.sent.set(node, LEFT_OUT);
    // A draft has no value for text that does not parse.
    else if (!holdsPressed(node) && !(checks === 'none' && isUnparsed(node))) {
      save.sent.set(node, contentOf(node));
      if (last && (last.sent.get(node) === LEFT_OUT || !holds(node, sentIn(last, node)))) isNew = true;
    }
  });
  if (isNew) form.saves = [...form.saves, save].slice(-MOST_SAVES);
  else if (last) {
    if (last.phase === 'failed') last.phase = 'retrying';
    for (const node of form.dirty) last.before.set(node, node.baseline);
    return last;
  } else save.sent.clear();
  return save;
}

/** Comes when the handler of a save has ended. `idle` is a refusal. */
export function endSave(form: Form, save: Save, end: Ended['phase']): void {
  const { phase, sent } = save;
  if (hasGoneThrough({ phase: end })) {
    if (phase !== 'done') save.phase = end === 'done' ? end : 'presumed';
    form.failedSaves = [];
    for (const { before } of form.saves) before.clear();
  } else if (phase === 'sending' || phase === 'retrying') {
    save.phase = 'failed';
    if (form.answered === save) form.answered = undefined;
    if (end === 'failed')
      form.failedSaves = [...form.failedSaves, { ...save, sent: new Map(sent) }].slice(-MOST_SAVES);
    else if (phase === 'sending') sent.clear();
  }
}

/** A node has been reset, or has taken a new default. Differing from a save is then no edit. */
export function leaveSaves(node: Node): void {
  node.saved = undefined;
  for (const save of node.form.saves) {
    if (wasSentIn(save, node)) save.sent.delete(node);
    save.before.delete(node);
  }
}
