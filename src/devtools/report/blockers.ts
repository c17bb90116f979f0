import { isIssue, type JaneEvent, type JaneIssue } from '../../core/results/events.js';
import { forPeople } from '../../core/results/issues.js';
import type { Form } from '../../store/state.js';
import { passes } from '../../store/whole.js';
import { censorFor } from './censor.js';
import { ownIssuesOf, type Part, type Parts } from './parts.js';
import type { Blocker } from './report.js';
import type { SecretFinder } from './secrets.js';

// A server's issues are not here: a submit clears them and asks again.

const PENDING = 'A check has yet to answer.';

function blockedBy(event: JaneEvent, part: Part, secrets: SecretFinder, subject = part.label): Blocker {
  const { code, wording } = censorFor(part, secrets).remark(event);
  return { subject, reason: wording ?? code };
}

function failuresOf(part: Part, parts: Parts, secrets: SecretFinder): Blocker[] {
  const [issue] = forPeople(ownIssuesOf(part));
  if (issue) return [blockedBy(issue, part, secrets)];
  const found = part.node.issueTargets.filter(({ event }) => isIssue(event));
  if (!found.length) return [{ subject: part.label, reason: 'A policy does not accept it.' }];
  return found.map(({ event, target, related }) => {
    const aimedAt = parts.get(target) ?? part;
    const labels = related.flatMap((node) => parts.get(node)?.label ?? []);
    return blockedBy(event, aimedAt, secrets, labels.join(' + ') || aimedAt.label);
  });
}

/** What would stop or delay a submit now, in the order of the form. */
export function blockersOf(form: Form, parts: Parts, secrets: SecretFinder): Blocker[] {
  const { submission, failing, pending } = form;
  const blockers: Blocker[] = [];
  if (submission.request) {
    const reason = submission.phase === 'checking' ? 'It waits for checks.' : 'It waits for the handler.';
    blockers.push({ subject: 'A submit is under way', reason });
  }
  // A policy may accept a form in which some field fails.
  const isRefused = !passes(form);
  const all = [...parts.values()];
  // A group's rules come after the fields, though the group itself comes before them.
  for (const part of [...all.filter(({ field }) => field), ...all.filter(({ field }) => !field)]) {
    const { node, field } = part;
    // A group also fails when only its fields do, and those are listed.
    const isOwnFailure = field || node.own.events.some(isIssue);
    if (isRefused && failing.has(node) && isOwnFailure) blockers.push(...failuresOf(part, parts, secrets));
    else if (pending.has(node)) blockers.push({ subject: part.label, reason: PENDING });
  }
  if (isRefused && !blockers.length)
    blockers.push({ subject: 'The form', reason: 'A policy does not accept it.' });
  return blockers;
}

/** The same, from the snapshots and the issues that a server rendered. */
export function renderedBlockersOf(
  issues: readonly JaneIssue[],
  parts: Parts,
  secrets: SecretFinder,
): Blocker[] {
  const rest = new Set(issues);
  const blockers: Blocker[] = [];
  for (const part of parts.values()) {
    const [issue] = forPeople(ownIssuesOf(part));
    if (issue && rest.has(issue)) blockers.push(blockedBy(issue, part, secrets));
    else if (part.field?.status === 'pending') blockers.push({ subject: part.label, reason: PENDING });
    for (const known of part.snapshot.issues) rest.delete(known);
  }
  // What is left comes from the rules of groups and lists, and may be about a secret.
  return [
    ...blockers,
    ...[...rest].map(() => ({ subject: 'A group or list', reason: 'One of its rules fails.' })),
  ];
}
