import { finding, type Finding } from '../../core/messages/finding.js';
import type { NormalizerLogic } from '../../core/contracts/normalizer.js';
import type { Segment } from '../../core/results/path.js';
import { trimSpace } from '../../core/values/whitespace.js';
import { walk } from '../../text/walk.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'key.now.trimmed': NoParams;
    'object.has.duplicate-key': NoParams;
    'value.is.circular': NoParams;
  }
}

const KEY_TRIMMED = finding({
  code: 'key.now.trimmed',
  phase: 'normalize',
  kind: 'info',
  text: 'Removed spaces from around a name.',
});

const FAULTS = {
  clash: finding({
    code: 'object.has.duplicate-key',
    phase: 'normalize',
    text: 'Two entries have the same name apart from spaces. Rename or remove one of them.',
    firm: true,
  }),
  cycle: finding({
    code: 'value.is.circular',
    phase: 'normalize',
    text: 'This value contains itself. Remove the part that repeats it.',
    firm: true,
  }),
};

/**
 * Applies `rules` to every nested value, children first, and with `keys` trims keys too. After a
 * cycle or two keys that would merge, the value comes back untouched, with those errors alone.
 */
export function normalizeDeep(
  value: unknown,
  rules: readonly NormalizerLogic[],
  keys: boolean,
): { value: unknown; findings: Finding[] } {
  const notices: Finding[] = [];
  const faults: Finding[] = [];

  const trimKey = (key: string, path: readonly Segment[]): string => {
    const trimmed = trimSpace(key);
    if (trimmed !== key) notices.push({ ...KEY_TRIMMED, at: [...path, trimmed] });
    return trimmed;
  };

  const normalized = walk(value, {
    rename: keys ? trimKey : undefined,
    leave: (item, path) =>
      rules.reduce((current, { apply, notice }) => {
        const next = apply(current);
        if (!Object.is(next, current)) notices.push({ ...notice, at: [...path] });
        return next;
      }, item),
    fault(fault, path) {
      faults.push({ ...FAULTS[fault], at: [...path] });
    },
  });
  return faults.length ? { value, findings: faults } : { value: normalized, findings: notices };
}
