import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { BoundaryRule, CustomBoundaryRule } from '../contracts/boundary-rule.js';
import type { Language } from '../messages/messages.js';
import type { NormalizationRule } from '../contracts/normalizer.js';
import type { Policy } from '../policy/policy.js';
import type { CheckResult, JaneResult } from '../results/result.js';
import type { Option } from './spec.js';
import type { ValidationRule, Validator } from '../contracts/validator.js';

/** Options for one call of `run` or `check`. */
export interface RunOptions extends Language {
  /** Handed to async checks. */
  readonly signal?: AbortSignal | undefined;
}

export interface AsyncRefineOptions {
  readonly message?: string;
  /** How long the hooks wait after a keystroke. Submit and `run` never wait. Default 0. */
  readonly debounceMs?: number;
}

/** Why a definition may give no value: it is `optional` and blank, or its `when` is false. */
export type Missing = 'blank' | 'hidden';

type OrMissing<T, Why extends Missing> = [Why] extends [never] ? T : T | undefined;

/** Anything that checks an `In` and gives an `Out`: a field, a group, a list or a form. */
export interface Definition<In = unknown, Out = unknown, Why extends Missing = Missing> {
  /** Gives the verdict with the full record. Bad input never makes it reject. */
  run(input?: unknown, options?: RunOptions): Promise<JaneResult<OrMissing<Out, Why>>>;
  /** Gives the verdict at once, with no record. Throws if it meets an async rule. */
  check(input?: unknown, options?: RunOptions): CheckResult<OrMissing<Out, Why>>;
  readonly '~standard': StandardSchemaV1.Props<OrMissing<In, Why>, OrMissing<Out, Why>>;
  /** For the compiler only. */
  readonly '~types': { readonly input: In; readonly output: Out; readonly missing: Why };
}

/** What a definition reads. */
export type Input<D extends AnyDefinition> = OrMissing<D['~types']['input'], D['~types']['missing']>;

/** What a definition gives when it accepts. */
export type Output<D extends AnyDefinition> = OrMissing<D['~types']['output'], D['~types']['missing']>;

/** The least that the compiler needs to know a definition by, which keeps large forms quick to check. */
export type AnyDefinition = Pick<Definition, '~types'>;

/** The fields of a form or group, by key. */
export type Shape = { readonly [key: string]: AnyDefinition };

type Flat<T> = { [K in keyof T]: T[K] } & {};

type AlwaysThere = { readonly '~types': { readonly missing: never } };

type ShapeSide<S extends Shape, Side extends 'input' | 'output'> = Flat<
  { -readonly [K in keyof S as S[K] extends AlwaysThere ? K : never]: S[K]['~types'][Side] } & {
    -readonly [K in keyof S as S[K] extends AlwaysThere ? never : K]?: S[K]['~types'][Side];
  }
>;

export interface GroupDefinition<S extends Shape = Shape, Why extends Missing = Missing> extends Definition<
  ShapeSide<S, 'input'>,
  ShapeSide<S, 'output'>,
  Why
> {
  /** For the compiler only. */
  readonly '~shape': S;
}

export interface ListDefinition<
  Item extends AnyDefinition = AnyDefinition,
  Why extends Missing = Missing,
> extends Definition<Input<Item>[], Output<Item>[], Why> {
  /** For the compiler only. */
  readonly '~item': Item;
}

export type ShapeOutput<S extends Shape> = ShapeSide<S, 'output'>;

/** A built-in rule counts without its call signature, so that an inline function gets its parameter's type. */
export type GroupRule<Key extends string, S extends Shape> =
  Pick<BoundaryRule<Key, ShapeOutput<S>>, '~boundary'> | CustomBoundaryRule<Key>;

export interface GroupOptions<S extends Shape, P = Policy> {
  /** Rules across fields. */
  readonly rules?: readonly GroupRule<keyof S & string, S>[];
  readonly policy?: P;
}

/** A checkbox and `choices` keep `false` and `[]` in the output, even when optional. */
export type AfterOptional<In, Why extends Missing> = [In] extends [boolean | readonly Option[]]
  ? Why
  : Why | 'blank';

/** The second argument of `when`: the sibling's value, an array of values, or a test of it. A blank sibling is `undefined`. */
export type Condition<Sibling> =
  Option | Date | readonly Option[] | undefined | ((value: Sibling) => unknown);

/** The methods that every definition has, and that leave its type as it is. */
export interface Modifiers<Out> {
  /** The name that people see. Default: the key, humanized. */
  label(text: string): this;
  /** The name that logs and telemetry see. */
  named(name: string): this;
  /** Never normalized, and never in an event, a record or a rejected form. */
  secret(): this;
  /** One message for every validation event that has none of its own. */
  userMessage(text: string): this;
  /** A condition of your own. It sees only a value that parsed. */
  refine(predicate: (value: Out) => unknown, message?: string): this;
  /** A condition that takes time. It runs once all other rules pass, and an edit aborts it. */
  refineAsync(
    predicate: (value: Out, context: { readonly signal: AbortSignal }) => unknown,
    options?: AsyncRefineOptions | string,
  ): this;
  /** Checks with any Standard Schema. Its issues count; its output is not used. */
  schema(schema: StandardSchemaV1, message?: string): this;
}

/** `validate` with a rule as a function. */
export interface ValidateWith<Out, Self> {
  <Options>(rule: Validator<Out, Options>, message?: string): Self;
  <Options>(rule: Validator<Out, Options>, options: Options, message?: string): Self;
  (rule: ValidationRule<Out> & { readonly '~validator'?: undefined }, message?: string): Self;
}

export interface FieldModifiers<Out> extends Modifiers<Out> {
  /** Adds a normalizer. It runs in `moderate` and `lax`, and must keep the value's type. */
  normalize<T = Out>(rule: NormalizationRule<T>): this;
}
