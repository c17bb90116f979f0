import type { JaneEvent, JaneIssue } from './events.js';
import { NOT_VALID, toEvent } from '../messages/finding.js';
import { allIssues, visibleEvents } from './issues.js';
import { LEFT_OUT, type Outcome, type Run } from '../runner/outcome.js';
import { jsonSafe } from '../values/json-safe.js';
import type { CheckResult, JaneResult } from './result.js';
import { withoutPrivate } from './secrets.js';
import { gather } from '../runner/members.js';
import { typeOf } from '../values/values.js';

type Layer = 'raw' | 'safe' | 'normalized' | 'value';

/** The value after one stage. A record holds no secret; a form's is sent back to the page, so no file either. */
function layerOf(outcome: Outcome, layer: Layer): unknown {
  const { plan, children } = outcome;
  if (plan.secret || outcome.raw === LEFT_OUT) return undefined;
  if (children.length) return gather(plan, children, (child) => layerOf(child, layer));
  return plan.holdsPrivate && plan.path.segments.length && !plan.children.length ? undefined : outcome[layer];
}

/** The issues of a value that was not accepted. There is always one, even if a policy hides them all. */
export function issuesOf(outcome: Outcome, run: Run): JaneIssue[] {
  const issues = allIssues(outcome);
  return issues.length
    ? issues
    : [toEvent({ ...NOT_VALID, phase: 'decide' }, outcome.plan.path, run) as JaneIssue];
}

function verdictOf(outcome: Outcome, run: Run): CheckResult<unknown> {
  const { plan, value } = outcome;
  if (outcome.decision === 'accept') return { ok: true, value, issues: undefined };
  // A field alone hands its own value back, secret or not.
  return {
    ok: false,
    value: plan.children.length ? withoutPrivate(plan, value) : value,
    issues: issuesOf(outcome, run),
  };
}

/** A widget's value may hold a cycle and still be valid, and logging the result must not throw. */
export function keepPrintable<Result extends object>(result: Result, run: Run): Result {
  if (!run.unprintable) return result;
  return Object.defineProperty(result, 'toJSON', { value: () => jsonSafe({ ...result }) });
}

export function toCheckResult(outcome: Outcome, run: Run): CheckResult<unknown> {
  return keepPrintable(verdictOf(outcome, run), run);
}

function allEvents(outcome: Outcome, events: JaneEvent[]): JaneEvent[] {
  for (const child of outcome.children) allEvents(child, events);
  for (const event of visibleEvents(outcome, 'events')) events.push(event);
  return events;
}

function scanNotice({ plan: { path, settings } }: Outcome, createdAt: number): JaneEvent[] {
  const notice: JaneEvent = {
    phase: 'scan',
    kind: 'info',
    code: 'scan.is.disabled',
    path,
    message: 'Scan stage was skipped because policy.scan is false.',
    userMessage: undefined,
    metadata: { scan: false, mode: settings.mode, runId: undefined, createdAt },
  };
  return settings.scan || settings.hides?.(notice, 'events') ? [] : [notice];
}

/** The full record of a run that began at `started`. */
export function toResult(outcome: Outcome, run: Run, started: number): JaneResult {
  const { path, analyze } = outcome.plan;
  const { ok, value, issues } = verdictOf(outcome, run);
  const raw = layerOf(outcome, 'raw');
  const safe = layerOf(outcome, 'safe');
  const normalized = layerOf(outcome, 'normalized');
  const final = layerOf(outcome, 'value');
  const finished = Date.now();
  const startedAt = new Date(started).toISOString();

  const result = {
    ok,
    issues,
    events: allEvents(outcome, scanNotice(outcome, started)),
    value,
    path,
    decision: { code: outcome.decision },
    diff: undefined,
    explain: undefined,
    replay: undefined,
    metadata: {
      raw,
      rawType: typeOf(outcome.raw),
      safe,
      safeType: typeOf(outcome.safe),
      normalized,
      normalizedType: typeOf(outcome.normalized),
      final,
      finalType: typeOf(outcome.value),
      startedAt,
      finishedAt: finished === started ? startedAt : new Date(finished).toISOString(),
      durationMs: finished - started,
      inputName: path.inputName,
    },
  } as JaneResult;
  return keepPrintable(analyze ? analyze(result, outcome) : result, run);
}
