import { decide } from './decide.js';
import { NONE } from '../results/events.js';
import { finding, threw, withUserMessage, wrongType } from '../messages/finding.js';
import { exceededLimit, tooLarge, type Limits } from '../policy/limits.js';
import { begin, fallbackOf, report, startRun, wantsNotices, type Outcome, type Run } from './outcome.js';
import type { Plan } from '../definitions/plan.js';
import { validate } from './validate.js';
import { isSame } from '../values/same.js';
import { isBlank } from '../values/whitespace.js';

const REQUIRED = finding({ code: 'value.is.required', text: 'This field is required.', firm: true });

/** Takes one value through the five stages. `run`, `check` and the store all come through here. */
export function checkField(plan: Plan, raw: unknown, run: Run, rows: readonly number[]): Outcome {
  const outcome = begin(plan, raw, rows);
  try {
    if (admit(outcome, run) && scan(outcome, run) && normalize(outcome, run) && parse(outcome, run)) {
      validate(outcome, run);
    }
  } catch (cause) {
    report(outcome, threw(cause));
  }
  decide(outcome, run);
  // A definition accepts its own output, though its default may be one that nobody could type.
  const isOwnDefault =
    plan.fallback && (outcome.decision !== 'accept' || outcome.settle) && isCopyOf(plan.fallback.value, raw);
  return isOwnDefault && !outcome.absent ? checkField(plan, undefined, run, rows) : outcome;
}

/** JSON carries a `Date` as text. */
const isCopyOf = (value: unknown, raw: unknown): boolean =>
  isSame(raw, value) || (value instanceof Date && raw === value.toJSON());

/** What an input means in a locale, with no validator run on it. */
export const meaningIn = (plan: Plan, input: unknown, locale: string | undefined): Outcome =>
  checkField({ ...plan, checks: NONE, presence: 'optional' }, input, startRun({ locale }, false), NONE);

// Each stage says whether there is still a value for the next one.

function admit(outcome: Outcome, run: Run): boolean {
  if (!fitsLimits(outcome, run)) return false;
  outcome.plan.control?.(outcome);
  return outcome.typed && isPresent(outcome);
}

function scan(outcome: Outcome, run: Run): boolean {
  outcome.plan.settings.scan?.(outcome, run);
  outcome.safe = outcome.normalized = outcome.value;
  return outcome.typed;
}

function normalize(outcome: Outcome, run: Run): boolean {
  for (const step of outcome.plan.normalizers) {
    const next = step.apply(outcome.value, outcome);
    if (next === outcome.value || Object.is(next, outcome.value)) continue;
    outcome.normalized = outcome.value = next;
    if (step.notice && wantsNotices(outcome, run)) report(outcome, step.notice);
  }
  return outcome.typed && (outcome.value === outcome.safe || isPresent(outcome));
}

function parse(outcome: Outcome, run: Run): boolean {
  const { plan } = outcome;
  if (!plan.parsers.length) {
    if (plan.kind === 'text' && typeof outcome.value !== 'string')
      report(outcome, wrongType('string', outcome.value));
    return outcome.typed;
  }
  for (const stage of plan.parsers) {
    stage.read(outcome, run);
    if (!outcome.typed || !(outcome.value instanceof Date || fitsLimits(outcome, run))) return false;
  }
  plan.settings.afterParse?.(outcome, run);
  return outcome.typed;
}

function fitsLimits(outcome: Outcome, run: Run): boolean {
  const { value } = outcome;
  const { limits } = outcome.plan.settings;
  const isSmall =
    typeof value === 'string' ? value.length <= limits.characters : typeof value === 'number' || !value;
  const limit = isSmall ? undefined : exceededLimit(value, limits, run);
  if (limit) refuseSize(outcome, limit);
  return !limit;
}

/** What is too large to check is too large to hand back, so the outcome lets go of it. */
export function refuseSize(outcome: Outcome, limit: keyof Limits): void {
  outcome.raw = outcome.safe = outcome.normalized = outcome.value = undefined;
  report(outcome, tooLarge(limit, outcome.plan.settings.limits));
}

/** What a field's control makes of `input`, with no stage run on it. */
export function throughControl(plan: Plan, input: unknown): Outcome {
  const outcome = begin(plan, input, NONE);
  plan.control?.(outcome);
  return outcome;
}

/** Blank, unticked, or with nothing chosen. */
export function isEmpty(plan: Plan, value: unknown): boolean {
  return plan.keepsEmpty ? !value || (value as unknown[]).length === 0 : isBlank(value, plan.secret);
}

/** Deals with a blank. Without `required` or `optional`, a blank goes on to the rules. */
export function isPresent(outcome: Outcome): boolean {
  const { plan, value } = outcome;
  // A group is absent when all its fields are, and its rules apply even then.
  if (plan.kind === 'group') return true;
  outcome.absent = isEmpty(plan, value);
  if (!outcome.absent || !plan.presence) return true;
  if (!plan.keepsEmpty || plan.fallback) outcome.value = fallbackOf(plan);
  if (plan.presence === 'required') {
    const found =
      plan.control || plan.keepsEmpty ? { ...REQUIRED, params: { fieldKind: plan.kind } } : REQUIRED;
    report(outcome, withUserMessage(found, plan.spec.requiredMessage));
  }
  return false;
}
