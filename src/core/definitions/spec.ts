import type { DecisionCode } from '../contracts/boundary-rule.js';
import type { JaneEvent } from '../results/events.js';
import type { Finding } from '../messages/finding.js';
import type { Limits } from '../policy/limits.js';
import type { Language } from '../messages/messages.js';
import type { Mode } from '../contracts/normalizer.js';
import type { Outcome, Run } from '../runner/outcome.js';
import type { Policy } from '../policy/policy.js';
import type { CheckResult, JaneResult } from '../results/result.js';
import type { Hints, ValueType } from '../contracts/validator.js';
import type { Plan } from './plan.js';

export type Kind =
  'value' | 'text' | 'checkbox' | 'choice' | 'choices' | 'file' | 'files' | 'custom' | 'group' | 'list';

/** What a choice can offer. */
export type Option = string | number | boolean;

/** A piece of work on one value. It changes `outcome.value` and reports what it finds. */
export type Stage = (outcome: Outcome, run: Run) => void;

/** Turns what a control sends into its value, which depends on no locale. */
export type ControlReader = (outcome: Outcome) => void;

export interface NormalizeStep {
  apply(value: unknown, outcome: Outcome): unknown;
  /** Reported when `apply` changes the value. A step without one reports for itself. */
  readonly notice?: Finding;
}

export interface ParseStage {
  readonly read: Stage;
  /** A built-in parser's bare reading, unless what it gives has to be held to the limits. */
  readonly readText?: ((text: string, locale: string | undefined) => unknown) | undefined;
  write?(value: unknown, locale: string | undefined): string | undefined;
  writeClockTime?(value: unknown): string | undefined;
  /** Other text, if `text` has to change in order to mean in the locale `to` what it meant in `from`. */
  respell?(plan: Plan, text: string, from: string | undefined, to: string | undefined): string | undefined;
  /** A later validator, with its findings worded in this parser's terms. */
  adapt?(check: BuiltInCheck): BuiltInCheck;
  /** What takes its place once a validator asks for a whole number. */
  forWholeNumbers?(): ParseStage;
  readonly hints?: Hints;
}

export type Answer = readonly Finding[];

/** A built-in validator: pure, synchronous, and with a type of its own. */
export interface BuiltInCheck {
  readonly type: ValueType<unknown>;
  test(value: unknown, options: unknown): Finding | undefined;
  /** The verdict of `test` alone. */
  passes(value: unknown, options: unknown): boolean;
  readonly options: unknown;
  /** It has one way to fail, so `test` always gives the same finding. */
  readonly hasOneFinding: boolean;
  readonly userMessage: string | undefined;
  /** Was added before a parser, and so is about the text. */
  readonly onText: boolean;
  readonly hints?: Hints;
  readonly countsOnly?: boolean;
  readonly onSecret?: Partial<Pick<BuiltInCheck, 'test' | 'passes'>>;
}

/** The developer's own code: a refinement, a schema or a custom validator. */
export interface CustomCheck {
  readonly type: undefined;
  /** The function or schema itself, by which a form tells that it has been replaced. */
  readonly source: object;
  test(value: unknown, outcome: Outcome, signal?: AbortSignal, values?: object): Answer | Promise<Answer>;
  /** The keys of the other fields that it reads, and what they hold. */
  readonly reads?: readonly string[];
  readonly values?: object;
  readonly userMessage: string | undefined;
  readonly onText: boolean;
  /** Set for a check that is known to be async, which waits until all the others pass. */
  readonly debounceMs?: number;
}

export type Check = BuiltInCheck | CustomCheck;

/** How a field follows other fields: a `when`, an `offers`, or the `reads` of an async check. */
export interface Reader {
  /** Siblings, or paths from the form's root. */
  readonly keys: readonly string[];
  /** On a `when`: its second argument. */
  readonly condition?: { readonly wanted: unknown };
  /**
   * The plan to check with, given the outcomes of `keys`, or `undefined` to leave the field out.
   * `canAwait` is false in a form, which derives the field again when one of them has its answer.
   */
  apply(plan: Plan, sources: readonly Outcome[], canAwait: boolean): Plan | undefined;
}

/** A rule across the fields of a group. */
export interface GroupRule {
  /** `undefined` for a custom rule, which may read any field. */
  readonly keys: readonly string[] | undefined;
  readonly rule: object;
}

/** What the policies in force come to. Whatever is `undefined` costs nothing at run time. */
export interface Settings {
  readonly mode: Mode;
  readonly limits: Limits;
  readonly scan?: Stage;
  /** The mode's own normalizers together with those that the definition asks for. */
  normalizers(spec: Spec): readonly NormalizeStep[];
  readonly afterParse?: Stage;
  /** Shifts the severity of an outcome's findings and gives the verdict on them. */
  readonly judge?: (outcome: Outcome) => DecisionCode;
  /** The verdict of a group from its fields, when it is not simply the worst of theirs. */
  readonly combine?: (fields: readonly Outcome[]) => DecisionCode;
  readonly hides?: (event: JaneEvent, from: 'events' | 'issues') => boolean;
  readonly analyze?: <T>(result: JaneResult<T>, outcome: Outcome) => JaneResult<T>;
}

export interface Shortcut {
  /** The value of a field that passes, or `UNSURE`. */
  take(raw: unknown, locale: string | undefined): unknown;
}

export interface Shortcuts {
  forField(plan: Plan): Shortcut | undefined;
  /** The whole result, for the definitions and inputs that it knows. */
  resultOf(plan: Plan, input: unknown, run: Run): CheckResult<unknown> | undefined;
}

/** What an entry point puts behind its builders. This is how `mini` leaves the catalog out. */
export interface Engine {
  readonly language: Language;
  readonly policy: Policy;
  /** `policies` go from the widest scope to the narrowest. */
  resolve(policies: readonly Policy[]): Settings;
  /** Quicker ways for `check`. A bundle that only draws forms does without them. */
  readonly shortcuts?: Shortcuts;
}

/** All that a builder has been told, as immutable data. */
export interface Spec {
  readonly kind: Kind;
  readonly engine: Engine;
  readonly normalizers: readonly NormalizeStep[];
  readonly parsers: readonly ParseStage[];
  readonly checks: readonly Check[];
  readonly policies: readonly Policy[];
  readonly label?: string;
  readonly name?: string;
  readonly presence?: 'required' | 'optional';
  readonly requiredMessage?: string;
  readonly userMessage?: string;
  readonly secret?: boolean;
  /** What an allowed blank gives, from `nullable` or `default`. */
  readonly fallback?: { readonly value: unknown } | undefined;
  /** Its `when`s come first. */
  readonly readers: readonly Reader[];
  /** The value given to `jane.value` or gathered by `jane.boundary`. */
  readonly bound?: { readonly value: unknown };
  /** For a checkbox, a choice or a file input. */
  readonly control?: ControlReader;
  readonly options?: readonly Option[];
  /** The field that `offers` follows, the value that it was asked about, and whether it had no answer, as while options load. */
  readonly offer?: { readonly key: string; readonly value: unknown; readonly isAwaited: boolean };
  readonly fields?: readonly (readonly [key: string, spec: Spec])[];
  readonly rules?: readonly GroupRule[];
  /** On a branch of a variant: the key of the choice that picks it. Its fields stand beside that key. */
  readonly tag?: string;
  /** On a branch: every key of its variant. */
  readonly variantKeys?: readonly string[];
  readonly item?: Spec;
  /** Rules across the rows of a list, which run even while a row fails. */
  readonly rowRules?: readonly ((rows: readonly Outcome[]) => Answer)[];
  /** The methods that only this kind has. They come with its start, so that others do not bundle them. */
  readonly members?: object;
  /** How a form's store handles this kind. The builder brings it, so that only forms that use it bundle it. */
  readonly behaviour?: unknown;
}
