import { isIssue, type JaneEvent, type JaneIssue } from './events.js';
import type { Outcome } from '../runner/outcome.js';

/** A failed parse is two issues. This is the one that says only which type was wanted. */
const isParseTwin = (event: JaneEvent | undefined, other: JaneEvent | undefined): boolean =>
  event?.code === 'type.not.valid' && other?.code === 'fail.to.parse' && `${event.path}` === `${other.path}`;

/** An outcome's own events, less those that a policy hides. A firm failure is never hidden. */
export function visibleEvents(
  { events, typed, plan }: Outcome,
  from: 'events' | 'issues',
): readonly JaneEvent[] {
  const { hides } = plan.settings;
  return hides && typed ? events.filter((event) => !hides(event, from)) : events;
}

/** Adds an outcome's own issues to `issues`. */
export function ownIssues(outcome: Outcome, issues: JaneIssue[] = []): JaneIssue[] {
  for (const event of visibleEvents(outcome, 'issues')) {
    if (!isIssue(event)) continue;
    if (isParseTwin(event, issues.at(-1))) issues.splice(-1, 0, event);
    else issues.push(event);
  }
  return issues;
}

/** Adds the issues of an outcome and all its parts to `issues`, parts first. */
export function allIssues(outcome: Outcome, issues: JaneIssue[] = []): JaneIssue[] {
  for (const child of outcome.children) if (child.decision !== 'accept') allIssues(child, issues);
  return ownIssues(outcome, issues);
}

/** The issues worth showing: of a failed parse, only the one that names the cause. */
export function forPeople(issues: readonly JaneIssue[]): JaneIssue[] {
  return issues.filter((issue, index) => !isParseTwin(issue, issues[index + 1]));
}
