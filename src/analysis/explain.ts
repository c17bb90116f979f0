import { isIssue, type JaneEvent, type Phase } from '../core/results/events.js';
import type { DiffEntry, DiffResult, ExplainResult } from '../core/results/result.js';

type Step = ExplainResult['steps'][number];

function kindOf(event: JaneEvent): Step['kind'] {
  if (event.phase === 'scan') return 'hazard';
  if (isIssue(event)) return 'error';
  return event.phase === 'normalize' || event.phase === 'parse' ? 'change' : 'hazard';
}

function describe({ kind, path }: DiffEntry): Step {
  return {
    path,
    stage: 'normalize',
    kind: 'change',
    code: `value.was.${kind}`,
    message: `The value at ${path} was ${kind}.`,
  };
}

/** What happened to a value, stage by stage. The entries of `diff` follow normalization's events. */
export function explain(events: readonly JaneEvent[], diff?: DiffResult): ExplainResult {
  const stepsOf = (stage: Phase): Step[] =>
    events
      .filter(({ phase, code }) => phase === stage && code !== 'scan.is.disabled')
      .map((event) => ({
        path: event.path,
        stage,
        kind: kindOf(event),
        code: event.code,
        message: event.message,
      }));

  return {
    steps: [
      stepsOf('scan'),
      stepsOf('normalize'),
      diff?.entries.map(describe) ?? [],
      stepsOf('parse'),
      stepsOf('validate'),
      stepsOf('decide'),
    ].flat(),
  };
}
