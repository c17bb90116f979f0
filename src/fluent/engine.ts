import { NONE } from '../core/results/events.js';
import { judgement } from '../core/policy/judge.js';
import { limitsOf } from '../core/policy/limits.js';
import type { NormalizerLogic } from '../core/contracts/normalizer.js';
import { reportAll, type Outcome } from '../core/runner/outcome.js';
import type { NormalizeStep, Settings, Stage } from '../core/definitions/spec.js';
import { normalizeStep } from '../core/definitions/normalize-step.js';
import { emptyToUndefined, trim } from '../rules/normalize/string.js';
import { lax, lossless } from '../rules/normalize/by-mode.js';
import { normalizeDeep } from '../rules/normalize/deep.js';
import { scanValue } from '../rules/scan/stage.js';
import { analyze, wantsAnalysis } from './analyze.js';
import { narrowest, type Scope } from './scope.js';

const isBuiltIn = (step: NormalizeStep): step is NormalizerLogic => !!step.notice;

/** One step that takes the built-in `steps` into nested values. Custom ones still see the root. */
function deepened(steps: readonly NormalizeStep[], keys: boolean): NormalizeStep[] {
  const builtIn = steps.filter(isBuiltIn);
  const apply = (value: unknown, outcome: Outcome): unknown => {
    const normalized = normalizeDeep(value, builtIn, keys);
    reportAll(outcome, normalized.findings);
    return normalized.value;
  };
  return [{ apply }, ...steps.filter((step) => !isBuiltIn(step))];
}

/** What parsed out of text is nested too, and `deep` is asked for in order to reach it. */
function deepenParsed(scan: Stage | undefined): Stage {
  return (outcome, run) => {
    if (typeof outcome.value !== 'object') return;
    scan?.(outcome, run);
    outcome.value = outcome.plan.normalizers[0]?.apply(outcome.value, outcome) ?? outcome.value;
    const stageOf = ({ phase = '' }): number => ['scan', 'normalize', 'parse'].indexOf(phase);
    outcome.findings = [...outcome.findings].sort((a, b) => stageOf(a) - stageOf(b));
  };
}

/** Works out what the policies in force mean, with the whole catalog at hand. */
export function resolve(scopes: readonly Scope[]): Settings {
  const mode = narrowest(scopes, (scope) => scope.mode) ?? 'moderate';
  const deep = narrowest(scopes, (scope) => scope.deep);
  const exception = {
    map: narrowest(scopes, (scope) => scope.exception?.map),
    set: narrowest(scopes, (scope) => scope.exception?.set),
  };
  const scans = narrowest(
    scopes,
    (scope) => scope.scan ?? (scope.mode === mode && mode === 'strict' ? true : undefined),
  );
  const scan: Stage = (outcome) => {
    const { safe, findings } = scanValue(outcome.value, { deep: !!deep, exception });
    outcome.value = safe;
    reportAll(outcome, findings);
  };
  const automatic = (mode === 'lax' ? lax : lossless).map(normalizeStep);
  const forText = automatic.filter(({ notice }) => notice!.code.startsWith('string.'));
  // What is asked for can bare new whitespace at the edges, or leave nothing.
  const again = (mode === 'lax' ? [trim, emptyToUndefined] : [trim]).map(normalizeStep);

  return {
    mode,
    limits: limitsOf(scopes),
    scan: scans ? scan : undefined,
    normalizers({ kind, normalizers: asked }) {
      if (mode === 'strict') return NONE;
      const first = kind === 'text' && !deep ? forText : automatic;
      const steps = asked.length ? [...first, ...asked, ...again] : first;
      return deep ? deepened(steps, !!deep.keys) : steps;
    },
    afterParse: deep && deepenParsed(scans ? scan : undefined),
    ...judgement(scopes),
    analyze: wantsAnalysis(scopes) ? analyze : undefined,
  };
}
