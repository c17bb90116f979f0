import type { DecisionCode } from '../core/contracts/boundary-rule.js';
import type { JaneEvent, Phase } from '../core/results/events.js';
import type { Outcome } from '../core/runner/outcome.js';
import type { FieldPath } from '../core/results/path.js';
import { pathOf, type Plan } from '../core/definitions/plan.js';
import type { JaneResult } from '../core/results/result.js';

/** What one stage did to one value. It never holds a secret. */
export interface TelemetryRecord extends Partial<Pick<JaneResult, 'diff' | 'explain' | 'replay'>> {
  /** The name of the form or boundary, from `.named()`. */
  readonly boundary: string | undefined;
  /** The name of the pipeline, from `.named()`, or else its key in the form. */
  readonly pipeline: string | undefined;
  readonly path: FieldPath;
  readonly timestamp: string;
  readonly stage: Phase | 'diff' | 'explain' | 'replay';
  readonly events: readonly JaneEvent[];
  /** On the record of the decide stage. */
  readonly decision?: { readonly code: DecisionCode };
}

/** Gets each record of a run, in order. Whatever it throws or returns is ignored. */
export type TelemetrySink = (record: TelemetryRecord) => unknown;

const STAGES = ['scan', 'normalize', 'parse', 'validate'] as const;
const ANALYSES = ['diff', 'explain', 'replay'] as const;

async function deliver(sink: TelemetrySink, record: TelemetryRecord): Promise<void> {
  try {
    await sink(record);
  } catch {
    // A broken logger must not change a verdict.
  }
}

/** Sends the records of a run, field by field, to the sinks that each field has in scope. */
export function sendTelemetry(
  result: JaneResult,
  root: Outcome,
  sinksOf: (plan: Plan) => readonly TelemetrySink[],
): void {
  const boundary = root.plan.children.length ? root.plan.spec.name : undefined;

  function visit(outcome: Outcome): void {
    outcome.children.forEach(visit);
    const { plan } = outcome;
    const sinks = sinksOf(plan);
    const isField = !plan.children.length;
    const pipeline = outcome === root && !isField ? undefined : (plan.spec.name ?? (plan.key || undefined));
    const send = (stage: TelemetryRecord['stage'], rest?: Partial<TelemetryRecord>): void => {
      const events = outcome.events.filter(({ phase }) => phase === stage);
      if (!isField && !events.length && !rest) return;
      const timestamp = result.metadata.finishedAt;
      for (const sink of sinks) {
        void deliver(sink, { boundary, pipeline, path: pathOf(outcome), timestamp, stage, events, ...rest });
      }
    };
    if (!sinks.length) return;
    for (const stage of STAGES) send(stage);
    for (const stage of ANALYSES)
      if (outcome === root && result[stage]) send(stage, { [stage]: result[stage] });
    send('decide', { decision: { code: outcome.decision } });
  }

  visit(root);
}
