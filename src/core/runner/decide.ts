import { NONE } from '../results/events.js';
import { threw, toEvent, withUserMessage, type Finding } from '../messages/finding.js';
import { begin, report, worse, type Outcome, type Run } from './outcome.js';
import { pathOf, type Plan } from '../definitions/plan.js';
import { conceal } from '../results/secrets.js';
import type { Answer } from '../definitions/spec.js';
import { reportAnswer } from './validate.js';

const blocks = ({ kind }: Finding): boolean => kind !== 'info' && kind !== 'warn';

/** The last stage: weighs the findings, words them as events, and gives the verdict. */
export function decide(outcome: Outcome, run: Run): Outcome {
  if (outcome.findings.length) {
    const { judge } = outcome.plan.settings;
    const verdict = judge ? judge(outcome) : outcome.findings.some(blocks) ? 'reject' : 'accept';
    outcome.decision = worse(outcome.decision, verdict);
    addEvents(outcome, run);
  }
  if (outcome.deferred.length && outcome.decision === 'accept') {
    outcome.settle = async (signal) => resume(outcome, await askDeferred(outcome, signal), run);
  }
  return outcome;
}

function addEvents(outcome: Outcome, run: Run): void {
  const { plan } = outcome;
  const path = pathOf(outcome);
  const events = outcome.events.slice();
  for (let found of outcome.findings) {
    if (found.foreign || found.kind === 'fatal') run.unprintable = true;
    for (const { type } of plan.checks) found = type?.reword?.(found, plan.kind) ?? found;
    if (plan.holdsPrivate) found = conceal(found, outcome);
    if ((found.phase ?? 'validate') === 'validate' && found.userMessage === undefined) {
      found = withUserMessage(found, plan.spec.userMessage);
    }
    events.push(toEvent(found, path, run, plan.label));
  }
  outcome.events = events;
}

/** Runs an outcome's async checks side by side. Never rejects: a failure is an answer. */
export function askDeferred(outcome: Outcome, signal: AbortSignal): Promise<Answer[]> {
  return Promise.all(
    outcome.deferred.map(async ({ ask }) => {
      try {
        return await ask(signal);
      } catch (cause) {
        return [threw(cause)];
      }
    }),
  );
}

/** The outcome once its async checks have answered. */
export function resume(waiting: Outcome, answers: readonly Answer[], run: Run): Outcome {
  const outcome: Outcome = { ...waiting, findings: NONE, deferred: NONE, settle: undefined };
  waiting.deferred.forEach(({ check }, index) => reportAnswer(outcome, check, answers[index]!));
  return decide(outcome, run);
}

/** The outcome of a value that cannot be checked at all. */
export function refuse(plan: Plan, found: Finding, run: Run, rows: readonly number[]): Outcome {
  const outcome = begin(plan, undefined, rows);
  report(outcome, found);
  return decide(outcome, run);
}
