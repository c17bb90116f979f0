import { issuesOf, toResult } from '../core/results/record.js';
import { meaningOf } from '../core/runner/members.js';
import { isSame } from '../core/values/same.js';
import { isThenable } from '../core/values/values.js';
import { derive } from './derive.js';
import { isIdKey } from './likeness.js';
import { confirmUnchanged, isRecord, takeReply, takeServerChanges } from './new-defaults.js';
import { takeBackPressed } from './pressed.js';
import { reportUnsaved } from './records.js';
import { endSave, startSave } from './saves.js';
import { clearIssues, setIssues } from './server-issues.js';
import { issuesInReply } from './server-result.js';
import {
  IDLE,
  type Attempt,
  type Checks,
  type Ended,
  type Form,
  type Save,
  type SubmitRequest,
} from './state.js';
import { hasGoneThrough } from './status.js';
import { isField, walk } from './tree.js';
import { askOutdatedAgain, block, refresh } from './validate.js';
import { contentOf, isAsSent, outcomeOf, passes } from './whole.js';
import { dropQueued, reportError, waitForChecks, write } from './write.js';

/** Whether a submit of this kind is under way. One whose handler has cleared the form for the next message does not count. */
export const isRunning = ({ submission, dirty }: Form, checks: Checks): boolean =>
  submission.request?.checks === checks && !(submission.phase === 'abandoned' && dirty.size);

/**
 * Resolves with whether the input at this call went through. With nothing to wait for, the request
 * is sent before this returns, within the user's gesture.
 */
export function submit(form: Form, request: SubmitRequest): Promise<boolean> {
  const running = form.submission;
  const { checks } = request;
  const isQuiet = checks === 'quiet';
  if (!running.request && !form.queued.length) {
    const attempt: Attempt = { phase: 'checking', request, checks, before: isQuiet ? running : IDLE };
    return (attempt.result = run(form, attempt));
  }

  // A second press of the same kind sends nothing more, and nor does an autosave of what a press is sending.
  const isOtherDraft = checks === 'none' && running.request?.button !== request.button;
  if (running.request && isRunning(form, isQuiet ? 'all' : checks) && !isOtherDraft) {
    const isSameInput = running.phase === 'checking' || isAsSent(form);
    // Two submits could make two records, but a draft or an autosave only takes the place of the last.
    if (isSameInput || checks === 'all') return (isSameInput && running.result) || Promise.resolve(false);
  }

  // Anything else waits its turn.
  return new Promise((answer) => (form.queued = [...form.queued, { request, answer }]));
}

/** One more run follows for all that has waited, and a press outranks a save. */
function runQueued(form: Form): void {
  if (form.submission.request) return;
  const isCalledOff = dropQueued(form, (request) => request.isOutdated?.());
  const { queued } = form;
  form.queued = [];
  if (isCalledOff) write(form, () => (form.submission = { phase: 'failed', checks: 'all' }));
  const next = queued.findLast(({ request }) => request.checks !== 'quiet') ?? queued.at(-1);
  // A press may be blocked, so it does not take the place of a draft.
  const draft = next?.request.checks === 'all' && queued.findLast(({ request }) => request.checks === 'none');
  if (draft) draft.answer(submit(form, draft.request));
  const result = next && submit(form, next.request);
  // Nor does a draft take the place of a save.
  for (const { request, answer } of queued)
    answer(next!.request.checks === 'none' && request.checks === 'quiet' ? submit(form, request) : result!);
}

/** A new record that is handed back in a transition comes later. Without its id, the next save would create another. */
function runOnceIdIsBack(form: Form, reply: unknown, tries = 20): void {
  const hasId = (record: unknown): boolean =>
    Object.entries(record ?? {}).some(([key, id]) => isIdKey(key) && id);
  if (tries && isRecord(form.root, reply) && hasId(reply) && !hasId(form.root.defaults))
    setTimeout(runOnceIdIsBack, 25, form, reply, tries - 1);
  else runQueued(form);
}

async function run(form: Form, attempt: Attempt): Promise<boolean> {
  const { request, checks } = attempt;
  const { record, options } = form;
  let end: Ended['phase'] = 'idle';
  let save: Save | undefined;
  try {
    write(form, () => begin(form, attempt));
    if (checks !== 'none') {
      if (passes(form)) askOutdatedAgain(form, [form.root]);
      while (form.pending.size && passes(form)) {
        if (!(await waitForChecks(form, [form.root]))) return false;
        form.page?.read();
      }
    }
    if (form.submission !== attempt) return false;

    const outcome = outcomeOf(form.root);
    if (checks !== 'none' && outcome.plan.analyze) toResult(outcome, form.run, Date.now());
    if (checks !== 'none' && outcome.decision !== 'accept') {
      if (checks === 'quiet') return false;
      if (!block(form, [form.root])) end = 'unexplained';
      form.options.onInvalid?.(issuesOf(outcome, form.run));
      return false;
    }

    attempt.phase = 'sending' as Attempt['phase'];
    save = startSave(form, checks);
    markSent(form);
    const reply = request.send(checks === 'none' ? meaningOf(outcome) : outcome.value, attempt);
    const answer: unknown = isThenable(reply) ? await reply : reply;
    const issues = issuesInReply(form.root.plan, answer);
    if (issues.length && form.submission === attempt && attempt.phase !== 'abandoned')
      setIssues(form, issues);
    if (issues.length || attempt.phase === 'refused') {
      if (form.left.has(record)) reportUnsaved(options);
      return false;
    }
    // Some databases answer an update with the record as it was before.
    if (isThenable(reply) && !isSame(answer, options.defaultValues)) save.reply = answer;
    end = isThenable(reply) || attempt.phase === 'abandoned' ? 'done' : 'handed-over';
    return true;
  } catch (cause) {
    const isRedirect = !!form.page?.followRedirect(cause);
    end = isRedirect ? 'done' : 'failed';
    if (isRedirect) return true;
    reportError(form, cause);
    return false;
  } finally {
    if (save && form.record === record) endSave(form, save, end);
    if (form.left.get(record) === attempt) form.left.delete(record);
    write(form, () => form.submission === attempt && finish(form, attempt, end));
    // What runs next needs the record that the handler has just handed back, such as a new row's id.
    if (form.queued.length && form.page) form.page.afterCommit(() => runOnceIdIsBack(form, save?.reply));
    else runQueued(form);
  }
}

function begin(form: Form, attempt: Attempt): void {
  const { request, checks } = attempt;
  request.begin?.();
  if (checks !== 'none') refresh(form.root, checks === 'all');
  // A save of a form that does not pass changes nothing at all.
  if (checks === 'quiet' && !passes(form)) return;
  form.submission = attempt;
  form.focusScope = undefined;
  if (checks !== 'quiet') clearIssues(form, [form.root]);
  if (checks === 'all') form.submitCount++;
}

function finish(form: Form, attempt: Attempt, phase: Ended['phase']): void {
  const { request, checks, before } = attempt;
  const hasSentNothing = attempt.phase === 'checking' && phase === 'idle';
  // An autosave is no second try at a press, so the failure of that stays on show.
  const hasPressFailed = before.phase === 'failed' && before.checks !== 'quiet';
  form.submission = hasSentNothing || hasPressFailed ? before : { phase, checks };
  // Otherwise issues, now or later, may be about the fields that a button's value brings in.
  if (phase === 'done' || phase === 'failed') takeBackPressed(form);
  if (!hasGoneThrough({ phase })) return;
  if (checks === 'quiet') clearIssues(form, [form.root]);
  if (takeReply(form)) derive(form.root);
  if (confirmUnchanged(form)) derive(form.root);
  takeServerChanges(form);
  request.succeed?.();
}

/** Says that a submit under way has not gone through, or that nobody can tell. */
export function refuse(submission: Form['submission']): void {
  if (submission.request) submission.phase = 'refused';
}

/** Each node remembers what it sends, and lets go of its value, which the handler may change. */
function markSent(form: Form): void {
  form.record.hasBeenSent = true;
  form.sentEditCount = form.editCount;
  write(form, () =>
    walk(form.root, (node) => {
      node.sent = contentOf(node);
      // A default that an edit has dropped no longer comes back.
      node.remainder = node.whole = undefined;
      if (typeof node.own.value === 'object' && isField(node)) derive(node);
    }),
  );
}
