import type { Plan } from '../definitions/plan.js';
import { NONE } from '../results/events.js';
import { tagOf } from '../values/values.js';
import { isBlank } from '../values/whitespace.js';
import { sourceOf, type Sources } from './links.js';
import { memberIn } from './members.js';
import { begin, fallbackOf, LEFT_OUT, leftOut, type Outcome } from './outcome.js';
import { isEmpty, throughControl } from './pipeline.js';

/** Whether nothing at all was entered in `group`, which an optional group allows. */
export function isUntouched(group: Plan, groupInput: unknown, sources: Sources): boolean {
  function isClear(plan: Plan, input: unknown): boolean {
    if (isBlank(input, plan.secret)) return true;
    if (plan.kind === 'group') {
      const isFieldClear = (field: Plan): boolean =>
        isClear(field, memberIn(input, field)) || isHidden(field);
      return tagOf(input) === 'Object' && plan.children.every(isFieldClear);
    }
    if (!plan.control) return plan.kind === 'list' && Array.isArray(input) && !input.length;
    const { typed, value } = throughControl(plan, input);
    return typed && isEmpty(plan, value);
  }

  /** Whether `when` leaves a field out while the rest of the group is blank. Its old text then does not count. */
  function isHidden(plan: Plan): boolean {
    function sourceFor(key: string): Outcome {
      const link = plan.links!.get(key)!;
      if (link.group.depth < group.depth) return sourceOf(link, sources);
      const source = link.toSource.at(-1)!;
      if (link.toSource.some(isHidden)) return leftOut(source, NONE, LEFT_OUT);
      const empty = source.kind === 'checkbox' ? false : source.keepsEmpty ? [] : undefined;
      return begin(source, source.fallback ? fallbackOf(source) : empty, NONE);
    }
    try {
      return plan.spec.readers.some(
        ({ condition, keys, apply }) => condition && !apply(plan, keys.map(sourceFor), false),
      );
    } catch {
      // The field's own check reports it.
      return false;
    }
  }

  return isClear(group, groupInput);
}
