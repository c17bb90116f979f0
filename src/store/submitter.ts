import { NOT_VALID, finding, type Finding } from '../core/messages/finding.js';
import { issuesOf, toResult } from '../core/results/record.js';
import { isThenable } from '../core/values/values.js';
import type { Form } from './form.js';
import type { FormNode } from './node.js';
import {
  clearServerIssues,
  hasIssues,
  pinIssues,
  type ServerIssues,
  type ServerResult,
} from './server-issues.js';

const FAILED = finding({ code: 'submit.did.fail', text: 'Something went wrong. Please try again.' });

/** Submit, from the press to the answer: reveal, wait for checks, send once, take the answer. */
export class Submitter {
  isSubmitting = false;
  count = 0;
  /** Why the last submit failed, when no field can say. */
  failure: Finding | undefined;
  /** Something was sent, and no issues have come back for it. */
  awaitsAnswer = false;
  private current: Promise<boolean> | undefined;
  private readonly waits = new Set<{ scope: readonly FormNode[]; end(isSettled: boolean): void }>();
  /** Goes up with each reset, after which a late answer is about a form that is gone. */
  private era = 0;

  constructor(private readonly form: Form) {}

  /** With nothing to wait for, the handler is called before this returns, within the user's gesture. */
  submit = (): Promise<boolean> => {
    if (this.isSubmitting) return this.current ?? Promise.resolve(false);
    this.current = undefined;
    return (this.current = this.attempt());
  };

  private async attempt(): Promise<boolean> {
    const { form } = this;
    const { root } = form;
    const { era } = this;
    form.view?.pull();
    form.write(() => {
      this.isSubmitting = true;
      this.count++;
      this.failure = undefined;
      form.askForFocus();
      form.rejected.forEach(clearServerIssues);
      this.reveal(root);
    });
    try {
      if (form.pending.size && form.passes() && !(await this.settled([root]))) return false;
      if (era !== this.era) return false;
      const outcome = root.outcome();
      if (outcome.plan.analyze) toResult(outcome, form.run, Date.now());
      if (outcome.decision !== 'accept') {
        this.block([root]);
        form.options.onInvalid?.(issuesOf(outcome, form.run));
        return false;
      }

      form.write(() => root.walk((node) => node.markSent()));
      this.awaitsAnswer = true;
      const reply = form.options.onSubmit?.(outcome.value);
      const { issues } = ((isThenable(reply) ? await reply : reply) ?? {}) as ServerResult;
      if (issues && era === this.era) this.setIssues(issues);
      // A handler that returns at once may have a request under way, and call `setIssues` later.
      if (isThenable(reply) || era !== this.era) this.awaitsAnswer = false;
      return !hasIssues({ issues });
    } catch (cause) {
      this.failure = FAILED;
      form.reportCause(cause);
      return false;
    } finally {
      form.write(() => (this.isSubmitting = false));
    }
  }

  /** Does for a part of the form what submit does before it sends. */
  async validate(scope: readonly FormNode[]): Promise<boolean> {
    const { form } = this;
    const passes = (): boolean => {
      let isClear = true;
      for (const part of scope) {
        part.walk((node) => {
          const { issues, explainedBy } = node.getState();
          isClear &&= !issues.length && !explainedBy.length;
        });
      }
      return isClear;
    };
    form.view?.pull();
    form.write(() => {
      for (const part of scope) this.reveal(part);
      for (const node of form.failing) node.changed();
    });
    if (passes() && !(await this.settled(scope))) return false;
    if (passes()) return true;
    this.block(scope);
    return false;
  }

  setIssues = (issues: ServerIssues): void =>
    this.form.write(() => {
      pinIssues(this.form.root, issues, this.awaitsAnswer);
      if (this.awaitsAnswer && this.form.rejected.size) this.form.askForFocus([this.form.root]);
      this.awaitsAnswer = this.isSubmitting && this.awaitsAnswer && !this.form.rejected.size;
    });

  private reveal(part: FormNode): void {
    let isStale = false;
    part.walk((node) => {
      if (!node.isApplicable) return;
      node.isRevealed = true;
      isStale ||= node.plan.isVolatile;
      if (!node.hasSomethingToSay) return;
      node.changed();
      // What threw gets another try, and so does what older rules refused.
      const threw = node.own.findings.some(({ code }) => code === 'rule.did.throw');
      if (!threw && !node.check?.isOutdated) return;
      node.dropCheck();
      isStale = true;
    });
    if (isStale) part.update();
  }

  private block(scope: readonly FormNode[]): void {
    const { form } = this;
    form.write(() => {
      let isExplained = false;
      for (const node of form.failing) {
        if (!node.check && node.isWithin(scope)) form.reportCauses(node.own);
        isExplained ||= node.aims.length > 0 || !!node.getState().userMessage;
      }
      // Only a policy that hides every issue gets here.
      if (!isExplained && scope.includes(form.root)) this.failure = NOT_VALID;
      form.askForFocus(scope);
    });
  }

  /** Resolves with `true` when nothing in `scope` is pending, or with `false` on an edit before that. */
  private settled(scope: readonly FormNode[]): Promise<boolean> {
    return new Promise<boolean>((end) => {
      this.waits.add({ scope, end });
      this.hurry();
    }).then((isSettled) => (isSettled && this.pendingIn(scope).length ? false : isSettled));
  }

  private pendingIn(scope: readonly FormNode[]): FormNode[] {
    return [...this.form.pending].filter((node) => node.isWithin(scope));
  }

  /** Skips the debounce of the checks that someone waits for, and ends the waits that are over. */
  hurry(): void {
    for (const wait of this.waits) {
      const pending = this.pendingIn(wait.scope);
      for (const node of pending) node.check!.start(true);
      if (!pending.length && this.waits.delete(wait)) wait.end(true);
    }
  }

  /** The input is no longer what the person asked to send. */
  interrupt(): void {
    if (this.failure === NOT_VALID) this.failure = undefined;
    for (const wait of this.waits) if (this.waits.delete(wait)) wait.end(false);
  }

  reset(): void {
    this.interrupt();
    this.era++;
    this.awaitsAnswer &&= this.isSubmitting;
    this.count = 0;
    this.failure = undefined;
  }
}
