import { pathOf } from '../core/definitions/plan.js';
import { NOT_VALID } from '../core/messages/finding.js';
import { NONE, type JaneIssue } from '../core/results/events.js';
import { parsePath, type Segment } from '../core/results/path.js';
import { isSame } from '../core/values/same.js';
import { isInPlay, markChanged } from './derive.js';
import { hasSameMeaning } from './inputs.js';
import { listIssues, type ServerIssue, type ServerResult } from './server-result.js';
import type { Form, Node } from './state.js';
import { find, isApplicable, isField, isWithin, keysOf, memberAt } from './tree.js';
import { write } from './write.js';

/** Whether issues that come now are about what the last submit sent. */
const awaitsAnswer = ({ submission: { phase, request } }: Form): boolean =>
  request ? phase !== 'checking' : phase === 'handed-over';

/**
 * Shows issues beside the earlier ones. As the answer to a submit they refuse it and take the focus,
 * and those about what has changed since are dropped.
 */
export function addIssues(form: Form, given: ServerResult['issues'], isAnswer = awaitsAnswer(form)): void {
  const issues = listIssues(given);
  write(form, () => {
    for (const issue of issues) pin(form.root, issue, isAnswer);
    if (!isAnswer) return;
    const { submission } = form;
    const { checks } = submission;
    // The keys of someone who has gone on typing would land in another box.
    const takesFocus = checks !== 'quiet' && form.editCount === form.sentEditCount;
    if (issues.length && form.rejected.size && takesFocus) form.focusScope = [form.root];
    if (!submission.request) form.submission = { phase: issues.length ? 'idle' : 'done', checks };
    else if (issues.length) submission.phase = 'refused';
  });
}

/** Shows issues in place of the earlier ones. */
export function setIssues(form: Form, given: ServerResult['issues'], isAnswer?: boolean): void {
  write(form, () => {
    clearIssues(form, [form.root]);
    addIssues(form, given, isAnswer);
  });
}

export function clearIssues(form: Form, scope: readonly Node[]): void {
  write(form, () => {
    for (const node of form.rejected) {
      if (!isWithin(node, scope)) continue;
      node.serverIssues = NONE;
      markChanged(node);
    }
  });
}

/**
 * Shows `lastResult` if it is new. The same rejection twice is two answers, but an object written
 * inline is new in every render. So an equal result counts only after a submit, and only if its
 * `issues` are another object. `isRerender` says that the submit itself may have caused the render.
 */
export function takeResult(form: Form, isRerender?: boolean): void {
  const { result, submission } = form;
  const { lastResult } = form.options;
  const isEqual = isSame(lastResult, result);
  if (isEqual && isRerender && submission.request) return;
  const isAnswer = awaitsAnswer(form) || submission.phase === 'done';
  form.result = lastResult;
  const isNew = isEqual ? isAnswer && lastResult?.issues !== result?.issues : lastResult || result?.issues;
  if (!isNew) return;
  if (submission.request || !form.left.size) setIssues(form, lastResult?.issues, isAnswer);
  // It answers the save of an earlier record.
  else if (listIssues(lastResult?.issues).length)
    for (const attempt of form.left.values()) attempt.phase = 'refused';
}

function segmentsOf(path: ServerIssue['path'], { plan }: Node): readonly Segment[] {
  if (typeof path === 'string') return plan.positions?.has(path) ? [path] : parsePath(path);
  return (Array.isArray(path) ? path : (path as { segments?: Segment[] } | undefined)?.segments) ?? NONE;
}

const meansWhatWasSent = (node: Node | undefined): boolean =>
  !node || !isField(node) || hasSameMeaning(node, node.input, node.sent);

/** Puts an issue on its node. One that matches no field goes to the form. */
function pin(root: Node, given: ServerIssue, isAnswer: boolean): void {
  const found = find(root, segmentsOf(given.path, root), isAnswer);
  const node = isApplicable(found) ? found : root;
  const issue: JaneIssue = {
    phase: 'validate',
    kind: 'error',
    ...given,
    code: given.code ?? 'server.did.reject',
    path: pathOf(node),
    message: given.message ?? 'The server rejected this value.',
    userMessage: `${given.userMessage ?? given.message ?? given.code ?? NOT_VALID.text}`,
    metadata: given.metadata ?? {},
  };
  const concerned = [found, ...keysOf(issue).map((key) => memberAt(found, key))];
  // A branch that was sent, and is no longer chosen, is as good as edited.
  if (isAnswer && (!isInPlay(found) || !concerned.every(meansWhatWasSent))) return;
  node.serverIssues = [...node.serverIssues, issue];
  markChanged(node);
}
