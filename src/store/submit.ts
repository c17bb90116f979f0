import { issuesOf, toResult } from '../core/results/record.js';
import { isThenable } from '../core/values/values.js';
import { derive, update } from './derive.js';
import { hasSameMeaning } from './inputs.js';
import { clearServerIssues, setIssues } from './server-issues.js';
import { issuesInReply } from './server-result.js';
import type { Attempt, Ended, Form, Node, SubmitRequest } from './state.js';
import { isField, some, walk } from './tree.js';
import { askOutdatedAgain, block, reveal } from './validate.js';
import { holds, outcomeOf, passes } from './whole.js';
import { reportError, waitForChecks, write } from './write.js';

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
    const unconfirmed = [...form.dirty].map((node) => [node, node.unconfirmed] as const);
    write(form, () => walk(form.root, markSent));
    const reply = request.send(outcome.value);
    const issues = issuesInReply(isThenable(reply) ? await reply : reply);
    if (issues.length && attempt.phase !== 'abandoned') setIssues(form, issues);
    if (attempt.phase === 'sending') end = isThenable(reply) ? 'done' : 'handed-over';
    if (!issues.length && attempt.phase !== 'refused') return true;
    // What was refused will not come back as a default.
    for (const [node, before] of unconfirmed) if (node.unconfirmed !== undefined) node.unconfirmed = before;
    return false;
  } catch (cause) {
    end = 'failed';
    reportError(form, cause);
    return false;
  } finally {
    write(form, () => {
      if (form.submission === attempt) form.submission = { phase: end };
      if (end === 'done' || end === 'handed-over') [...form.dirty].forEach(markSaved);
    });
  }
}

/** Says that the submit under way has not gone through, or that nobody can tell. */
export function refuse({ submission }: Form): void {
  if (submission.request) submission.phase = 'refused';
}

/** Remembers what goes to the server, and lets go of the value, which the handler may change. */
function markSent(node: Node): void {
  node.sent = isField(node) ? node.input : [...node.children];
  if (node.form.dirty.has(node)) node.unconfirmed = node.sent;
  node.whole = undefined;
  if (typeof node.own.value === 'object' && isField(node)) derive(node);
}

/** No new default will come for a field that was saved with the value that it had before. */
function markSaved(node: Node): void {
  if (!isField(node) || !holds(node, node.sent) || !hasSameMeaning(node, node.input, node.baseline)) return;
  node.baseline = node.input;
  node.unconfirmed = undefined;
  update(node);
}
