import type { DecisionCode } from '../contracts/boundary-rule.js';
import { NONE, type JaneEvent } from '../results/events.js';
import type { Finding } from '../messages/finding.js';
import type { Language } from '../messages/messages.js';
import type { Plan } from '../definitions/plan.js';
import type { Answer, CustomCheck } from '../definitions/spec.js';
import { isDateObject, isPlainObject } from '../values/values.js';

/** What one call of `run` or `check`, or one store, shares among all its fields. */
export interface Run extends Language {
  /** Whether to report what went well, too. */
  readonly record: boolean;
  rowsSeen: number;
  /** Met a value that `JSON.stringify` may throw on. */
  unprintable: boolean;
  /**
   * Which rules it calls. In a render schemas wait, because only calling one tells whether it is
   * async. To learn what an input means takes no validator.
   */
  calls: 'every rule' | 'no schema' | 'no validator';
  /** The outcomes so far in each group that is being checked, by its depth, where a field follows another. */
  open: Outcome[][] | undefined;
}

export const startRun = ({ locale, messages }: Language, record: boolean): Run => ({
  locale,
  messages,
  record,
  rowsSeen: 0,
  unprintable: false,
  calls: 'every rule',
  open: undefined,
});

/** An async check whose turn comes once every other check has passed. */
export interface Deferred {
  readonly check: CustomCheck;
  ask(signal: AbortSignal): Answer | Promise<Answer>;
}

/** One value on its way through the stages, and what they made of it. */
export interface Outcome {
  readonly plan: Plan;
  readonly rows: readonly number[];
  raw: unknown;
  safe: unknown;
  normalized: unknown;
  value: unknown;
  /** `value` has the type that the definition promises, although a rule may have failed. */
  typed: boolean;
  /** Blank, unticked, empty, or left out by `when`. */
  absent: boolean;
  findings: readonly Finding[];
  /** Its own; those of its fields or rows stay with `children`. */
  events: readonly JaneEvent[];
  decision: DecisionCode;
  deferred: readonly Deferred[];
  children: readonly Outcome[];
  /** Present while async checks, here or further in, can still change the verdict. */
  settle: ((signal: AbortSignal) => Promise<Outcome>) | undefined;
}

export function begin(plan: Plan, raw: unknown, rows: readonly number[]): Outcome {
  return {
    plan,
    rows,
    raw,
    safe: raw,
    normalized: raw,
    value: raw,
    typed: true,
    absent: false,
    findings: NONE,
    events: NONE,
    decision: 'accept',
    deferred: NONE,
    children: NONE,
    settle: undefined,
  };
}

/** Stands as the `raw` of a field that `when` left out, so that fields which depend on it go too. */
export const LEFT_OUT = Symbol.for('jane.leftOut');

/** What a shortcut gives for a field that has to go through the five stages. */
export const UNSURE = Symbol.for('jane.unsure');

export function leftOut(plan: Plan, rows: readonly number[], raw?: typeof LEFT_OUT): Outcome {
  return { ...begin(plan, undefined, rows), raw, absent: true };
}

/** What an allowed blank gives. It is a copy, since whoever gets it may change it. */
export function fallbackOf({ fallback }: Plan): unknown {
  const value = fallback?.value;
  if (isDateObject(value)) return new Date(value);
  return Array.isArray(value) ? [...value] : isPlainObject(value) ? { ...value } : value;
}

/** An optional group with nothing in it. */
export const leftBlank = (plan: Plan, rows: readonly number[]): Outcome => ({
  ...leftOut(plan, rows),
  value: fallbackOf(plan),
});

export function report(outcome: Outcome, found: Finding): void {
  // An empty array is a shared one, perhaps from another installed copy of this package.
  if (outcome.findings.length) (outcome.findings as Finding[]).push(found);
  else outcome.findings = [found];
  if (found.firm) outcome.typed = false;
}

export function reportAll(outcome: Outcome, findings: Answer): void {
  for (const found of findings) report(outcome, found);
}

/** Notices matter to a record, and to a policy, which may turn one into a verdict. */
export const wantsNotices = (outcome: Outcome, run: Run): boolean =>
  run.record || !!outcome.plan.settings.judge;

export const worse = (a: DecisionCode, b: DecisionCode): DecisionCode =>
  a === 'reject' || b === 'accept' ? a : b;
