import type { Normalizer } from '../contracts/normalizer.js';
import type { Validator } from '../contracts/validator.js';
import type { RuleEvent } from '../results/events.js';
import type { FieldPath } from '../results/path.js';

// The methods that a set of rules becomes, for the catalog and for `use` alike.

type OwnAnswer = readonly RuleEvent[] | PromiseLike<readonly RuleEvent[]>;

/** What `createJane` takes as `use`: rules by the name of their method, parsers by theirs, and kinds of field. */
export type Use = {
  readonly [name: string]:
    | { readonly '~validator': unknown }
    | { readonly '~normalizer': unknown }
    | { readonly '~parser': unknown }
    | { readonly '~start': unknown }
    | ((
        ...args: never
      ) => { readonly '~validator': unknown } | { readonly '~normalizer': unknown } | OwnAnswer);
};

// Taken out of a tuple so that the compiler forgets this name, which an app's declarations could not import.
/** No rules beyond those that the entry point has. */
export type NoUse = [Record<never, never>][0];

/** The validators that take any value, and the type that each one proves. */
interface Proofs {
  string: string;
  number: number;
  isDate: Date;
  array: readonly unknown[];
  plainObject: Record<string, unknown>;
  isNull: null;
  isUndefined: undefined;
  isNullOrUndefined: null | undefined;
}

/** The type that a rule works on, and the arguments of its method. `never` for what becomes no method. */
type Signature<Rule, Name> =
  Rule extends Validator<infer T, infer Options>
    ? {
        on: unknown extends T ? (Name extends keyof Proofs ? Proofs[Name] : T) : T;
        args: [Options] extends [never]
          ? [message?: string]
          : [message?: string] | [options: Options, message?: string];
      }
    : Rule extends (...args: infer Args) => Validator<infer T>
      ? { on: T; args: Args }
      : Rule extends { readonly '~parser': unknown } | { readonly '~start': unknown }
        ? { on: never; args: never }
        : Rule extends Normalizer
          ? { on: string; args: [] }
          : Rule extends (...args: infer Args) => Normalizer
            ? { on: string; args: Args }
            : Rule extends (value: infer T, path: FieldPath, ...args: infer Args) => OwnAnswer
              ? { on: T; args: [...args: Args, message?: string] }
              : { on: never; args: never };

export type Signatures<Rules> = { [Name in keyof Rules]: Signature<Rules[Name], Name> };

/** The names of the rules that are methods of a definition which gives an `Out`. */
export type RulesFor<Rules, Out> = {
  [Name in keyof Rules]: [Signatures<Rules>[Name]['on']] extends [never]
    ? never
    : unknown extends Out
      ? Name
      : [Out] extends [Signatures<Rules>[Name]['on']]
        ? Name
        : never;
}[keyof Rules];

export type ArgumentsOf<Rules, Name extends keyof Rules> = Extract<
  Signatures<Rules>[Name]['args'],
  unknown[]
>;

/** A built-in validator checks its type first, so an unknown value that passes has that type. */
export type After<Rules, Out, Name extends keyof Rules> = unknown extends Out
  ? Rules[Name] extends
      { readonly '~validator': unknown } | ((...args: never) => { readonly '~validator': unknown })
    ? Signatures<Rules>[Name]['on']
    : Out
  : Out;

/** The parsers among the rules, by name. */
export type ParsersIn<Rules> = {
  [Name in keyof Rules as Rules[Name] extends { readonly '~parser': unknown } ? Name : never]: Rules[Name];
};

export type ParsedBy<Rule> = Rule extends { readonly '~parser': { readonly output?: infer T } } ? T : never;

export type OptionsOf<Rule> = Rule extends { readonly '~parser': { readonly options?: infer Options } }
  ? Options
  : never;
