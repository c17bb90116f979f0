import { NONE } from '../core/results/events.js';
import { applyRule } from '../core/runner/group-rules.js';
import { leftOut, type Outcome } from '../core/runner/outcome.js';
import type { Segment } from '../core/results/path.js';
import type { Plan } from '../core/definitions/plan.js';
import { isSame } from '../core/values/same.js';
import type { Answer } from '../core/definitions/spec.js';
import { isUntouched } from '../core/runner/untouched.js';
import { ownValue, type PlainObject } from '../core/values/values.js';
import { Branch } from './branch.js';
import { FieldNode } from './field-node.js';
import { UNREADABLE } from './inputs.js';
import { NO_DEFAULTS, type FormNode } from './node.js';
import { describeShown, type Shown } from './showing.js';

/** A group's handle holds only its fields' handles, so that any key is free for a field. */
export const groupsByHandle = new WeakMap<object, GroupNode>();

const isHalfTyped = (node: FormNode): boolean =>
  node instanceof FieldNode ? node.input === UNREADABLE : node.children.some(isHalfTyped);

/** Fields by key, with their conditions and boundary rules. */
export class GroupNode extends Branch {
  private handles: PlainObject | undefined;
  private defaults: unknown;
  /** Fields that the definition has dropped, in case it takes them back. */
  private dropped: readonly FormNode[] = NONE;
  /** What each boundary rule last found. */
  private answers: readonly Answer[] = NONE;
  private isBlank = false;

  override get handle(): object {
    return this.handles!;
  }

  get isDirty(): boolean {
    return false;
  }

  childAt(key: Segment): FormNode | undefined {
    return this.children[this.plan.positions!.get(`${key}`) ?? -1];
  }

  private everyField(): readonly FormNode[] {
    return [...this.children, ...this.dropped];
  }

  override adopt(plan: Plan): void {
    const known = new Map(this.everyField().map((child) => [child.plan.key, child]));
    super.adopt(plan);
    this.children = plan.children.map((field) => {
      let child = known.get(field.key);
      if (child?.plan.kind === field.kind) {
        known.delete(field.key);
        child.adopt(field);
      } else {
        child = this.form.createNode(field, this, ownValue(this.defaults, field.key));
      }
      child.segment = field.key;
      return child;
    });
    for (const child of known.values()) {
      child.segment = undefined;
      child.refresh();
    }
    this.dropped = known.size
      ? [...known.values()].filter((child) => !plan.positions!.has(child.plan.key))
      : NONE;

    const handles = Object.fromEntries(this.children.map((child) => [child.plan.key, child.handle]));
    if (!isSame(handles, this.handles)) groupsByHandle.set((this.handles = handles), this);
  }

  rebase(defaults: unknown, previous: unknown): void {
    this.defaults = defaults;
    for (const child of this.everyField()) {
      const { key } = child.plan;
      child.rebase(ownValue(defaults, key), previous === NO_DEFAULTS ? previous : ownValue(previous, key));
    }
  }

  leaveLocale(from: string | undefined): void {
    for (const child of this.everyField()) child.leaveLocale(from);
  }

  override restore(): void {
    super.restore();
    for (const child of this.dropped) child.restore();
  }

  assign(values: unknown, whole?: boolean): void {
    for (const child of this.children) {
      const { key } = child.plan;
      if (whole || !values || Object.hasOwn(values, key)) child.assign(ownValue(values, key), whole);
    }
  }

  private isLeftBlank(): boolean {
    return this.plan.presence === 'optional' && isUntouched(this.plan, this.inputs()) && !isHalfTyped(this);
  }

  protected evaluate(unmet: Outcome | undefined): void {
    if (this.plan.presence === 'optional') this.walk((node) => node instanceof Branch && node.forgetWhole());
    this.isBlank = this.isLeftBlank();
    this.isExcused ||= this.isBlank;
    for (const position of this.plan.order) this.children[position]!.refresh();
    this.answers = NONE;
    if (unmet ?? this.isBlank) this.leaveOut(unmet ?? leftOut(this.plan, this.rows));
    else this.applyRules();
  }

  protected recheck({ plan: { key } }: FormNode): void {
    if (this.isLeftBlank() !== this.isBlank) return this.refresh();
    const changed = [key];
    for (const source of changed) {
      for (const dependent of this.childAt(source)?.plan.dependents ?? NONE) {
        this.childAt(dependent)!.refresh();
        changed.push(dependent);
      }
    }
    if (!this.isLeftOut && (this.plan.rules.length || this.readsEverything)) this.applyRules(changed);
  }

  /** Runs the boundary rules that read one of the `changed` keys, or else all of them. */
  private applyRules(changed?: readonly string[]): void {
    const { plan, answers } = this;
    this.answers = plan.rules.map((rule, index) => {
      const isAffected = !changed || !rule.keys || rule.keys.some((key) => changed.includes(key));
      return (
        (!isAffected && answers[index]) ||
        applyRule(rule, plan, (position) => this.children[position]!.outcome())
      );
    });
    const isAsBefore =
      changed && !this.readsEverything && this.answers.every((answer, index) => answer === answers[index]);
    if (!isAsBefore) this.checkWhole(this.answers.flat());
  }

  protected describe(): Shown {
    return describeShown(this);
  }
}
