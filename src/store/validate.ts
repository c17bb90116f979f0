import { isMoreThanNotice } from '../core/results/events.js';
import { dropCheck, isOutdated } from './async-check.js';
import { markChanged, update } from './derive.js';
import { endComposing } from './edit.js';
import { snapshotOf } from './snapshot.js';
import { SUBMITTED, type Form, type Node } from './state.js';
import { isApplicable, isWithin, some, walk } from './tree.js';
import { pendingIn, reportThrown, waitForChecks, write } from './write.js';

// The checking that a submit does before it sends, and that `validate` does for a part of the form.

function reveal(node: Node): void {
  node.progress = SUBMITTED;
  node.heldTo = undefined;
}

/** Derives again what may have changed while the input did not. With `reveals`, it also shows every message. */
export function refresh(part: Node, reveals: boolean): void {
  let isStale = false;
  if (reveals) endComposing(part.form);
  walk(part, (node) => {
    if (!isApplicable(node)) return;
    if (reveals) reveal(node);
    isStale ||= node.plan.isVolatile;
    if (!node.own.events.some(isMoreThanNotice)) return;
    markChanged(node);
    // What threw gets another try, and so does what older rules refused.
    if (node.own.findings.some(({ code }) => code === 'rule.did.throw') || isOutdated(node)) {
      dropCheck(node);
      isStale = true;
    }
  });
  if (isStale) update(part);
}

/** Starts again each async check whose function has been replaced: the new one may read other state. */
export function askOutdatedAgain(form: Form, scope: readonly Node[]): void {
  const outdated: Node[] = [];
  for (const part of scope) walk(part, (node) => isOutdated(node) && outdated.push(node));
  if (!outdated.length) return;
  write(form, () => {
    outdated.forEach(dropCheck);
    outdated.forEach(update);
  });
}

/** Tells the person, and the developer, why `scope` does not pass. Returns whether any message does. */
export function block(form: Form, scope: readonly Node[]): boolean {
  let isExplained = false;
  write(form, () => {
    for (const node of form.failing) {
      if (!isWithin(node, scope)) continue;
      // It may have come into the form while the checks were awaited.
      reveal(node);
      markChanged(node);
      if (!node.check) reportThrown(form, node.own);
      isExplained ||= node.issueTargets.length > 0 || !!snapshotOf(node).userMessage;
    }
    form.focusScope = [...scope];
  });
  return isExplained;
}

const hasIssues = (node: Node): unknown =>
  snapshotOf(node).issues.length || snapshotOf(node).explainedBy.length;

export async function validate(form: Form, scope: readonly Node[]): Promise<boolean> {
  const passes = (): boolean => !scope.some((part) => some(part, hasIssues));
  form.page?.read();
  write(form, () => {
    for (const part of scope) refresh(part, true);
    // A rule further out shows once all its fields have been submitted.
    form.failing.forEach(markChanged);
  });
  if (passes()) askOutdatedAgain(form, scope);
  while (passes()) {
    if (!(await waitForChecks(form, scope))) return false;
    if (!pendingIn(form, scope).length && passes()) return true;
  }
  block(form, scope);
  return false;
}
