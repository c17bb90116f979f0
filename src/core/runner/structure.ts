import { decide, refuse } from './decide.js';
import { NONE } from '../results/events.js';
import { threw, wrongType } from '../messages/finding.js';
import { isFormData, readFormData } from './form-data.js';
import { applyRule } from './group-rules.js';
import { tooLarge } from '../policy/limits.js';
import { begin, leftBlank, leftOut, reportAll, UNSURE, worse, type Outcome, type Run } from './outcome.js';
import { followLinks, isOutcome, offering, type Sources } from './links.js';
import { putMember } from './members.js';
import { checkField, isPresent } from './pipeline.js';
import { shortcutOf, type Plan } from '../definitions/plan.js';
import { isUntouched } from './untouched.js';
import { validate } from './validate.js';
import { ownValue, tagOf, type PlainObject } from '../values/values.js';
import { isBlank } from '../values/whitespace.js';

// These stand for the fields that took the shortcut. Nothing reads more of them than the verdict.
const PASSED = begin(undefined as never, undefined, NONE);
const LEFT_BLANK = leftOut(undefined as never, NONE);

/** Checks a value against any definition. It walks the definition, never the incoming keys. */
export function checkValue(plan: Plan, input: unknown, run: Run, rows: readonly number[]): Outcome {
  if (plan.kind !== 'group' && plan.kind !== 'list') return checkField(plan, input, run, rows);
  try {
    const data = !plan.parent && isFormData(input) ? readFormData(plan, input) : input;
    return plan.kind === 'group' ? checkGroup(plan, data, run, rows) : checkList(plan, data, run, rows);
  } catch (cause) {
    return refuse(plan, threw(cause), run, rows);
  }
}

const sourcesIn = (run: Run): Sources => ({
  start: ({ group, toSource }) => run.open![group.depth]![group.positions!.get(toSource[0]!.key)!],
  canAwait: true,
});

/** Checks a field or a row, which may follow other fields. */
function checkPart(plan: Plan, input: unknown, run: Run, rows: readonly number[]): Outcome {
  const followed = plan.links ? followLinks(plan, sourcesIn(run), run, rows) : plan;
  if (followed === plan) return checkValue(plan, input, run, rows);
  if (isOutcome(followed)) return followed;
  // An input keeps its meaning while its options load.
  const isAwaited = run.calls === 'no validator' && followed.spec.offer?.isAwaited;
  return checkValue(isAwaited ? offering(followed, input) : followed, input, run, rows);
}

function checkGroup(plan: Plan, input: unknown, run: Run, rows: readonly number[]): Outcome {
  if (plan.presence === 'optional' && isUntouched(plan, input, sourcesIn(run))) return leftBlank(plan, rows);
  if (!isBlank(input) && tagOf(input) !== 'Object')
    return refuse(plan, wrongType('object', input), run, rows);

  const children = new Array<Outcome>(plan.children.length);
  const values: PlainObject = {};
  if (plan.hasDependents) (run.open ??= [])[plan.depth] = children;
  for (const position of plan.order) {
    const field = plan.children[position]!;
    const raw = field.tag === undefined ? ownValue(input, field.key) : input;
    const shortcut = !run.record && shortcutOf(field);
    let value = shortcut ? shortcut.take(raw, run.locale) : UNSURE;
    let outcome = value === undefined ? LEFT_BLANK : PASSED;
    if (value === UNSURE) {
      outcome = checkPart(field, raw, run, rows);
      value = outcome.value;
    }
    children[position] = outcome;
    putMember(values, field, value);
  }
  return checkWhole(assemble(plan, children, values, rows), input, run);
}

function checkList(plan: Plan, input: unknown, run: Run, rows: readonly number[]): Outcome {
  const items = isBlank(input) ? NONE : input;
  if (!Array.isArray(items)) return refuse(plan, wrongType('array', input), run, rows);

  const { limits } = plan.settings;
  const { length } = items;
  if (length > limits.rows || (run.rowsSeen += length) > limits.items) {
    return refuse(plan, tooLarge(length > limits.rows ? 'rows' : 'items', limits), run, rows);
  }
  const children = Array.from({ length }, (_, row) =>
    checkPart(plan.children[0]!, items[row], run, [...rows, row]),
  );
  const values = children.map((child) => child.value);
  return checkWhole(assemble(plan, children, values, rows), input, run);
}

/** The rules over a whole group or list, which wait for the async checks of its parts. */
function checkWhole(outcome: Outcome, input: unknown, run: Run): Outcome {
  const { plan, children, value, rows } = outcome;
  if (children.some((child) => child.settle)) {
    outcome.settle = async (signal) => {
      const settled = await Promise.all(children.map((child) => child.settle?.(signal) ?? child));
      const whole = checkWhole(assemble(plan, settled, value, rows), input, run);
      return whole.settle?.(signal) ?? whole;
    };
    return outcome;
  }
  for (const rule of plan.rules)
    reportAll(
      outcome,
      applyRule(rule, plan, (position) => children[position]!, input),
    );
  if (plan.spec.rowRules) for (const rule of plan.spec.rowRules) reportAll(outcome, rule(children));
  if (isPresent(outcome)) validate(outcome, run);
  return decide(outcome, run);
}

/** The outcome of a group or list whose parts came to `value`, before its own rules. */
export function assemble(
  plan: Plan,
  children: readonly Outcome[],
  value: unknown,
  rows: readonly number[],
): Outcome {
  const outcome = begin(plan, value, rows);
  outcome.children = children;
  outcome.absent = plan.kind === 'list' ? !children.length : children.every((child) => child.absent);
  for (const child of children) {
    outcome.decision = worse(outcome.decision, child.decision);
    outcome.typed &&= child.typed;
  }
  if (plan.kind === 'group' && plan.settings.combine) outcome.decision = plan.settings.combine(children);
  return outcome;
}
