import type { Plan } from '../core/definitions/plan.js';
import { isMoreThanNotice, NONE, type JaneEvent } from '../core/results/events.js';
import { visibleEvents } from '../core/results/issues.js';
import { controlName } from '../core/results/path.js';
import { resume } from '../core/runner/decide.js';
import { LEFT_OUT, leftOut, type Outcome } from '../core/runner/outcome.js';
import { followLinks, isOutcome } from '../core/runner/links.js';
import { dropCheck, keepCheck } from './async-check.js';
import { whileAwaited } from './offers.js';
import type { IssueTarget, Node } from './state.js';
import { find, isApplicable, isField, keysOf, memberAt, setMember } from './tree.js';
import { holds, isUnsaved, sourcesFor } from './whole.js';

// Brings what is derived up to date with the state. Nothing here calls the page or a listener.

/** Derives everything again, in `node` and further in. */
export function derive(node: Node): void {
  const { parent, plan, segment } = node;
  let followed: Plan | Outcome = plan;
  if (parent) {
    // A node that was drafted in a render joins the real form here.
    node.form = parent.form;
    if (segment !== undefined) {
      node.name = plan.tag === undefined ? controlName(parent.name, segment) : parent.name;
      node.rows = typeof segment === 'number' ? [...parent.rows, segment] : parent.rows;
    }
    if (segment === undefined || !isApplicable(parent)) followed = leftOut(plan, node.rows, LEFT_OUT);
    else if (plan.links) followed = followLinks(plan, sourcesFor(node), node.form.run, node.rows);
  }
  const unmet = isOutcome(followed) ? followed : undefined;
  node.active = unmet ? plan : whileAwaited(node, followed as Plan);
  if (unmet?.raw === LEFT_OUT) node.standing = 'inapplicable';
  else node.standing = !parent || parent.standing === 'checked' ? 'checked' : 'excused';
  node.behaviour.evaluate(node, unmet);
}

/** Derives again whatever depends on `node`, from its siblings out to the root. */
export function deriveDependents(node: Node): void {
  const { parent } = node;
  if (!parent) return;
  parent.whole = undefined;
  if (isApplicable(parent)) parent.behaviour.recheck!(parent, node);
  deriveDependents(parent);
}

export function update(node: Node): void {
  derive(node);
  deriveDependents(node);
}

/** Takes what a node's own rules say, together with any async answers, and counts it in the tallies. */
export function setOwn(node: Node, outcome: Outcome): void {
  const { form } = node;
  const counts = node.standing === 'checked';
  node.whole = undefined;
  const state = outcome.settle && counts ? keepCheck(node, outcome).state : void dropCheck(node);
  const own = (node.own = state?.phase === 'answered' ? resume(outcome, state.answers, form.run) : outcome);
  if (!isApplicable(node)) node.serverIssues = NONE;
  countDirty(node, isUnsaved(node) && isInPlay(node) && !wasLeftOut(node));
  setMember(form.pending, node, state && state.phase !== 'answered');
  setMember(form.failing, node, own.decision !== 'accept' && counts);
  markChanged(node);
  if (isField(node)) return;
  const events = counts ? visibleEvents(own, 'issues') : NONE;
  node.issueTargets = events.filter(isMoreThanNotice).map((event) => targetOf(node, event));
  markChanged(node);
}

/** It is in the form, and in no branch that is not chosen. The text of such a branch is kept, but is no unsaved change. */
export const isInPlay = (node: Node): boolean =>
  !node.parent ||
  (node.segment !== undefined &&
    (node.plan.tag === undefined || isApplicable(node)) &&
    isInPlay(node.parent));

/** A `when` leaves it out, and did so in the last save. Saving again would not make it clean. */
const wasLeftOut = (node: Node): boolean => !isApplicable(node) && holds(node, node.sent);

function countDirty(node: Node, isDirty: boolean): void {
  const { dirty } = node.form;
  if (dirty.has(node) === isDirty) return;
  setMember(dirty, node, isDirty);
  for (let { parent } = node; parent; { parent } = parent) {
    if ((parent.dirtyParts += isDirty ? 1 : -1) < 2) invalidate(parent);
  }
}

function targetOf(owner: Node, event: JaneEvent): IssueTarget {
  const target = find(owner, event.path.segments.slice(owner.plan.path.segments.length));
  return {
    event,
    owner,
    target: isApplicable(target) ? target : owner,
    related: keysOf(event).flatMap((key) => memberAt(owner, key) ?? NONE),
  };
}

/** Its snapshot may be out of date, and so may those of the nodes that its events point at. */
export function markChanged(node: Node): void {
  invalidate(node);
  for (const { target, related } of node.issueTargets) [target, ...related].forEach(invalidate);
}

function invalidate(node: Node): void {
  const { form } = node;
  node.snapshot = undefined;
  form.version++;
  form.changes.add(node);
  setMember(form.rejected, node, node.serverIssues.length);
  if (!node.parent) form.summary = undefined;
}
