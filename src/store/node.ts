import { resume } from '../core/runner/decide.js';
import { isMoreThanNotice, NONE, type JaneIssue } from '../core/results/events.js';
import { LEFT_OUT, leftOut, type Outcome } from '../core/runner/outcome.js';
import { controlName, type Segment } from '../core/results/path.js';
import type { Plan } from '../core/definitions/plan.js';
import { isSame } from '../core/values/same.js';
import { unmetCondition } from '../core/runner/structure.js';
import { AsyncCheck } from './async-check.js';
import type { Branch } from './branch.js';
import type { Form } from './form.js';
import type { Aim, Shown } from './showing.js';

/** As the previous defaults, this makes every default count as new. */
export const NO_DEFAULTS = Symbol();

export function setMember<T>(set: Set<T>, member: T, isMember: unknown): void {
  if (isMember) set.add(member);
  else set.delete(member);
}

/**
 * One field, group or list of a form. Its input and a few flags are the state; `own`, its place
 * and its snapshot are derived from them, again whenever something they depend on changes.
 */
export abstract class FormNode<State extends Shown = Shown> {
  readonly id: number;
  children: readonly FormNode[] = NONE;
  /** Its key, or its index in a list. `undefined` once it has been taken out of the form. */
  segment: Segment | undefined;
  name = '';
  rows: readonly number[] = NONE;

  isApplicable = true;
  /** In an optional group that is wholly blank, where nothing counts as an issue. */
  isExcused = false;
  /** What its own rules say. Those of its parts are with `children`. */
  own!: Outcome;
  /** `own` holds more than notices. */
  hasSomethingToSay = false;
  /** Its own events, where they belong on other nodes. */
  aims: readonly Aim[] = NONE;
  check: AsyncCheck | undefined;
  serverIssues: readonly JaneIssue[] = NONE;

  isEdited = false;
  isLeftAfterEdit = false;
  /** A submit has shown its messages. */
  isRevealed = false;

  listeners: Set<() => void> | undefined;
  private state: State | undefined;
  private announced: State | undefined;
  private isStale = true;

  constructor(
    public plan: Plan,
    readonly form: Form,
    readonly parent: Branch | undefined,
  ) {
    this.id = form.nextId++;
  }

  /** What callers hold to reach this node. */
  get handle(): object {
    return this;
  }

  abstract get isDirty(): boolean;
  /** What `run` would make of it, with all its parts. */
  abstract outcome(): Outcome;
  abstract inputs(): unknown;
  abstract meaning(): unknown;
  /** Takes the defaults that differ from `previous`, and shows them wherever nothing was edited. */
  abstract rebase(defaults: unknown, previous: unknown): void;
  /** Keeps the meaning of text, here and in what is set aside, when the locale is no longer `from`. */
  abstract leaveLocale(from: string | undefined): void;
  /** Sets values as edits. Unless `whole`, a key that is missing is left alone. */
  abstract assign(values: unknown, whole?: boolean): void;
  /**
   * Remembers what goes to the server, so that its answer is pinned on nothing else, and lets go
   * of the value, which the handler may change.
   */
  abstract markSent(): void;
  /** Derives `own`, unless `unmet` already is the outcome. */
  protected abstract evaluate(unmet: Outcome | undefined): void;
  protected abstract describe(): State;

  /** Takes the plan of a new definition and keeps its state. */
  adopt(plan: Plan): void {
    this.plan = plan;
  }

  /** Goes back to the defaults and forgets what happened since. */
  restore(): void {
    this.isEdited = this.isLeftAfterEdit = this.isRevealed = false;
    this.serverIssues = NONE;
    this.dropCheck();
    for (const child of this.children) child.restore();
  }

  /** Derives everything again, here and further in. */
  refresh(): void {
    const { parent, plan, segment } = this;
    if (parent && segment !== undefined) {
      this.name = controlName(parent.name, segment);
      this.rows = typeof segment === 'number' ? [...parent.rows, segment] : parent.rows;
    }
    let unmet: Outcome | undefined;
    if (parent && (segment === undefined || !parent.isApplicable)) unmet = leftOut(plan, this.rows, LEFT_OUT);
    else if (parent && plan.when) {
      unmet = unmetCondition(plan, parent.childAt(plan.when.key)!.outcome(), this.form.run, this.rows);
    }
    this.isApplicable = unmet?.raw !== LEFT_OUT;
    this.isExcused = !!parent?.isExcused;
    this.evaluate(unmet);
  }

  /** Refreshes, and lets whatever depends on this node follow. */
  update(): void {
    this.refresh();
    this.parent?.follow(this);
  }

  /** After a change that a person made, and before what follows from it is derived. */
  protected markEdited(): void {
    this.isEdited = true;
    this.serverIssues = NONE;
    this.parent?.forgetServerIssues(this);
    this.form.submitter.interrupt();
  }

  isInForm(): boolean {
    return !this.parent || (this.segment !== undefined && this.parent.isInForm());
  }

  isWithin(scope: readonly FormNode[]): boolean {
    return scope.includes(this) || !!this.parent?.isWithin(scope);
  }

  protected setOwn(outcome: Outcome): void {
    const { form, check } = this;
    const waits = !!outcome.settle && !this.isExcused;
    // An answer is about a value, so it outlasts a new locale, a moved row and a new definition.
    const isSameQuestion =
      waits &&
      check?.waiting.deferred.length === outcome.deferred.length &&
      // A parser may give an instance, which is never equal to the last one.
      (isSame(check.waiting.value, outcome.value) || isSame(check.inputs, this.inputs()));
    if (isSameQuestion) check.waiting = outcome;
    else {
      this.dropCheck();
      if (waits) this.check = new AsyncCheck(outcome, this.inputs(), () => this.answered());
    }
    const answers = this.check?.answers;
    this.own = answers ? resume(outcome, answers, form.run) : outcome;
    this.hasSomethingToSay = this.own.events.some(isMoreThanNotice);
    setMember(form.dirty, this, this.isDirty && this.isInForm());
    setMember(form.pending, this, waits && !answers);
    setMember(form.failing, this, this.own.decision !== 'accept' && !this.isExcused);
    this.changed();
  }

  private answered(): void {
    this.form.write(() => {
      this.setOwn(this.check!.waiting);
      this.parent?.follow(this);
      this.form.reportCauses(this.own);
    });
  }

  dropCheck(): void {
    this.check?.stop();
    this.check = undefined;
  }

  walk(visit: (node: FormNode) => void): void {
    visit(this);
    if (this.children.length) for (const child of this.children) child.walk(visit);
  }

  /** Its snapshot may be out of date, and so may those of the nodes that its events point at. */
  changed(): void {
    this.invalidate();
    for (const { target, related } of this.aims) for (const node of [target, ...related]) node.invalidate();
  }

  private invalidate(): void {
    this.isStale = true;
    this.form.noteChange(this);
  }

  protected isUnchanged(before: State, after: State): boolean {
    return isSame(before, after);
  }

  getState = (): State => {
    if (this.isStale) {
      const next = this.describe();
      if (!this.state || !this.isUnchanged(this.state, next)) this.state = next;
      this.isStale = false;
    }
    return this.state!;
  };

  subscribe = (listener: () => void): (() => void) => {
    const listeners = (this.listeners ??= new Set());
    if (!listeners.size) this.announced = this.getState();
    listeners.add(listener);
    this.movedOnScreen();
    return () => {
      listeners.delete(listener);
      this.movedOnScreen();
    };
  };

  /** The form speaks for a node that has messages and is not on screen, so it must hear of that. */
  movedOnScreen(): void {
    if (this.state?.userMessage) this.form.write(() => this.changed());
  }

  announce(): void {
    if (!this.listeners?.size || this.getState() === this.announced) return;
    this.announced = this.state;
    for (const listener of this.listeners) listener();
  }
}
