import { isEmpty, throughControl } from './pipeline.js';
import { fieldOf, type Plan } from '../definitions/plan.js';
import { ownValue, tagOf } from '../values/values.js';
import { isBlank } from '../values/whitespace.js';

/** Whether nothing at all was entered, which an optional group allows. */
export function isUntouched(plan: Plan, input: unknown): boolean {
  if (isBlank(input, plan.secret)) return true;
  if (plan.kind === 'group') {
    const isClear = (field: Plan): boolean =>
      isUntouched(field, ownValue(input, field.key)) || isHidden(field, plan);
    return tagOf(input) === 'Object' && plan.children.every(isClear);
  }
  if (!plan.control) return plan.kind === 'list' && Array.isArray(input) && !input.length;
  const { typed, value } = throughControl(plan, input);
  return typed && isEmpty(plan, value);
}

/** Whether `when` leaves a field out while the rest of its group is blank. Its old text then does not count. */
function isHidden({ when }: Plan, group: Plan): boolean {
  if (!when) return false;
  const sibling = fieldOf(group, when.key)!;
  const blank = sibling.kind === 'checkbox' ? false : sibling.keepsEmpty ? [] : undefined;
  try {
    return isHidden(sibling, group) || !when.test(blank);
  } catch {
    // The field's own check reports it.
    return false;
  }
}
