import { assertRule, takeSteps } from './custom-rule.js';
import { normalizerLogic, type NormalizationRule } from '../contracts/normalizer.js';
import { pathOf } from './plan.js';
import type { NormalizeStep } from './spec.js';

/** A normalizer, built in or custom, as the runner calls it. */
export function normalizeStep(rule: NormalizationRule): NormalizeStep {
  assertRule(rule);
  return (
    normalizerLogic(rule) ?? {
      apply: (value, outcome) =>
        takeSteps(outcome, rule(value, outcome.plan.settings.mode, pathOf(outcome)), 'normalize'),
    }
  );
}
