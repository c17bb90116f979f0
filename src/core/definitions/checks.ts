import type { StandardSchemaV1 } from '@standard-schema/spec';
import { adoptAt, assertRule } from './custom-rule.js';
import { NONE, type RuleEvent } from '../results/events.js';
import { NOT_VALID } from '../messages/finding.js';
import type { Outcome } from '../runner/outcome.js';
import { pathOf } from './plan.js';
import type { Answer, Check, CustomCheck } from './spec.js';
import { validatorLogic } from '../contracts/validator.js';
import type { Segment } from '../results/path.js';
import { isThenable, ownValue, tagOf } from '../values/values.js';

// Validators, refinements and schemas, as the runner calls them.

/** A check from the developer's function, which may or may not answer with a promise. */
function customCheck<Reply>(
  source: object,
  ask: (
    value: unknown,
    outcome: Outcome,
    signal?: AbortSignal,
    values?: object,
  ) => Reply | PromiseLike<Reply>,
  interpret: (reply: Reply, outcome: Outcome) => Answer,
  userMessage?: string,
  debounceMs?: number,
): CustomCheck {
  return {
    type: undefined,
    source,
    test(value, outcome, signal, values) {
      const reply = ask(value, outcome, signal, values);
      return isThenable(reply)
        ? Promise.resolve(reply).then((late) => interpret(late as Reply, outcome))
        : interpret(reply, outcome);
    },
    userMessage,
    onText: false,
    debounceMs,
  };
}

const delayOf = (rule: unknown): 0 | undefined => (tagOf(rule) === 'AsyncFunction' ? 0 : undefined);

export function ruleCheck(
  rule: (value: unknown, ...rest: unknown[]) => readonly RuleEvent[] | PromiseLike<readonly RuleEvent[]>,
  args: readonly unknown[],
  userMessage?: string,
): Check {
  assertRule(rule);
  const logic = validatorLogic(rule);
  if (!logic) {
    return customCheck(
      rule,
      (value, outcome) => rule(value, pathOf(outcome), ...args),
      (events, outcome) => adoptAt(outcome, events, 'validate'),
      userMessage,
      delayOf(rule),
    );
  }
  logic.assertOptions?.(args[0]);
  return {
    type: logic.type,
    test: logic.test,
    passes: logic.passes ?? ((value, options) => !logic.test(value, options)),
    userMessage: userMessage ?? logic.userMessage,
    onText: false,
    options: args[0],
    hasOneFinding: !!logic.hasOneFinding,
    hints: logic.hints,
    countsOnly: logic.countsOnly,
    onSecret: logic.onSecret,
  };
}

export function refinement(
  predicate: (value: unknown, context: { signal: AbortSignal; values?: object }) => unknown,
  userMessage?: string,
  debounceMs: number | undefined = delayOf(predicate),
): CustomCheck {
  assertRule(predicate);
  return customCheck(
    predicate,
    (value, _, signal, values) => predicate(value, { signal: signal!, ...(values && { values }) }),
    (passes) => (passes ? NONE : [NOT_VALID]),
    userMessage,
    debounceMs,
  );
}

export function schemaCheck(schema: StandardSchemaV1, userMessage?: string): Check {
  const standard = schema?.['~standard'];
  if (!standard) throw new TypeError('schema() takes a Standard Schema, such as one from Zod or Valibot.');
  return customCheck(
    schema,
    (value) => standard.validate(value),
    ({ issues }, { value }) => {
      if (!issues) return NONE;
      // In Standard Schema any `issues` is a failure, even an empty one.
      return (issues.length ? issues : [{ message: NOT_VALID.text as string }]).map(({ message, path }) => ({
        code: 'schema.not.valid',
        text: message,
        at: path && segmentsIn(value, path),
        foreign: true,
      }));
    },
    userMessage,
  );
}

/** Yup gives the index of a row as text, so the value decides which steps are indexes. */
function segmentsIn(value: unknown, path: NonNullable<StandardSchemaV1.Issue['path']>): Segment[] {
  return path.map((part) => {
    const key = (typeof part === 'object' ? part.key : part) as Segment;
    const segment = Array.isArray(value) && /^\d+$/.test(String(key)) ? +key : key;
    value = ownValue(value, segment);
    return segment;
  });
}
