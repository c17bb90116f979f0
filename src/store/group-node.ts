import { NONE } from '../core/events.js';
import { applyRule } from '../core/group-rules.js';
import { leftOut, type Outcome } from '../core/outcome.js';
import type { Segment } from '../core/path.js';
import type { Plan } from '../core/plan.js';
import { isSame } from '../core/same.js';
import type { Answer } from '../core/spec.js';
import { isUntouched } from '../core/untouched.js';
import { ownValue, type PlainObject } from '../core/values.js';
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
  /** Also those that the definition has dropped, in case it takes them back. */
  private readonly known = new Map<string, FormNode>();
  /** For each key, the fields whose `when` reads it. */
  private dependents = new Map<string, FormNode[]>();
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

  override adopt(plan: Plan): void {
    super.adopt(plan);
    const before = this.children;
    for (const child of before) child.segment = undefined;
    this.dependents = new Map();
    this.children = plan.children.map((field) => {
      let child = this.known.get(field.key);
      if (child?.plan.kind === field.kind) child.adopt(field);
      else
        this.known.set(
          field.key,
          (child = this.form.createNode(field, this, ownValue(this.defaults, field.key))),
        );
      child.segment = field.key;
      if (field.when && !this.dependents.get(field.when.key)?.push(child))
        this.dependents.set(field.when.key, [child]);
      return child;
    });
    for (const child of before) if (child.segment === undefined) child.refresh();

    const handles = Object.fromEntries(this.children.map((child) => [child.plan.key, child.handle]));
    if (!isSame(handles, this.handles)) groupsByHandle.set((this.handles = handles), this);
  }

  rebase(defaults: unknown, previous: unknown): void {
    this.defaults = defaults;
    for (const [key, child] of this.known) {
      child.rebase(ownValue(defaults, key), previous === NO_DEFAULTS ? previous : ownValue(previous, key));
    }
  }

  leaveLocale(from: string | undefined): void {
    for (const child of this.known.values()) child.leaveLocale(from);
  }

  override restore(): void {
    super.restore();
    for (const child of this.known.values()) if (child.segment === undefined) child.restore();
  }

  assign(values: unknown, whole?: boolean): void {
    for (const child of this.children) {
      const { key } = child.plan;
      if (whole || !values || Object.hasOwn(values, key)) child.assign(ownValue(values, key), whole);
    }
  }

  markSent(): void {}

  private isLeftBlank(): boolean {
    return this.plan.presence === 'optional' && isUntouched(this.plan, this.inputs()) && !isHalfTyped(this);
  }

  protected evaluate(unmet: Outcome | undefined): void {
    if (this.plan.presence === 'optional')
      this.walk((node) => node instanceof Branch && node.forgetSharedValue());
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
      for (const dependent of this.dependents.get(source) ?? NONE) {
        dependent.refresh();
        changed.push(dependent.plan.key);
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
