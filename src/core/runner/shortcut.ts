import type { NormalizerLogic } from '../contracts/normalizer.js';
import { isRefusal } from '../contracts/refusal.js';
import type { Plan } from '../definitions/plan.js';
import type { BuiltInCheck, ParseStage, Shortcut } from '../definitions/spec.js';
import type { Finding } from '../messages/finding.js';
import type { JaneIssue } from '../results/events.js';
import { isBlank } from '../values/whitespace.js';
import { UNSURE } from './outcome.js';

// `check` keeps no record, so of a field that passes it needs only the value. The shortcut calls
// the field's own rules and builds nothing else. Whatever it is unsure of goes through the five stages.

export interface Step {
  readonly check: BuiltInCheck;
  /** The type to test the value for, unless it is known to have it by then. */
  readonly guard: BuiltInCheck['type'] | undefined;
  /** What it found just now, if it can find more than one thing. */
  found: Finding | undefined;
  /** The last issue that was made for it, and of what. */
  last:
    | { readonly issue: JaneIssue; readonly found: Finding | undefined; readonly locale: string | undefined }
    | undefined;
}

export class FieldShortcut implements Shortcut {
  private readonly isOptional: boolean;
  private readonly longest: number;
  private readonly offered: readonly unknown[] | undefined;
  private readonly normalizers: readonly NormalizerLogic[];
  private readonly readText: ParseStage['readText'];
  private readonly steps: readonly Step[];

  constructor({ presence, settings, spec, normalizers, parsers, checks }: Plan) {
    this.isOptional = presence === 'optional';
    this.longest = settings.limits.characters;
    this.offered = spec.options;
    this.normalizers = normalizers as readonly NormalizerLogic[];
    this.readText = parsers[0]?.readText;
    this.steps = (checks as readonly BuiltInCheck[]).map((check, at, all) => {
      const { type } = check;
      const isKnown = type === all[at - 1]?.type || (!parsers.length && type.name === 'string');
      return { check, guard: isKnown ? undefined : type, found: undefined, last: undefined };
    });
  }

  /** With `misses`, it also gives the value of a field that fails plain checks, and adds those there. */
  take(raw: unknown, locale: string | undefined, misses?: Step[]): unknown {
    if (typeof raw !== 'string') return raw === undefined && this.isOptional ? undefined : UNSURE;
    if (raw.length > this.longest || this.offered?.includes(raw) === false) return UNSURE;

    // Nearly every field has the same two, and V8 inlines a call that always has one target.
    const { normalizers, readText, steps } = this;
    let value = normalizers.length ? normalizers[1]!.apply(normalizers[0]!.apply(raw)) : raw;
    for (let at = 2; at < normalizers.length; at++) value = normalizers[at]!.apply(value);
    if (typeof value !== 'string' || isBlank(value)) return UNSURE;
    if (readText && isRefusal((value = readText(value, locale)))) return UNSURE;

    for (let at = 0; at < steps.length; at++) {
      const step = steps[at]!;
      const { check, guard } = step;
      if (guard && !guard.is(value)) return UNSURE;
      if (
        check.hasOneFinding
          ? check.passes(value, check.options)
          : !(step.found = check.test(value, check.options))
      )
        continue;
      if (!misses) return UNSURE;
      misses.push(step);
    }
    return value;
  }
}

/** A field has a shortcut if it has nothing but built-in rules on text, and no policy that could reweigh them. */
export function shortcutFor(plan: Plan): FieldShortcut | undefined {
  const { kind, links, fallback, settings, normalizers, parsers, checks } = plan;
  const isPlain =
    (kind === 'text' || kind === 'choice') &&
    !(links ?? fallback ?? settings.scan ?? settings.judge ?? settings.afterParse) &&
    normalizers.every(({ notice }) => notice) &&
    normalizers.length !== 1 &&
    parsers.length < 2 &&
    parsers.every(({ readText }) => readText) &&
    checks.every(({ type, onText }) => type && !onText);
  return isPlain ? new FieldShortcut(plan) : undefined;
}
