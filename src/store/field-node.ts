import { EMPTY, NONE } from '../core/results/events.js';
import type { Outcome } from '../core/runner/outcome.js';
import { checkField } from '../core/runner/pipeline.js';
import type { Plan } from '../core/definitions/plan.js';
import { isSame } from '../core/values/same.js';
import type { Hints } from '../core/contracts/validator.js';
import type { FieldHandle, FieldState, FieldStatus } from './handles.js';
import { isSameInput, respell, toInput, UNREADABLE } from './inputs.js';
import { FormNode } from './node.js';
import { describeShown, type Shown } from './showing.js';

export interface FieldSnapshot extends FieldState<unknown>, Shown {
  /** The attributes that suit its control. */
  readonly hints: Hints;
}

/** The state of one control. */
export class FieldNode extends FormNode<FieldSnapshot> implements FieldHandle<unknown> {
  input: unknown;
  private baseline: unknown;
  private sent: unknown;
  private isTouched = false;
  private hints: Hints = {};

  get isDirty(): boolean {
    return !isSameInput(this.plan, this.input, this.baseline);
  }

  get isAsSent(): boolean {
    return isSameInput(this.plan, this.input, this.sent);
  }

  outcome(): Outcome {
    return this.own;
  }

  inputs(): unknown {
    return this.input === UNREADABLE ? '' : this.input;
  }

  meaning(): unknown {
    return this.own.typed ? this.own.value : undefined;
  }

  override adopt(plan: Plan): void {
    super.adopt(plan);
    const { checks, parsers, secret } = plan;
    const fromRules = checks.map((check) => check.type && check.hints);
    this.hints = Object.assign({}, ...fromRules, parsers[0]?.hints, secret && { type: 'password' });
  }

  rebase(defaults: unknown, previous: unknown): void {
    if (isSame(defaults, previous)) return;
    const baseline = toInput(this.plan, defaults, this.form.run.locale);
    if (!this.isDirty && !isSameInput(this.plan, this.input, baseline)) {
      this.input = baseline;
      this.serverIssues = NONE;
    }
    this.baseline = baseline;
  }

  override restore(): void {
    super.restore();
    this.input = this.baseline;
    this.isTouched = false;
  }

  leaveLocale(from: string | undefined): void {
    for (const key of ['input', 'baseline', 'sent'] as const) {
      this[key] = respell(this.plan, this[key], from, this.form.run.locale);
    }
  }

  assign(value: unknown): void {
    this.edit(toInput(this.plan, value, this.form.run.locale));
  }

  markSent(): void {
    this.sent = this.input;
    if (typeof this.own.value === 'object') this.refresh();
  }

  private edit(input: unknown): void {
    if (isSameInput(this.plan, input, this.input)) return;
    this.input = input;
    this.markEdited();
    this.update();
  }

  setInput = (input: unknown): void =>
    this.form.write(() => {
      // Text stays exactly as it was typed, even when it looks like a stored date.
      if (typeof input === 'string' && this.plan.kind === 'text') this.edit(input);
      else this.assign(input);
    });

  touch = (): void =>
    this.form.write(() => {
      this.isTouched = true;
      this.isLeftAfterEdit = this.isEdited;
      this.changed();
    });

  reset = (): void => this.form.restore(this);

  protected evaluate(unmet: Outcome | undefined): void {
    this.setOwn(unmet ?? checkField(this.plan, this.input, this.form.run, this.rows));
  }

  private status({ issues }: Shown): FieldStatus {
    if (issues.length) return 'invalid';
    if (this.check && !this.check.answers) return 'pending';
    return this.own.absent ? 'empty' : 'valid';
  }

  protected override isUnchanged(before: FieldSnapshot, after: FieldSnapshot): boolean {
    return isSame(before.input, after.input) && super.isUnchanged(before, after);
  }

  protected describe(): FieldSnapshot {
    const shown = describeShown(this);
    // Spelt out, because this is made on every keystroke and a spread is several times slower.
    return {
      input: this.inputs(),
      value: this.meaning(),
      status: this.status(shown),
      events: this.own.events.length ? this.own.events : EMPTY,
      isRequired: this.plan.presence === 'required' && !this.isExcused,
      isDirty: this.isDirty,
      isTouched: this.isTouched,
      hints: this.hints,
      label: shown.label,
      name: shown.name,
      userMessage: shown.userMessage,
      userMessages: shown.userMessages,
      warning: shown.warning,
      issues: shown.issues,
      isApplicable: shown.isApplicable,
      explainedBy: shown.explainedBy,
    };
  }
}
