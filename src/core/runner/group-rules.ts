import { boundaryLogic, type BoundaryField, type CustomBoundaryRule } from '../contracts/boundary-rule.js';
import { NONE } from '../results/events.js';
import { adopt, threw } from '../messages/finding.js';
import { humanize } from '../messages/messages.js';
import { LEFT_OUT, type Outcome } from './outcome.js';
import { fieldOf, type Plan } from '../definitions/plan.js';
import type { Answer, GroupRule } from '../definitions/spec.js';

/** Runs one boundary rule of a group. It asks `fieldAt` only for the fields that the rule names. */
export function applyRule(
  { keys, rule }: GroupRule,
  plan: Plan,
  fieldAt: (position: number) => Outcome,
  input?: unknown,
): Answer {
  const positions = plan.positions!;
  const outcomeOf = (key: string): Outcome | undefined =>
    positions.has(key) ? fieldAt(positions.get(key)!) : undefined;

  const applies = (key: string): boolean => outcomeOf(key)?.raw !== LEFT_OUT;
  if (keys?.length && !keys.some(applies)) return NONE;

  const fields = Object.create(null) as Record<string, BoundaryField>;
  for (const key of keys ?? positions.keys()) {
    const outcome = outcomeOf(key);
    if (outcome && !(outcome.absent && outcome.decision === 'accept')) {
      fields[key] = { final: outcome.value, decision: { code: outcome.decision } };
    }
  }

  try {
    return (
      boundaryLogic(rule)?.find({
        fields,
        applies,
        valueOf: (key) => outcomeOf(key)?.value,
        labelOf: (key) => fieldOf(plan, key)?.label ?? humanize(key),
        isSecret: (key) => fieldOf(plan, key)?.holdsPrivate,
        strayKeys: () =>
          Object.keys(input ?? {}).filter(
            (key) => plan.spec.bound || !(positions.has(key) || plan.spec.variantKeys?.includes(key)),
          ),
      }) ?? adopt((rule as CustomBoundaryRule)({ fields }), 'decide')
    );
  } catch (cause) {
    return [threw(cause, 'decide')];
  }
}
