import type { NormalizerLogic } from '../contracts/normalizer.js';
import { isRefusal } from '../contracts/refusal.js';
import type { Plan } from '../definitions/plan.js';
import type { BuiltInCheck } from '../definitions/spec.js';
import { isBlank } from '../values/whitespace.js';

// `check` keeps no record, so of a field that passes it needs only the value. The shortcut calls
// the field's own rules and builds nothing else. It can only say yes: whatever it is unsure of,
// and every failure, goes through the five stages.

export const UNSURE = Symbol();

/** Whether a field has nothing but built-in rules on text, and no policy that could reweigh them. */
export function hasShortcut({
  kind,
  links,
  fallback,
  settings,
  normalizers,
  parsers,
  checks,
}: Plan): boolean {
  return (
    (kind === 'text' || kind === 'choice') &&
    !(links ?? fallback ?? settings.scan ?? settings.judge ?? settings.afterParse) &&
    normalizers.every(({ notice }) => notice) &&
    normalizers.length !== 1 &&
    parsers.length < 2 &&
    parsers.every(({ readText }) => readText) &&
    checks.every(({ type, onText }) => type && !onText)
  );
}

/** The value of a field that passes, or `UNSURE`. */
export function takeShortcut(plan: Plan, raw: unknown, locale: string | undefined): unknown {
  if (raw === undefined && plan.presence === 'optional') return undefined;
  if (typeof raw !== 'string' || raw.length > plan.settings.limits.characters) return UNSURE;
  if (plan.kind === 'choice' && !plan.spec.options!.includes(raw)) return UNSURE;

  // Nearly every field has the same two, and V8 inlines a call that always has one target.
  const steps = plan.normalizers as readonly NormalizerLogic[];
  let value = steps.length ? steps[1]!.apply(steps[0]!.apply(raw)) : raw;
  for (let index = 2; index < steps.length; index++) value = steps[index]!.apply(value);
  if (isBlank(value)) return UNSURE;
  for (const stage of plan.parsers) {
    value = stage.readText!(value as string, locale);
    if (isRefusal(value)) return UNSURE;
  }

  for (const { type, passes, options } of plan.checks as readonly BuiltInCheck[]) {
    const fits = (typeof value === 'string' && type.name === 'string') || type.is(value);
    if (!fits || !passes(value, options)) return UNSURE;
  }
  return value;
}
