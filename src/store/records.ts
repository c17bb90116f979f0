import { changesOf } from './changes.js';
import { reset } from './edit.js';
import { IDLE, type Form } from './state.js';
import { isAsSent } from './whole.js';

// A new `resetKey` opens another record in the same form, perhaps while a save of the last is under way.

/** Tells the app of input that did not reach the server, once there is no form left to show that in. */
export function reportUnsaved({ onError }: Form['options']): void {
  // Not at once: React allows no update while a record is being switched.
  queueMicrotask(() =>
    onError?.(new Error('A record may not have been saved, and another has been opened since.')),
  );
}

/** Comes while the form still has the input and the options of the record that it leaves. */
export function leaveRecord(form: Form): void {
  const { submission, queued, record } = form;
  const isChecking = submission.phase === 'checking';
  // They are not sent late, because a handler such as a cache's `mutate` may write to the next record by then.
  if (isChecking || queued.some(({ request }) => request.checks !== 'quiet' || !isAsSent(form)))
    reportUnsaved(form.options);
  record.leftWith = { changes: changesOf(form) };
  if (submission.request && !isChecking) form.left.set(record, submission);
}

export function openRecord(form: Form): void {
  form.record.openedDuringSave = form.left.size > 0;
  reset(form.root, { defaults: form.options.defaultValues });
  form.submission = IDLE;
}
