import { finding, NOT_VALID, toEvent, type Finding } from '../core/messages/finding.js';
import { isSame } from '../core/values/same.js';
import type { FormStatus } from './handles.js';
import { isOnScreen, snapshotOf } from './snapshot.js';
import { SUBMITTED, type Form, type Node } from './state.js';
import { isApplicable } from './tree.js';

const FAILURES: Record<string, Finding> = {
  failed: finding({ code: 'submit.did.fail', text: 'Something went wrong. Please try again.' }),
  unexplained: NOT_VALID,
};

export const hasGoneThrough = ({ phase }: Form['submission']): boolean =>
  phase === 'done' || phase === 'handed-over';

export const isBusy = ({ submission, queued }: Form): boolean => !!submission.request || queued.length > 0;

/** The same object until something in it changes. */
export function statusOf(form: Form): FormStatus {
  const { status, submission, submitCount } = form;
  const failure = FAILURES[(submission.request ? submission.before : submission).phase];
  let userMessages = (form.summary ??= summarize(form));
  if (failure) userMessages = [toEvent(failure, '', form.run).userMessage!, ...userMessages];
  const isSubmitting = isBusy(form);
  const isSubmitSuccessful = !isSubmitting && hasGoneThrough(submission) && submission.checks !== 'none';
  if (status && isSame(userMessages, status.userMessages)) {
    if (!failure) form.summary = status.userMessages;
    const isAsBefore =
      status.isSubmitting === isSubmitting &&
      status.isSubmitSuccessful === isSubmitSuccessful &&
      status.submitCount === submitCount;
    if (isAsBefore) return status;
    userMessages = status.userMessages;
  }
  return (form.status = {
    isSubmitting,
    isSubmitSuccessful,
    submitCount,
    userMessage: userMessages[0],
    userMessages,
  });
}

/** Keeps `form.flagged` true for a node that has changed. */
export function updateFlag(node: Node): void {
  const { form } = node;
  const { flagged } = form;
  const wasOnScreen = flagged.get(node);
  const isFlagged =
    node.parent &&
    isApplicable(node) &&
    (node.progress === SUBMITTED || node.serverIssues.length) &&
    snapshotOf(node).userMessage;
  if (isFlagged) flagged.set(node, isOnScreen(node));
  else if (flagged.delete(node)) form.outOfSight.delete(node);
  if (wasOnScreen === false || flagged.get(node) === false) form.summary = undefined;
}

/** "Guests 2, Name" */
function fullLabel({ parent, plan, segment }: Node): string {
  if (typeof segment === 'number')
    return `${plan.spec.label ? plan.label : fullLabel(parent!)} ${segment + 1}`;
  const outer = parent?.parent && fullLabel(parent);
  if (!outer) return plan.label;
  // A branch has no name on the page, unless it was given one.
  if (plan.tag !== undefined && !plan.spec.label) return outer;
  return plan.label === parent.plan.spec.label ? outer : `${outer}, ${plan.label}`;
}

/** The form's own messages, and then one for each flagged node that is not on screen. */
function summarize({ root, run, flagged }: Form): readonly string[] {
  const onBehalf = [...flagged.keys()]
    .filter((node) => !flagged.get(node))
    .sort((a, b) => a.id - b.id)
    .flatMap((node) => {
      const label = fullLabel(node);
      const message = snapshotOf(node).userMessage;
      if (!message) return [];
      const found = finding({
        code: 'field.needs.attention',
        params: { message },
        text: `${label}: ${message}`,
      });
      return toEvent(found, '', run, label).userMessage!;
    });
  return [...snapshotOf(root).userMessages, ...onBehalf];
}
