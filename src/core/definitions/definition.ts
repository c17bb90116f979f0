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

/** The same, or `null`: it is `nullable`, and a blank gives that. */
export type Blank = Missing | 'null';

type OrMissing<T, Why extends Missing> = [Why] extends [never] ? T : T | undefined;

/** What stands for each reason. */
interface Blanks {
  blank: undefined;
  hidden: undefined;
  null: null;
}

/** Anything that checks an `In` and gives an `Out`: a field, a group, a list or a form. */
export interface Definition<In = unknown, Out = unknown, Why extends Blank = Missing> {
  /** Gives the verdict with the full record. Bad input never makes it reject. */
  run(input?: unknown, options?: RunOptions): Promise<JaneResult<Out | Blanks[Why]>>;
  /** Gives the verdict at once, with no record. Throws if it meets an async rule. */
  check(input?: unknown, options?: RunOptions): CheckResult<Out | Blanks[Why]>;
  readonly '~standard': StandardSchemaV1.Props<In | Blanks[Why], Out | Blanks[Why]>;
  /** For the compiler only. */
  readonly '~types': {
    readonly input: In;
    readonly output: Out | Blanks[Why & 'null'];
    readonly missing: Why & Missing;
  };
}

/** What a definition reads. */
export type Input<D extends AnyDefinition> = OrMissing<D['~types']['input'], D['~types']['missing']>;

/** What a definition gives when it accepts. */
export type Output<D extends AnyDefinition> = OrMissing<D['~types']['output'], D['~types']['missing']>;

/** The least that the compiler needs to know a definition by, which keeps large forms quick to check. */
export type AnyDefinition = Pick<Definition, '~types'>;

/** The fields of a form or group, by key. */
export type Shape = { readonly [key: string]: AnyDefinition };

export type Flat<T> = { [K in keyof T]: T[K] } & {};

type AlwaysThere = { readonly '~types': { readonly missing: never } };

type ShapeSide<S extends Shape, Side extends 'input' | 'output'> = Flat<
  { -readonly [K in keyof S as S[K] extends AlwaysThere ? K : never]: S[K]['~types'][Side] } & {
    -readonly [K in keyof S as S[K] extends AlwaysThere ? never : K]?: S[K]['~types'][Side];
  }
>;

export interface GroupDefinition<S extends Shape = Shape, Why extends Blank = Missing> extends Definition<
  ShapeSide<S, 'input'>,
  ShapeSide<S, 'output'>,
  Why
> {
  /** For the compiler only. */
  readonly '~shape': S;
}

export interface ListDefinition<
  Item extends AnyDefinition = AnyDefinition,
  Why extends Blank = Missing,
> extends Definition<Input<Item>[], Output<Item>[], Why> {
  /** For the compiler only. */
  readonly '~item': Item;
}

/** The branches of a variant: fields by key, or a group with rules of its own. */
export type Branches = { readonly [name: string]: Shape | { readonly '~shape': Shape } };

// Taken out of a tuple for the same reason as `NoUse`.
export type BranchShapes<B extends Branches> = [
  {
    readonly [Name in keyof B as `${Name & (string | number)}`]: B[Name] extends {
      readonly '~shape': infer S extends Shape;
    }
      ? S
      : Extract<B[Name], Shape>;
  },
][0];

type VariantSide<Key extends string, B extends Record<string, Shape>, Side extends 'input' | 'output'> = {
  [Name in keyof B]: Flat<{ [K in Key]: Name } & ShapeSide<B[Name], Side>>;
}[keyof B];

export type VariantOutput<Key extends string, B extends Record<string, Shape>> = VariantSide<
  Key,
  B,
  'output'
>;

export interface VariantDefinition<
  Key extends string = string,
  B extends Record<string, Shape> = Record<string, Shape>,
  Why extends Blank = Missing,
> extends Definition<VariantSide<Key, B, 'input'>, VariantOutput<Key, B>, Why> {
  /** For the compiler only. */
  readonly '~key': Key;
  /** For the compiler only. */
  readonly '~branches': B;
}

/** What `extend` makes of a shape. A key that both have takes the new field. */
export type Extended<S extends Shape, More extends Shape> = {
  [K in keyof S | keyof More]: K extends keyof More ? More[K] : S[K & keyof S];
};

/** What the controls mean so far. A field that is blank or does not parse is missing. */
export type ValuesSoFar<D extends AnyDefinition> = D extends { readonly '~shape': infer S extends Shape }
  ? ShapeSoFar<S> | Extract<D['~types']['output'], null>
  : D extends { readonly '~item': infer Item extends AnyDefinition }
    ? readonly ValuesSoFar<Item>[]
    : D extends {
          readonly '~key': infer Key extends string;
          readonly '~branches': infer B extends Record<string, Shape>;
        }
      ? | { [Name in keyof B]: Flat<{ readonly [K in Key]?: Name } & ShapeSoFar<B[Name]>> }[keyof B]
        | Extract<D['~types']['output'], null>
      : D['~types']['output'] | undefined;

type ShapeSoFar<S extends Shape> = { readonly [K in keyof S]?: ValuesSoFar<S[K]> };

type KeyOfEach<T> = T extends unknown ? keyof T & string : never;

/** What a list has beyond the methods that every definition has. */
export interface ListModifiers<Item extends AnyDefinition> {
  /**
   * No two rows may have the same value under this key, or the same result of this function. Each
   * repeat shows on its own row as it is typed. A blank is no repeat.
   */
  uniqueBy(
    keyOrFunction:
      | (Item extends { readonly '~shape': unknown } | { readonly '~key': unknown }
          ? KeyOfEach<Output<Item>>
          : never)
      | ((row: NonNullable<ValuesSoFar<Item>>) => unknown),
    message?: string,
  ): this;
}

/** One of the options of a choice whose input is `In`. */
export type OptionOf<In> = In extends readonly (infer Item)[] ? Item : Exclude<In, ''>;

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
export type AfterOptional<In, Why extends Blank> = [In] extends [boolean | readonly Option[]]
  ? Exclude<Why, 'null'>
  : Exclude<Why, 'null'> | 'blank';

/** What is left of `Why` once a blank gives a value, or is refused. */
export type WithoutBlank<Why extends Blank> = Exclude<Why, 'blank' | 'null'>;

/**
 * The second argument of `when`: the sibling's value, an array of values, or a test of it. A blank
 * sibling is `undefined`, unless it is `nullable` or has a `default`. A field is defined before its
 * siblings are known, so a test says what it reads: `(age?: number) => …`.
 */
export type Condition<Sibling> =
  Option | Date | readonly (Option | null | undefined)[] | null | undefined | ((value: Sibling) => unknown);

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
  /** An async condition that also gets the fields that `reads` names as `values`. It waits until they pass, and is asked again when one changes. */
  refineAsync<
    const Key extends string,
    Values extends { readonly [K in Key]?: unknown } = Record<Key, unknown>,
  >(
    predicate: (value: Out, context: { readonly signal: AbortSignal; readonly values: Values }) => unknown,
    options: AsyncRefineOptions & { readonly reads: readonly Key[] },
  ): this;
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
