import type { Plan } from '../definitions/plan.js';
import { ownValue, setOwn, type PlainObject } from '../values/values.js';
import { isBlank, trimSpace } from '../values/whitespace.js';
import type { Outcome } from './outcome.js';

// How the parts of a group or list stand in its value. A branch of a variant has no key of its own
// there: its fields stand beside the choice.

/** Whether the choice in `values` picks this branch. */
export function isChosen({ key, tag }: Plan, values: unknown): boolean {
  const chosen = ownValue(values, tag!);
  return typeof chosen !== 'object' && trimSpace(String(chosen)) === key;
}

/** What `values` has for one field of a group. With no choice made, every branch may have its share. */
export function memberIn(values: unknown, field: Plan): unknown {
  if (field.tag === undefined) return ownValue(values, field.key);
  return isBlank(ownValue(values, field.tag)) || isChosen(field, values) ? values : undefined;
}

/** `undefined` gets no key. */
export function putMember(values: PlainObject, field: Plan, value: unknown): void {
  if (value === undefined) return;
  if (field.tag === undefined) setOwn(values, field.key, value);
  else for (const [key, part] of Object.entries(value as object)) setOwn(values, key, part);
}

/** An array for a list, or an object for a group. */
export function gather<Part extends { readonly plan: Plan }>(
  plan: Plan,
  parts: readonly Part[],
  valueOf: (part: Part) => unknown,
): unknown {
  if (plan.kind === 'list') return parts.map(valueOf);
  const values: PlainObject = {};
  for (const part of parts) {
    if (part.plan.tag === undefined || isChosen(part.plan, values))
      putMember(values, part.plan, valueOf(part));
  }
  return values;
}

/** What an outcome means so far: its value, without whatever does not parse. */
export const meaningOf = (outcome: Outcome): unknown =>
  outcome.children.length
    ? gather(outcome.plan, outcome.children, meaningOf)
    : outcome.typed
      ? outcome.value
      : undefined;
