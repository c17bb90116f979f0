import { isIssue, type Phase } from '../../core/results/events.js';
import type { Node } from '../../store/state.js';
import type { Censor } from './censor.js';
import type { Printed, StageReport } from './report.js';

const STAGES: readonly (readonly [Phase, string])[] = [
  ['scan', 'Scan'],
  ['normalize', 'Normalize'],
  ['parse', 'Parse'],
  ['validate', 'Validate'],
  ['decide', 'Decide'],
];

const DECISIONS = { accept: 'Accepted', review: 'Held for review', reject: 'Rejected' };

/** What each stage made of a field's input. A field that is not checked has none. */
export function stagesOf(node: Node, isPending: boolean, censor: Censor): StageReport[] {
  const { own, plan, standing } = node;
  if (standing !== 'checked') return [];
  const eventsOf = (stage: Phase): typeof own.events => own.events.filter(({ phase }) => phase === stage);
  const hasFailed = (stage: Phase): boolean => eventsOf(stage).some(isIssue);
  // A blank goes on to the rules only in a field that is neither required nor optional.
  const isBlank = own.absent && !!plan.presence;
  const isChanged = !Object.is(own.normalized, own.safe);
  const stoppedAt = own.typed ? -1 : STAGES.findIndex(([stage]) => hasFailed(stage));

  function resultOf(stage: Phase, position: number): Printed | string {
    if (stage === 'decide') return isPending ? 'Not decided yet' : DECISIONS[own.decision];
    if (stoppedAt >= 0 && position > stoppedAt) return 'Not reached';
    if (hasFailed(stage)) return 'Failed';
    if (isBlank && !isChanged) return 'Skipped: blank';
    if (stage === 'scan')
      return !plan.settings.scan ? 'Off' : eventsOf(stage).length ? 'Passed' : 'Nothing found';
    if (stage === 'normalize')
      return isChanged || censor.hiddenAs ? censor.value(own.normalized) : 'No change';
    if (isBlank) return 'Skipped: blank';
    if (stage === 'validate') return isPending ? 'Waiting for a check' : 'Passed';
    return !plan.parsers.length ? 'No parser' : own.typed ? censor.value(own.value) : 'Not reached';
  }

  return STAGES.map(([stage, title], position) => {
    const result = resultOf(stage, position);
    // Notices would tell what a hidden value is like, such as that it has spaces in it.
    const events = censor.hiddenAs ? eventsOf(stage).filter(({ kind }) => kind !== 'info') : eventsOf(stage);
    return {
      title,
      gave: typeof result === 'string' ? { instead: result } : result,
      // A failed parse also reports a wrong type, in the name of a stage that never ran.
      remarks: result === 'Not reached' ? [] : events.map(censor.remark),
    };
  });
}
