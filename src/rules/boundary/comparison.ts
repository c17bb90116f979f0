import { defineBoundaryRule, type BoundaryRule, type Siblings } from '../../core/contracts/boundary-rule.js';
import type { Finding } from '../../core/messages/finding.js';
import { unknownKey } from '../../core/definitions/plan.js';
import { isSame } from '../../core/values/same.js';
import { isDateObject, isThenable, type PlainObject } from '../../core/values/values.js';
import { across, spellingOf, type Across } from './across.js';
import type { NoInfer } from '../../core/definitions/no-infer.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'boundary.does.require-date-range': Across;
    'boundary.does.require-same': Across;
    'boundary.not.valid': Across;
  }
}

/** The start may not be after the end. Silent unless both fields hold dates. */
export const dateRange = <const Key extends string>(startKey: Key, endKey: Key): BoundaryRule<Key> =>
  defineBoundaryRule([startKey, endKey], (siblings) => {
    const start = siblings.valueOf(startKey);
    const end = siblings.valueOf(endKey);
    if (!isDateObject(start) || !isDateObject(end) || !(start > end)) return [];
    const text = ([from, to]: readonly string[]): string => `${to} must be on or after ${from}.`;
    return [across(siblings, [startKey, endKey], 'boundary.does.require-date-range', text)];
  });

/** The field `key` must equal `otherKey`, as a repeated password does. The issue shows under `key`. */
export const sameAs = <const Key extends string>(key: Key, otherKey: Key): BoundaryRule<Key> =>
  defineBoundaryRule([key, otherKey], (siblings) => {
    const keys = [key, otherKey];
    // A required field that is blank already says so.
    const lacksOne = keys.some((one) => siblings.fields[one] && siblings.valueOf(one) === undefined);
    if (
      lacksOne ||
      !keys.every(siblings.applies) ||
      isSame(siblings.valueOf(key), siblings.valueOf(otherKey), spellingOf(siblings, keys))
    )
      return [];
    const text = ([label, other]: readonly string[]): string => `${label} must match ${other}.`;
    return [across(siblings, keys, 'boundary.does.require-same', text, { at: [key] })];
  });

interface BoundaryRuleOptions<Key> {
  readonly message?: string;
  readonly at?: Key;
}

/**
 * A condition of your own over `keys`. The predicate gets their values by key, and runs only when
 * none of them has an issue. The issue shows under the field `at`, or else for the whole group.
 */
export function boundaryRule<const Key extends string, Values = PlainObject>(
  keys: readonly Key[],
  predicate: (values: Pick<Values, Key & keyof Values>) => boolean,
  options?: BoundaryRuleOptions<NoInfer<Key>>,
): BoundaryRule<Key, Values>;
/** The same, for a predicate that has its own parameter type. */
export function boundaryRule<const Key extends string, Values>(
  keys: readonly Key[],
  predicate: (values: Values) => boolean,
  options?: BoundaryRuleOptions<NoInfer<Key>>,
): BoundaryRule<Key, Values>;
export function boundaryRule(
  keys: readonly string[],
  predicate: (values: PlainObject) => unknown,
  { message, at }: BoundaryRuleOptions<string> = {},
): BoundaryRule {
  if (at !== undefined && !keys.includes(at)) unknownKey(at, keys);
  const find = (siblings: Siblings): Finding[] => {
    if (keys.some((key) => (siblings.fields[key]?.decision.code ?? 'accept') !== 'accept')) return [];
    const values = Object.fromEntries(keys.map((key) => [key, siblings.valueOf(key)]));
    const passes = predicate(values);
    if (isThenable(passes)) throw new TypeError('boundaryRule() cannot wait. Use refineAsync() on the form.');
    if (passes) return [];
    return [
      across(siblings, keys, 'boundary.not.valid', (labels, format) => `Check ${format.list(labels)}.`, {
        userMessage: message,
        at: at === undefined ? [] : [at],
      }),
    ];
  };
  return defineBoundaryRule(keys, find, true);
}
