import { defineBoundaryRule, type BoundaryRule, type Siblings } from '../../core/contracts/boundary-rule.js';
import type { Finding } from '../../core/messages/finding.js';
import { isSame } from '../../core/values/same.js';
import { across, spellingOf, type Across } from './across.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'boundary.does.require-one': Across;
    'boundary.does.exactly-one': Across;
    'boundary.does.at-most-one': Across;
    'boundary.does.mutual-exclusion': Across;
    'boundary.does.require-all': Across;
    'boundary.does.require-field': Across;
  }
}

const isAccepted = ({ fields }: Siblings, key: string): boolean => fields[key]?.decision.code === 'accept';

/** A rule on how many of `keys` are accepted, with one issue for them all. */
function counting<Key extends string>(
  keys: readonly Key[],
  allows: (count: number) => boolean,
  code: `boundary.does.${'require-one' | 'exactly-one' | 'at-most-one' | 'mutual-exclusion'}`,
  demand: string,
  text: (labels: string) => string,
): BoundaryRule<Key> {
  return defineBoundaryRule(keys, (siblings) => {
    if (allows(keys.filter((key) => isAccepted(siblings, key)).length)) return [];
    const message = demand.replace('#', () => `[${keys.join(', ')}]`);
    return [across(siblings, keys, code, (labels, format) => text(format.list(labels, 'or')), { message })];
  });
}

/** One issue under each of `keys` that is not accepted. */
function eachMissing(
  siblings: Siblings,
  keys: readonly string[],
  code: `boundary.does.${'require-all' | 'require-field'}`,
): Finding[] {
  return keys
    .filter((key) => siblings.applies(key) && !isAccepted(siblings, key))
    .map((key) => across(siblings, [key], code, ([label]) => `${label} is required.`, { at: [key] }));
}

/** At least one of the fields must be filled in and accepted. */
export const requireOne = <const Key extends string>(...keys: Key[]): BoundaryRule<Key> =>
  counting(
    keys,
    (count) => count > 0,
    'boundary.does.require-one',
    'At least one of # must be present',
    (labels) => `Fill in at least one of ${labels}.`,
  );

/** One of the fields, and no more, must be filled in and accepted. */
export const exactlyOne = <const Key extends string>(...keys: Key[]): BoundaryRule<Key> =>
  counting(
    keys,
    (count) => count === 1,
    'boundary.does.exactly-one',
    'Exactly one of # must be present',
    (labels) => `Fill in exactly one of ${labels}.`,
  );

/** No more than one of the fields may be filled in and accepted. */
export const atMostOne = <const Key extends string>(...keys: Key[]): BoundaryRule<Key> =>
  counting(
    keys,
    (count) => count < 2,
    'boundary.does.at-most-one',
    'At most one of # may be present',
    (labels) => `Fill in only one of ${labels}.`,
  );

/** The two fields may not both be filled in and accepted. */
export const mutuallyExclusive = <const Key extends string>(a: Key, b: Key): BoundaryRule<Key> =>
  counting(
    [a, b],
    (count) => count < 2,
    'boundary.does.mutual-exclusion',
    'The fields # may not both be present',
    (labels) => `Fill in ${labels}, but not both.`,
  );

/** Every one of the fields must be filled in and accepted. */
export const requireAll = <const Key extends string>(...keys: Key[]): BoundaryRule<Key> =>
  defineBoundaryRule(keys, (siblings) => eachMissing(siblings, keys, 'boundary.does.require-all'));

/** While the field `typeKey` has the value `typeValue`, every `required` field must be filled in and accepted. */
export const conditionallyRequired = <const Key extends string>(
  typeKey: Key,
  typeValue: unknown,
  ...required: Key[]
): BoundaryRule<Key> =>
  defineBoundaryRule([typeKey, ...required], (siblings) =>
    isSame(siblings.valueOf(typeKey), typeValue, spellingOf(siblings, [typeKey]))
      ? eachMissing(siblings, required, 'boundary.does.require-field')
      : [],
  );
