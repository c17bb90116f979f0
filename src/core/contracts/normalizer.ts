import type { JaneEvent, RuleEvent } from '../results/events.js';
import { toEvent, type Finding, type KnownFinding } from '../messages/finding.js';
import type { MessageCode } from '../messages/messages.js';
import type { FieldPath, PathLike } from '../results/path.js';

/** `strict` scans and never normalizes, `moderate` makes lossless changes, `lax` also lossy ones. */
export type Mode = 'strict' | 'moderate' | 'lax';

/** One change that a normalizer made. */
export interface NormalizationStep<Path extends PathLike = PathLike> {
  readonly path: Path;
  readonly nextValue: unknown;
  readonly lossy: 'lossless' | 'lossy';
  readonly events: JaneEvent<Path>[];
}

/** A built-in normalizer as the pipeline runs it. */
export interface NormalizerLogic {
  /** Takes a value of any type, and returns that same value when there is nothing to do. */
  apply(value: unknown): unknown;
  readonly notice: Finding;
}

/** A built-in normalizer. Called directly, a lossless one always acts and a lossy one only in `lax`. */
export interface Normalizer {
  <Path extends PathLike = string>(value: unknown, mode?: Mode, path?: Path): NormalizationStep<Path>[];
  /** Internal. */
  readonly '~normalizer': unknown;
}

/** A normalizer of your own. It returns no step for a value that it leaves alone. */
export type NormalizationRule<T = unknown> = (
  value: T,
  mode: Mode,
  path: FieldPath,
) => readonly {
  readonly nextValue: unknown;
  readonly events?: readonly RuleEvent[];
  readonly path?: PathLike;
  readonly lossy?: 'lossless' | 'lossy';
}[];

export function normalizer<Code extends MessageCode>(
  rule: Pick<NormalizerLogic, 'apply'> & Pick<NormalizationStep, 'lossy'> & KnownFinding<Code>,
): Normalizer {
  const { apply, lossy, ...found } = rule;
  const notice: Finding = { ...(found as Finding), phase: 'normalize', kind: 'info' };
  const normalize = (value: unknown, mode?: Mode, path: PathLike = '$'): NormalizationStep[] => {
    if (lossy === 'lossy' && mode !== 'lax') return [];
    try {
      const nextValue = apply(value);
      return Object.is(nextValue, value) ? [] : [{ path, nextValue, lossy, events: [toEvent(notice, path)] }];
    } catch {
      // A value that cannot be read cannot be changed; scan and validation report it.
      return [];
    }
  };
  return Object.assign(normalize, { '~normalizer': { apply, notice } }) as Normalizer;
}

export function normalizerLogic(rule: object): NormalizerLogic | undefined {
  return (rule as { '~normalizer'?: NormalizerLogic })['~normalizer'];
}
