import { issuesOf, toResult } from '../core/results/record.js';
import { isThenable } from '../core/values/values.js';
import { derive } from './derive.js';
import { confirmUnchanged, contentOf } from './saves.js';
import { clearServerIssues, setIssues } from './server-issues.js';
import { issuesInReply } from './server-result.js';
import type { Attempt, Ended, Form, Save, SubmitRequest } from './state.js';
import { isApplicable, isField, some, walk } from './tree.js';
import { askOutdatedAgain, block, reveal } from './validate.js';
import { holds, outcomeOf, passes } from './whole.js';
import { reportError, waitForChecks, write } from './write.js';

/** An app need never hand its records back, so only so many are waited for. */
const MOST_SAVES = 20;

/** Whether the form holds just what the last submit sent. */
const isAsSent = (form: Form): boolean => !some(form.root, (node) => !holds(node, node.sent));

/**
 * Resolves with whether the input at this call went through. With nothing to wait for, the request
 * is sent before this returns, within the user's gesture.
 */
export function submit(form: Form, request: SubmitRequest): Promise<boolean> {
  const running = form.submission;
  if (running.request) {
    const isSameSubmit =
      running.request.checks === request.checks && (running.phase === 'checking' || isAsSent(form));
    return (isSameSubmit && running.result) || Promise.resolve(false);
  }
  const attempt: Attempt = { phase: 'checking', request };
  return (attempt.result = run(form, attempt));
}

async function run(form: Form, attempt: Attempt): Promise<boolean> {
  const { request } = attempt;
  const isChecked = request.checks !== 'none';
  let end: Ended['phase'] = 'idle';
  try {
    write(form, () => {
      form.submission = attempt;
      form.focusScope = undefined;
      clearServerIssues(form);
      if (!isChecked) return;
      form.submitCount++;
      reveal(form.root);
    });

    if (isChecked && passes(form)) askOutdatedAgain(form, [form.root]);
    while (isChecked && form.pending.size && passes(form)) {
      if (!(await waitForChecks(form, [form.root]))) return false;
      form.page?.read();
    }
    if (form.submission !== attempt) return false;

    const outcome = outcomeOf(form.root);
    if (isChecked && outcome.plan.analyze) toResult(outcome, form.run, Date.now());
    if (isChecked && outcome.decision !== 'accept') {
      if (!block(form, [form.root])) end = 'unexplained';
      form.options.onInvalid?.(issuesOf(outcome, form.run));
      return false;
    }

    attempt.phase = 'sending' as Attempt['phase'];
    const save = markSent(form);
    const reply = request.send(outcome.value);
    const issues = issuesInReply(isThenable(reply) ? await reply : reply);
    if (issues.length && attempt.phase !== 'abandoned') setIssues(form, issues);
    if (attempt.phase === 'sending') end = isThenable(reply) ? 'done' : 'handed-over';
    if (!issues.length && attempt.phase !== 'refused') return true;
    // What was refused will not come back as a default.
    form.saves = form.saves.filter((one) => one !== save);
    return false;
  } catch (cause) {
    end = 'failed';
    reportError(form, cause);
    return false;
  } finally {
    write(form, () => {
      if (form.submission === attempt) form.submission = { phase: end };
      if ((end === 'done' || end === 'handed-over') && confirmUnchanged(form)) derive(form.root);
    });
  }
}

/** Says that the submit under way has not gone through, or that nobody can tell. */
export function refuse({ submission }: Form): void {
  if (submission.request) submission.phase = 'refused';
}

/** Remembers what goes to the server, and lets go of the value, which the handler may change. */
function markSent(form: Form): Save {
  const save: Save = new Map();
  const last = form.saves.at(-1);
  const isNews = last ? [...last].some(([node, content]) => !holds(node, content)) : form.dirty.size;
  write(form, () =>
    walk(form.root, (node) => {
      node.sent = contentOf(node);
      node.whole = undefined;
      if (isNews && isApplicable(node)) save.set(node, node.sent);
      if (typeof node.own.value === 'object' && isField(node)) derive(node);
    }),
  );
  if (isNews) form.saves = [...form.saves, save].slice(-MOST_SAVES);
  return save;
}
