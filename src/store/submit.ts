import { issuesOf, toResult } from '../core/results/record.js';
import { NONE } from '../core/results/events.js';
import { meaningOf } from '../core/runner/members.js';
import { isThenable } from '../core/values/values.js';
import { derive } from './derive.js';
import { confirmUnchanged, contentOf } from './saves.js';
import { clearIssues, setIssues } from './server-issues.js';
import { issuesInReply } from './server-result.js';
import type { Attempt, Ended, Form, Save, SubmitRequest } from './state.js';
import { hasGoneThrough } from './status.js';
import { isApplicable, isField, some, walk } from './tree.js';
import { askOutdatedAgain, block, refresh } from './validate.js';
import { holds, outcomeOf, passes } from './whole.js';
import { reportError, waitForChecks, write } from './write.js';

/** An app need never hand its records back, so only so many are waited for. */
const MOST_SAVES = 20;

/** Whether the form holds just what the last submit sent. */
const isAsSent = (form: Form): boolean => !some(form.root, (node) => !holds(node, node.sent));

/** Whether a press now would repeat the one that is under way. After an autosave or another record's, it waits its turn. */
export const isPressed = ({ submission: { request, checks, phase } }: Form): boolean =>
  !!request && checks !== 'quiet' && phase !== 'superseded';

/**
 * Resolves with whether the input at this call went through. With nothing to wait for, the request
 * is sent before this returns, within the user's gesture.
 */
export function submit(form: Form, request: SubmitRequest): Promise<boolean> {
  const running = form.submission;
  const { checks } = request;
  if (!running.request) {
    const attempt: Attempt = { phase: 'checking', request, checks };
    return (attempt.result = run(form, attempt));
  }

  const isSameInput = running.phase === 'checking' || isAsSent(form);
  const isCovered = isSameInput && running.checks === (checks === 'quiet' ? 'all' : checks);
  if (isPressed(form) && (isCovered || checks !== 'quiet'))
    return (isCovered && running.result) || Promise.resolve(false);

  // An autosave loses no later edit and swallows no press: one more run follows, and a press outranks a save.
  const next = (running.next ??= { request, callers: [] });
  if (next.request.checks === 'quiet') next.request = request;
  return new Promise((answer) => next.callers.push(answer));
}

async function run(form: Form, attempt: Attempt): Promise<boolean> {
  const { request, checks } = attempt;
  let end: Ended['phase'] = 'idle';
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
    const save = markSent(form);
    const reply = request.send(checks === 'none' ? meaningOf(outcome) : outcome.value);
    const issues = issuesInReply(isThenable(reply) ? await reply : reply);
    if (issues.length && attempt.phase !== 'abandoned' && attempt.phase !== 'superseded')
      setIssues(form, issues);
    if (issues.length || attempt.phase === 'refused') {
      // What was refused will not come back as a default.
      form.saves = form.saves.filter((one) => one !== save);
      return false;
    }
    if (attempt.phase !== 'superseded')
      end = isThenable(reply) || attempt.phase === 'abandoned' ? 'done' : 'handed-over';
    return true;
  } catch (cause) {
    end = 'failed';
    reportError(form, cause);
    return false;
  } finally {
    write(form, () => finish(form, attempt, end));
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
  const { checks, next } = attempt;
  if (form.submission === attempt) form.submission = { phase, checks };
  if (hasGoneThrough({ phase })) {
    if (checks === 'quiet') clearIssues(form, [form.root]);
    if (confirmUnchanged(form)) derive(form.root);
  }
  const result = next && submit(form, next.request);
  for (const answer of next?.callers ?? NONE) answer(result!);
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
