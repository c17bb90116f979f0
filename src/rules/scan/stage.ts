import type { Finding } from '../../core/messages/finding.js';
import type { Segment } from '../../core/results/path.js';
import { tagOf, typeOf, type StructuralType } from '../../core/values/values.js';
import { walk } from '../../text/walk.js';
import { arrayIsDeep, arrayIsHeterogeneous, arrayIsLarge } from './array.js';
import { bigintIsLarge, bigintNotSafe } from './bigint.js';
import { contain, locate, type Exceptions } from './containment.js';
import { dateIsBeforeEpoch, dateIsFarFuture, dateIsInvalid } from './date.js';
import { numberIsInfinite, numberIsNaN, numberIsTooLarge, numberIsUnsafeInteger } from './number.js';
import { CIRCULAR, objectHasManyKeys, objectIsDeep } from './object.js';
import { scanLogic, type Scan } from './scan.js';
import { stringHasUnsafeUnicode, stringHasWhitespaceEdges, stringIsLong } from './string.js';
import { unknownNotScannable } from './value.js';

const SCANS: Partial<Record<StructuralType, readonly Scan[]>> = {
  string: [stringIsLong, stringHasUnsafeUnicode, stringHasWhitespaceEdges],
  number: [numberIsInfinite, numberIsNaN, numberIsUnsafeInteger, numberIsTooLarge],
  bigint: [bigintIsLarge, bigintNotSafe],
  array: [arrayIsLarge, arrayIsDeep, arrayIsHeterogeneous],
  object: [objectIsDeep, objectHasManyKeys],
  date: [dateIsInvalid, dateIsBeforeEpoch, dateIsFarFuture],
  unknown: [unknownNotScannable],
};

/** The scan stage: containment, then the scans on the root, or with `deep` on every nested value. */
export function scanValue(
  value: unknown,
  { deep, exception }: { deep?: boolean; exception?: Exceptions },
): { safe: unknown; findings: Finding[] } {
  const { safe, findings, hasCycle, depths } = contain(value, exception);
  // The scans see `safe`, which has no cycle left to find.
  if (hasCycle) findings.push(CIRCULAR);

  const finished = new Set<Scan>();
  const inspect = (item: unknown, path: readonly Segment[]): unknown => {
    const type = typeOf(item);
    // A Map or Set that got through containment is one that the policy allows.
    if (type === 'unknown' && /^(Map|Set)$/.test(tagOf(item))) return item;
    for (const rule of SCANS[type] ?? []) {
      const [found] = finished.has(rule) ? [] : scanLogic(rule)(item, depths.get(item));
      if (!found) continue;
      findings.push({ ...found, at: locate(path) });
      // The levels below would only say the same again.
      if (rule === arrayIsDeep || rule === objectIsDeep) finished.add(rule);
    }
    return item;
  };

  if (deep) walk(safe, { enter: inspect });
  else inspect(safe, []);
  return { safe, findings };
}
