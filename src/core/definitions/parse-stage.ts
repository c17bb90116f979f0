import { assertRule, takeSteps } from './custom-rule.js';
import { NOT_VALID, wrongType, type Finding } from '../messages/finding.js';
import type { Expected } from '../messages/messages.js';
import { report, reportAll, wantsNotices, type Outcome } from '../runner/outcome.js';
import {
  assertParseOptions,
  parsedNotice,
  parserLogic,
  isRefusal,
  Refusal,
  withArticle,
  type ParseOptions,
  type ParseRule,
} from '../contracts/parser.js';
import { validatorFrom, validatorLogic } from '../contracts/validator.js';
import { refuseSize } from '../runner/pipeline.js';
import { pathOf } from './plan.js';
import type { ParseStage } from './spec.js';

declare module './spec.js' {
  interface ParseStage {
    /** Words a later rule's finding in the parser's terms. */
    readonly reword?: ((found: Finding) => Finding) | undefined;
  }
}

function failParse(
  outcome: Outcome,
  expected: Expected,
  { reason, text, example, hint }: Refusal,
  userMessage?: string,
): void {
  const failure: Finding = {
    code: 'fail.to.parse',
    phase: 'parse',
    params: { expected, reason, example, ...(hint && { hint }) },
    message: `Failed to parse string to ${withArticle(expected)}.`,
    text,
    userMessage,
    firm: true,
  };
  reportAll(outcome, [failure, wrongType(expected, outcome.value)]);
}

/** A parser, built in or custom, as the runner calls it. */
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
      if (isRefusal(next)) return failParse(outcome, logic.expected, next, userMessage);
      outcome.value = next;
      if (wantsNotices(outcome, run)) report(outcome, parsedNotice(logic, value as string, next));
    },
    write: (value, locale) => logic.write?.(value, options.locale ?? locale, options),
    reword: logic.reword && ((found) => logic.reword!(found, options)),
    hints: logic.hints,
  };
}

/** A built-in validator whose findings are worded in the terms of the parser before it. Any other rule as it is. */
export function wordedAfter(stage: ParseStage | undefined, rule: unknown): unknown {
  const reword = stage?.reword;
  const logic = reword && typeof rule === 'function' && validatorLogic(rule);
  if (!logic) return rule;
  return validatorFrom({
    ...logic,
    test(value, options) {
      const found = logic.test(value, options);
      return found && reword(found);
    },
  });
}
