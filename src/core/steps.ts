import type { StandardSchemaV1 } from '@standard-schema/spec';
import { NONE, type RuleEvent } from './events.js';
import { adopt, NOT_VALID, wrongType, type Finding } from './finding.js';
import type { Expected } from './messages.js';
import { normalizerLogic, type NormalizationRule } from './normalizer.js';
import { report, reportAll, wantsNotices, type Outcome } from './outcome.js';
import {
  assertParseOptions,
  parsedNotice,
  parserLogic,
  Refusal,
  withArticle,
  type ParseOptions,
  type ParseRule,
} from './parser.js';
import { refuseSize } from './pipeline.js';
import { pathOf } from './plan.js';
import type { Answer, Check, CustomCheck, NormalizeStep, ParseStage } from './spec.js';
import { validatorLogic } from './validator.js';
import { isThenable, tagOf } from './values.js';

// Each function here turns a rule, built in or custom, into the step that the runner calls.

function assertRule(rule: unknown): void {
  if (typeof rule !== 'function')
    throw new TypeError(`"${rule}" is no rule. Import one from jane-forms/rules.`);
}

const adoptAt = (
  outcome: Outcome,
  events: readonly RuleEvent[],
  phase: 'normalize' | 'parse' | 'validate',
): Answer => adopt(events, outcome.plan.path.segments.length, phase, phase === 'validate' ? 'error' : 'info');

function takeSteps(outcome: Outcome, steps: ReturnType<ParseRule>, phase: 'normalize' | 'parse'): unknown {
  for (const { events = NONE } of steps) reportAll(outcome, adoptAt(outcome, events, phase));
  return steps.length ? steps.at(-1)!.nextValue : outcome.value;
}

export function normalizeStep(rule: NormalizationRule): NormalizeStep {
  assertRule(rule);
  return (
    normalizerLogic(rule) ?? {
      apply: (value, outcome) =>
        takeSteps(outcome, rule(value, outcome.plan.settings.mode, pathOf(outcome)), 'normalize'),
    }
  );
}

function failParse(
  outcome: Outcome,
  expected: Expected,
  { reason, text, example }: Refusal,
  userMessage?: string,
): void {
  const failure: Finding = {
    code: 'fail.to.parse',
    phase: 'parse',
    params: { expected, reason, example },
    message: `Failed to parse string to ${withArticle(expected)}.`,
    text,
    userMessage,
    firm: true,
  };
  reportAll(outcome, [failure, wrongType(expected, outcome.value)]);
}

export function parseStage(rule: ParseRule, options: ParseOptions = {}, userMessage?: string): ParseStage {
  assertRule(rule);
  const logic = parserLogic(rule);
  assertParseOptions(logic, options);
  if (!logic) {
    return {
      read(outcome, run) {
        const steps = rule(outcome.value, pathOf(outcome), { locale: run.locale, ...options });
        if (steps.length) outcome.value = takeSteps(outcome, steps, 'parse');
        else failParse(outcome, 'value', new Refusal('unreadable', NOT_VALID.text), userMessage);
      },
    };
  }
  const readText = (text: string, locale: string | undefined): unknown =>
    logic.read(text, options.locale ?? locale, options);
  return {
    readText: logic.exceeds ? undefined : readText,
    read(outcome, run) {
      const { value } = outcome;
      const isText = typeof value === 'string';
      if (!isText && logic.holds(value)) return;
      const limit = isText && logic.exceeds?.(value, outcome.plan.settings.limits);
      if (limit) return refuseSize(outcome, limit);
      const next = readText(isText ? value : '', run.locale);
      if (next instanceof Refusal) return failParse(outcome, logic.expected, next, userMessage);
      outcome.value = next;
      if (wantsNotices(outcome, run)) report(outcome, parsedNotice(logic, value as string, next));
    },
    write: (value, locale) => logic.write?.(value, options.locale ?? locale, options),
    hints: logic.hints,
  };
}

/** A check from the developer's function, which may or may not answer with a promise. */
function customCheck<Reply>(
  ask: (value: unknown, outcome: Outcome, signal?: AbortSignal) => Reply | PromiseLike<Reply>,
  interpret: (reply: Reply, outcome: Outcome) => Answer,
  userMessage?: string,
  debounceMs?: number,
): CustomCheck {
  return {
    type: undefined,
    test(value, outcome, signal) {
      const reply = ask(value, outcome, signal);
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
    hints: logic.hints,
    countsOnly: logic.countsOnly,
  };
}

export function refinement(
  predicate: (value: unknown, context: { signal: AbortSignal }) => unknown,
  userMessage?: string,
  debounceMs: number | undefined = delayOf(predicate),
): Check {
  assertRule(predicate);
  return customCheck(
    (value, _, signal) => predicate(value, { signal: signal! }),
    (passes) => (passes ? NONE : [NOT_VALID]),
    userMessage,
    debounceMs,
  );
}

export function schemaCheck(schema: StandardSchemaV1, userMessage?: string): Check {
  const standard = schema?.['~standard'];
  if (!standard) throw new TypeError('schema() takes a Standard Schema, such as one from Zod or Valibot.');
  return customCheck(
    (value) => standard.validate(value),
    ({ issues = NONE }) =>
      issues.map(({ message, path }) => ({
        code: 'schema.not.valid',
        text: message,
        at: path?.map((part) => (typeof part === 'object' ? part.key : part) as string),
        foreign: true,
      })),
    userMessage,
  );
}
