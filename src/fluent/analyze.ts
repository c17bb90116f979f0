import { diff } from '../analysis/diff.js';
import { explain } from '../analysis/explain.js';
import { replay } from '../analysis/replay.js';
import { sendTelemetry, type TelemetrySink } from '../analysis/telemetry.js';
import type { Outcome } from '../core/runner/outcome.js';
import type { Plan } from '../core/definitions/plan.js';
import type { JaneResult } from '../core/results/result.js';
import { narrowest, type Scope } from './scope.js';

type Switch = NonNullable<Scope['asked']>;

const isOn = (scopes: readonly Scope[], name: Switch): boolean =>
  scopes.some(({ asked }) => asked === name) || !!narrowest(scopes, ({ analysis }) => analysis?.[name]);

/** A form has one record, so it is analysed as a whole if any of its fields asks. */
const isOnInside = (plan: Plan, name: Switch): boolean =>
  isOn(plan.policies, name) || plan.children.some((child) => isOnInside(child, name));

function sinksIn(scopes: readonly Scope[]): TelemetrySink[] {
  const isSilenced = !narrowest(scopes, ({ analysis }) => analysis?.telemetry);
  return [...new Set(scopes.flatMap(({ sink, asked }) => (sink && (asked || !isSilenced) ? sink : [])))];
}

export const wantsAnalysis = (scopes: readonly Scope[]): boolean =>
  sinksIn(scopes).length > 0 || (['diff', 'explain', 'replay'] as const).some((name) => isOn(scopes, name));

/** Works from the result alone, which already holds no secret. */
export function analyze<T>(result: JaneResult<T>, outcome: Outcome): JaneResult<T> {
  const { plan } = outcome;
  const { safe, normalized } = result.metadata;
  const replays = isOnInside(plan, 'replay');
  const changes = replays || isOnInside(plan, 'diff') ? diff(safe, normalized, plan.path) : undefined;
  const analysed = {
    ...result,
    diff: changes,
    explain: isOnInside(plan, 'explain') ? explain(result.events, changes) : undefined,
    replay: replays ? replay(safe, changes!, plan.path) : undefined,
  };
  sendTelemetry(analysed, outcome, ({ policies }) => sinksIn(policies));
  return analysed;
}
