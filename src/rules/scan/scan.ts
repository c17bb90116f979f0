import type { JaneEvent, Metadata } from '../../core/results/events.js';
import { toEvent, type Finding, type KnownFinding } from '../../core/messages/finding.js';
import type { MessageCode } from '../../core/messages/messages.js';
import type { PathLike } from '../../core/results/path.js';
import { typeOf, type PlainObject } from '../../core/values/values.js';
import type { Depths } from './containment.js';

/** A built-in scan. It returns no events for a value without its hazard, and never throws. */
export interface Scan {
  <Path extends PathLike = string>(value: unknown, path?: Path): JaneEvent<Path>[];
  /** Internal. */
  readonly '~scan': unknown;
}

/** A scan as the stage runs it. The stage has measured `depths` already. */
export type ScanLogic = (value: unknown, depths?: Depths) => Finding[];

interface Scanned {
  string: string;
  number: number;
  bigint: bigint;
  array: readonly unknown[];
  object: PlainObject;
  date: Date;
  unknown: unknown;
}

export function scanFrom(find: ScanLogic): Scan {
  const rule = (value: unknown, path: PathLike = '$'): JaneEvent<PathLike>[] =>
    find(value).map((found) => toEvent(found, path));
  return Object.assign(rule, { '~scan': find }) as Scan;
}

/** A scan for one hazard in one type. `detect` returns what it measured, or `false`. */
export function scan<Type extends keyof Scanned, Code extends MessageCode>(
  rule: { type: Type; detect(value: Scanned[Type], depths?: Depths): Metadata | false } & KnownFinding<Code>,
): Scan {
  const { type, detect, ...found } = rule;
  return scanFrom((value, depths) => {
    try {
      const details = typeOf(value) === type && detect(value as Scanned[Type], depths);
      return details ? [{ ...(found as Finding), phase: 'scan', kind: 'warn', details }] : [];
    } catch {
      // A value that cannot be read is containment's to report.
      return [];
    }
  });
}

export const scanLogic = (rule: Scan): ScanLogic => rule['~scan'] as ScanLogic;
