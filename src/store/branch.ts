import { decide } from '../core/runner/decide.js';
import { isMoreThanNotice, NONE, type JaneEvent } from '../core/results/events.js';
import { visibleEvents } from '../core/results/issues.js';
import { begin, reportAll, worse, type Outcome } from '../core/runner/outcome.js';
import type { Segment } from '../core/results/path.js';
import { isPresent } from '../core/runner/pipeline.js';
import type { Answer } from '../core/definitions/spec.js';
import { assemble, gather } from '../core/runner/structure.js';
import { validate } from '../core/runner/validate.js';
import { FormNode } from './node.js';
import type { Aim, Shown } from './showing.js';

/** The keys of the fields that a boundary rule's event is about. */
export const keysOf = ({ metadata: { keys } }: JaneEvent): readonly string[] =>
  Array.isArray(keys) ? keys : NONE;

/** What groups and lists share. Their whole value is put together only when something reads it. */
export abstract class Branch<State extends Shown = Shown> extends FormNode<State> {
  /** No rule of its own runs, and it gives no value. */
  protected isLeftOut = false;
  private wholeOutcome: Outcome | undefined = undefined;
  private wholeInput: unknown = undefined;
  private wholeMeaning: unknown = undefined;

  abstract childAt(segment: Segment, asSent?: boolean): FormNode | undefined;
  /** Derives again what depends on `child`, which has changed. */
  protected abstract recheck(child: FormNode): void;

  outcome(): Outcome {
    const { own } = this;
    if (this.isLeftOut) return own;
    if (!this.wholeOutcome) {
      const whole = this.assemble();
      whole.events = own.events;
      whole.typed &&= own.typed;
      whole.decision = worse(whole.decision, own.decision);
      this.wholeOutcome = whole;
    }
    return this.wholeOutcome;
  }

  inputs(): unknown {
    return (this.wholeInput ??= gather(this.plan, this.children, (child) => child.inputs()));
  }

  meaning(): unknown {
    if (this.isLeftOut) return undefined;
    return (this.wholeMeaning ??= gather(this.plan, this.children, (child) => child.meaning()));
  }

  private assemble(): Outcome {
    const parts = this.children.map((child) => child.outcome());
    return assemble(
      this.plan,
      parts,
      gather(this.plan, parts, (part) => part.value),
      this.rows,
    );
  }

  forgetWhole(): void {
    this.wholeOutcome = this.wholeInput = this.wholeMeaning = undefined;
  }

  markSent(): void {
    this.forgetWhole();
  }

  follow(child: FormNode): void {
    this.forgetWhole();
    if (this.isApplicable) this.recheck(child);
    this.parent?.follow(this);
  }

  /** Whether a rule looks at more than how many rows there are. */
  protected get readsEverything(): boolean {
    return this.plan.checks.some((check) => !(check.type && check.countsOnly));
  }

  protected leaveOut(outcome: Outcome): void {
    this.isLeftOut = true;
    this.setOwn(outcome);
  }

  /** Runs its own validators, given what its boundary rules found. */
  protected checkWhole(findings: Answer): void {
    const mayHoldSecret = findings.some(({ details }) => details);
    const outcome =
      this.readsEverything || mayHoldSecret ? this.assemble() : begin(this.plan, this.children, this.rows);
    reportAll(outcome, findings);
    if (isPresent(outcome)) validate(outcome);
    this.isLeftOut = false;
    this.setOwn(decide(outcome, this.form.run));
  }

  protected override setOwn(outcome: Outcome): void {
    this.forgetWhole();
    super.setOwn(outcome);
    const events = this.isExcused ? NONE : visibleEvents(this.own, 'issues');
    this.aims = events.filter(isMoreThanNotice).map((event) => this.aim(event));
    this.changed();
  }

  private aim(event: JaneEvent): Aim {
    const target = this.find(event.path.segments.slice(this.plan.path.segments.length));
    return {
      event,
      owner: this,
      target: target.isApplicable ? target : this,
      related: keysOf(event).flatMap((key) => this.childAt(key) ?? NONE),
    };
  }

  /** The node at a path, or the nearest one on the way to it. */
  find([first, ...rest]: readonly Segment[], asSent?: boolean): FormNode {
    const child = first === undefined ? undefined : this.childAt(first, asSent);
    return child instanceof Branch ? child.find(rest, asSent) : (child ?? this);
  }

  /** A server's issue about the whole lasts until a field that it is about is edited. */
  forgetServerIssues(child: FormNode): void {
    if (this.serverIssues.length) {
      this.serverIssues = this.serverIssues.filter(
        (issue) => keysOf(issue).length && !keysOf(issue).includes(child.plan.key),
      );
      this.changed();
    }
    this.parent?.forgetServerIssues(this);
  }
}
