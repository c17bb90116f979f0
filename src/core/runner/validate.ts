import { threw, withUserMessage } from '../messages/finding.js';
import { report, type Outcome, type Run } from './outcome.js';
import type { Answer, Check, CustomCheck } from '../definitions/spec.js';
import { isThenable } from '../values/values.js';

/** Runs every check that can answer now, and defers the async ones. */
export function validate(outcome: Outcome, run: Run): void {
  if (run.calls === 'no validator') return;
  // A rule over a whole group or list needs every part of it to be good.
  const partsPass = outcome.decision === 'accept';
  for (const check of outcome.plan.checks) {
    const value = check.onText ? outcome.normalized : outcome.value;
    if (check.onText && !wasTyped(value, outcome.value)) continue;
    try {
      if (!check.type) {
        if (outcome.typed && partsPass) runCustom(check, value, outcome, run);
      } else if (!check.type.is(value)) {
        const found = check.type.mismatch(value);
        if (!outcome.findings.some(({ code }) => code === found.code)) reportAnswer(outcome, check, [found]);
      } else if (partsPass || check.countsOnly) {
        const found = check.test(value, check.options);
        if (found) report(outcome, withUserMessage(found, check.userMessage));
      }
    } catch (cause) {
      report(outcome, threw(cause));
    }
  }
}

/** A definition's own output is no text to check, even a date that has been through JSON. */
const wasTyped = (text: unknown, value: unknown): boolean =>
  typeof text === 'string' && !(value instanceof Date && text === value.toJSON());

function runCustom(check: CustomCheck, value: unknown, outcome: Outcome, run: Run): void {
  const waits = check.debounceMs !== undefined || (run.calls === 'no schema' && '~standard' in check.source);
  const answer = waits ? undefined : check.test(value, outcome);
  if (answer && !isThenable(answer)) return reportAnswer(outcome, check, answer);
  // Nobody will await a check that has already started if another one fails.
  answer?.catch(() => {});
  outcome.deferred = [
    ...outcome.deferred,
    { check, ask: (signal) => answer ?? check.test(value, outcome, signal, check.values) },
  ];
}

export function reportAnswer(outcome: Outcome, check: Check, answer: Answer): void {
  for (const found of answer) report(outcome, withUserMessage(found, check.userMessage));
}
