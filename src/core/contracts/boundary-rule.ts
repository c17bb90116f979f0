import type { JaneEvent, RuleEvent } from '../results/events.js';
import { threw, toEvent, withUserMessage, type Finding } from '../messages/finding.js';
import { humanize } from '../messages/messages.js';
import type { PlainObject } from '../values/values.js';

/** The verdict on a value. Only `accept` is `ok`. */
export type DecisionCode = 'accept' | 'review' | 'reject';

/** One field, as a boundary rule sees it. */
export interface BoundaryField {
  readonly final?: unknown;
  readonly decision: { readonly code: DecisionCode };
}

/** What a boundary rule is called with. A blank field that is allowed to be blank has no entry. */
export interface BoundaryContext<Key extends string = string> {
  readonly fields: { readonly [K in Key]?: BoundaryField };
}

/** What the pipeline adds for the built-in rules. */
export interface Siblings extends BoundaryContext {
  /** Also gives the `false` of an unticked checkbox, which has no entry in `fields`. */
  valueOf(key: string): unknown;
  labelOf(key: string): string;
  /** Whether the field is, or holds, a secret. */
  isSecret?(key: string): boolean | undefined;
  /** False for a field that its `when` leaves out, which nobody could correct. */
  applies(key: string): boolean;
  /** The incoming keys that may be unknown: all of a boundary's, and a form's that it does not define. */
  strayKeys(): readonly string[];
}

export interface BoundaryLogic {
  /** The fields that the rule reads. */
  readonly keys: readonly string[];
  find(siblings: Siblings): readonly Finding[];
  /** It calls the developer's code, which may read more than the fields. */
  readonly isVolatile?: boolean;
}

/** A built-in rule across the fields `Key` of a form whose output is `Values`. */
export interface BoundaryRule<Key extends string = string, Values = unknown> {
  (context: BoundaryContext): JaneEvent<string>[];
  /** The same rule with your own text for people. */
  userMessage(text: string): BoundaryRule<Key, Values>;
  /** Internal. */
  readonly '~boundary': { readonly keys: readonly Key[]; readonly reads?: (values: Values) => void };
}

/** A boundary rule of your own. An event's `path` is `$` (the default) or `$.key`, counted from the group. */
export interface CustomBoundaryRule<Key extends string = string> {
  (context: BoundaryContext<Key>): readonly RuleEvent[];
  readonly '~boundary'?: undefined;
}

export function defineBoundaryRule<Key extends string, Values = unknown>(
  keys: readonly Key[],
  find: BoundaryLogic['find'],
  isVolatile?: boolean,
): BoundaryRule<Key, Values> {
  const rule = ({ fields }: BoundaryContext): JaneEvent<string>[] => {
    let findings: readonly Finding[];
    try {
      findings = find({
        fields,
        valueOf: (key) => fields[key]?.final,
        labelOf: humanize,
        applies: () => true,
        strayKeys: () => Object.keys(fields as PlainObject),
      });
    } catch (cause) {
      findings = [threw(cause, 'decide')];
    }
    return findings.map((found) => toEvent(found, '$'));
  };
  return Object.assign(rule, {
    '~boundary': { keys, find, isVolatile },
    userMessage: (text: string) =>
      defineBoundaryRule<Key, Values>(
        keys,
        (siblings) => find(siblings).map((found) => withUserMessage(found, text)),
        isVolatile,
      ),
  });
}

export function boundaryLogic(rule: object): BoundaryLogic | undefined {
  return (rule as { '~boundary'?: BoundaryLogic })['~boundary'];
}
