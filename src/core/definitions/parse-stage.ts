import type { ParseOptions, ParseRule } from '../contracts/parser.js';
import { NOT_VALID, wrongType, type Finding } from '../messages/finding.js';
import { assertLocale } from '../messages/locale.js';
import type { Expected } from '../messages/messages.js';
import type { Refusal } from '../contracts/refusal.js';
import { reportAll, type Outcome } from '../runner/outcome.js';
import { assertRule, takeSteps } from './custom-rule.js';
import { pathOf } from './plan.js';
import type { ParseStage } from './spec.js';

export const withArticle = (noun: string): string => `${/^[aeoI]/.test(noun) ? 'an' : 'a'} ${noun}`;

export function failParse(
  outcome: Outcome,
  expected: Expected,
  { reason, text, example, hint }: Omit<Refusal, 'brand'>,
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

/** A parser as the runner calls it. A built-in one brings its own stage, so that a form with none does not bundle it. */
export function parseStage(rule: ParseRule, options: ParseOptions = {}, userMessage?: string): ParseStage {
  assertRule(rule);
  assertLocale(options.locale);
  return (
    (rule as { '~stage'?: (...args: unknown[]) => ParseStage })['~stage']?.(options, userMessage) ?? {
      read(outcome, run) {
        const steps = rule(outcome.value, pathOf(outcome), { locale: run.locale, ...options });
        if (steps.length) outcome.value = takeSteps(outcome, steps, 'parse');
        else failParse(outcome, 'value', { reason: 'unreadable', text: NOT_VALID.text }, userMessage);
      },
    }
  );
}
