import type { JaneEvent, RuleEvent } from '../results/events.js';
import { threw, toEvent, withUserMessage, type Finding, type KnownFinding } from '../messages/finding.js';
import type { Kind } from '../definitions/spec.js';
import type { MessageCode } from '../messages/messages.js';
import type { FieldPath, PathLike } from '../results/path.js';

/** Attributes that suit the control of a field with this rule. */
export interface Hints {
  readonly type?: string;
  readonly inputMode?: 'decimal' | 'numeric' | 'email' | 'tel' | 'url';
  readonly step?: string;
  readonly accept?: string;
}

/** The type that a validator works on. */
export interface ValueType<T> {
  readonly name: string;
  is(value: unknown): value is T;
  /** Must be `firm`. */
  mismatch(value: unknown): Finding;
  /** Its rules take only whole numbers. */
  readonly isWhole?: true;
  /** Words any finding of a field that has a rule of this type, as when a list is one of choices. */
  reword?(found: Finding, kind: Kind): Finding;
}

/** A built-in validator as the pipeline runs it. */
export interface ValidatorLogic<T, Options = never> {
  readonly type: ValueType<T>;
  test(value: T, options?: Options): Finding | undefined;
  /** The verdict of `test` alone, where that is one call fewer. */
  passes?(value: T): boolean;
  /** `test` always gives the same finding. */
  readonly hasOneFinding?: boolean;
  /** Throws for a mistake in the options, naming the fix. */
  assertOptions?(options?: Options): void;
  /** The developer's wording, from the rule's last argument. */
  readonly userMessage?: string;
  readonly hints?: Hints;
  /** Looks only at how many items there are, so an edit inside a row cannot change its verdict. */
  readonly countsOnly?: boolean;
  /** Stands in on a secret, for a rule that otherwise takes two spellings of a text as one. */
  readonly onSecret?: Pick<ValidatorLogic<T, Options>, 'test' | 'passes'>;
}

/** A built-in validator for values of type `T`. It returns no events for a value that passes. */
export interface Validator<T = unknown, Options = never> {
  <Path extends PathLike = string>(value: unknown, path?: Path, options?: Options): JaneEvent<Path>[];
  /** Internal. */
  readonly '~validator': { readonly accepts?: (value: T) => void; readonly options?: Options };
}

/** A validator of your own. It returns no events for a value that passes. */
export type ValidationRule<T = unknown> = (
  value: T,
  path: FieldPath,
) => readonly RuleEvent[] | PromiseLike<readonly RuleEvent[]>;

/** A validator with more than one way to fail. */
export function validatorFrom<T, Options = never>(logic: ValidatorLogic<T, Options>): Validator<T, Options> {
  const rule = (value: unknown, path: PathLike = '$', options?: Options): JaneEvent<PathLike>[] => {
    let found: Finding | undefined;
    try {
      found = logic.type.is(value) ? logic.test(value, options) : logic.type.mismatch(value);
    } catch (cause) {
      found = threw(cause);
    }
    return found ? [toEvent(withUserMessage(found, logic.userMessage), path)] : [];
  };
  return Object.assign(rule, { '~validator': logic }) as unknown as Validator<T, Options>;
}

/** A validator with one condition and one finding. */
export function validator<T, Code extends MessageCode>(
  rule: Omit<ValidatorLogic<T>, 'test'> & { passes(value: T): boolean } & KnownFinding<Code>,
): Validator<T> {
  const { type, passes, userMessage, hints, countsOnly, ...found } = rule;
  return validatorFrom({
    type,
    passes,
    hasOneFinding: true,
    test: (value) => (passes(value) ? undefined : (found as Finding)),
    userMessage,
    hints,
    countsOnly,
  });
}

export function validatorLogic(rule: object): ValidatorLogic<unknown, unknown> | undefined {
  return (rule as { '~validator'?: ValidatorLogic<unknown, unknown> })['~validator'];
}
