import type { TelemetrySink } from '../analysis/telemetry.js';
import type {
  AfterOptional,
  AnyDefinition,
  Condition,
  Definition,
  FieldModifiers,
  GroupDefinition,
  ListDefinition,
  Blank,
  Extended,
  Flat,
  GroupOptions,
  ListModifiers,
  OptionOf,
  VariantDefinition,
  VariantOutput,
  WithoutBlank,
  Modifiers,
  Output,
  RunOptions,
  Shape,
  ShapeOutput,
  ValidateWith,
} from '../core/definitions/definition.js';
import type { ParseOptions, Parser, ParseRule } from '../core/contracts/parser.js';
import type { Policy } from '../core/policy/policy.js';
import type {
  After,
  ArgumentsOf,
  NoUse,
  OptionsOf,
  ParsedBy,
  ParsersIn,
  RulesFor,
} from '../core/definitions/signatures.js';
import type { parsers } from '../rules/parse/by-name.js';
import type * as validators from '../rules/validate/index.js';
import type { trimmingChars } from '../rules/normalize/requested.js';
import type { NoInfer } from '../core/definitions/no-infer.js';

type Catalog = typeof validators;
type Parsers = typeof parsers;

/** The name of a built-in parser. */
export type ParserName = keyof Parsers;

/** The catalog's parsers, and those of `use`. */
type AllParsers<U> = [keyof U] extends [never] ? Parsers : Omit<Parsers, keyof ParsersIn<U>> & ParsersIn<U>;

interface ValidateByName<Out, Self> {
  <Name extends RulesFor<Catalog, Out>>(name: Name, ...args: ArgumentsOf<Catalog, Name>): Self;
  (name: 'string.currencyCode', message?: string): Self;
}

/** Modes, policy and analysis. On a form they reach every field. */
interface PolicyMethods {
  /** Adds a policy at this scope. */
  withPolicy(policy: Policy): this;
  /** Scans, and does not normalize. */
  strict(): this;
  /** Makes lossless changes, such as trimming. The default. */
  moderate(): this;
  /** Also makes lossy changes, such as dropping `null` items. */
  lax(): this;
  /** Switches the scan stage on, or off with `false`. */
  scan(on?: boolean): this;
  /** Takes scan and normalization into nested values, parsed ones too. With `keys`, trims keys. */
  deep(options?: { readonly keys?: boolean }): this;
  /** Gives `result.diff`: what normalization changed. */
  withDiff(): this;
  /** Gives `result.explain`: what happened, step by step. */
  withExplain(): this;
  /** Gives `result.replay`, the value after each change, and the `diff` that it follows. */
  withReplay(): this;
  /** Sends a record of each stage to `sink`, on `run` and on submit. */
  withTelemetry(sink: TelemetrySink): this;
}

interface TextNormalizers {
  /** Trims a set of characters, or an array of tokens, from the ends. */
  trimChars(...args: Parameters<typeof trimmingChars>): this;
  /** Leaves one space between words. */
  collapseSpaces(): this;
  /** Changes the value, not the box, to lower case. */
  lowerCase(): this;
  /** Changes the value, not the box, to upper case. */
  upperCase(): this;
  /** Composes accents, folds full-width forms and odd spaces, and drops hidden and control characters. */
  plainText(): this;
}

/** A reusable field that reads an `In` and gives an `Out`, with the methods that fit `Out`. */
export type Field<In = string, Out = In, Why extends Blank = never, U = NoUse> = FieldMethods<
  In,
  Out,
  Why,
  U
> &
  FieldRules<Catalog, In, Out, Why, U> &
  ([keyof U] extends [never] ? unknown : FieldRules<U, In, Out, Why, U>) &
  ([Out] extends [string] ? TextMethods<In, Why, U> : unknown);

interface FieldMethods<In, Out, Why extends Blank, U>
  extends Definition<In, Out, Why>, FieldModifiers<Out>, PolicyMethods {
  /** A blank is allowed: it skips the rules and has no key in the output. */
  optional(): Field<In, Out, AfterOptional<In, Why>, U>;
  /** A blank is allowed and gives `null`, so the key is always in the output. */
  nullable(): Field<In, Out, WithoutBlank<Why> | 'null', U>;
  /** A blank is allowed and gives `value`. The box stays empty. */
  default(value: Out): Field<In, Out, WithoutBlank<Why>, U>;
  /** On a `choice` or `choices`: the options on offer follow another field, which is `undefined` while blank. */
  offers<Sibling>(siblingKey: string, options: (value: Sibling) => readonly OptionOf<In>[] | undefined): this;
  /** A blank gives `value.is.required`, with this message. */
  required(message?: string): Field<In, Out, WithoutBlank<Why>, U>;
  /** While the sibling does not have this value, the field is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): Field<In, Out, Why | 'hidden', U>;
  /** Adds a validator, by name or as a function. */
  validate: ValidateWith<Out, this> & ValidateByName<Out, this>;
}

type FieldRules<Rules, In, Out, Why extends Blank, U> = {
  [Name in keyof Pick<Rules, RulesFor<Rules, Out>>]: (
    ...args: ArgumentsOf<Rules, Name>
  ) => Field<In, After<Rules, Out, Name>, Why, U>;
};

interface TextMethods<In, Why extends Blank, U> extends TextNormalizers {
  /** Reads the text as another type. Rules before it see the text; rules after it see the value. */
  parse<Name extends keyof AllParsers<U>>(
    name: Name,
    options?: OptionsOf<AllParsers<U>[Name]> | string,
    message?: string,
  ): Field<In, ParsedBy<AllParsers<U>[Name]>, Why, U>;
  parse<T, Options = ParseOptions>(
    rule: Parser<T, Options> | ParseRule<T, Options>,
    options?: Options | string,
    message?: string,
  ): Field<In, T, Why, U>;
  /** The same as `parse('numericString')`. */
  parseNumericString(message?: string): Field<In, number, Why, U>;
}

/** A pipeline bound to one value, which may be of any type, and so with every method. */
export type Pipeline<Out = unknown, Why extends Blank = never, U = NoUse> = PipelineMethods<Out, Why, U> &
  PipelineRules<Catalog, Out, Why, U> &
  ([keyof U] extends [never] ? unknown : PipelineRules<U, Out, Why, U>);

interface PipelineMethods<Out, Why extends Blank, U>
  extends Definition<unknown, Out, Why>, FieldModifiers<Out>, PolicyMethods, TextNormalizers {
  /** Gives the verdict on the bound value, with the full record. Options come second. */
  run(input?: undefined, options?: RunOptions): ReturnType<Definition<unknown, Out, Why>['run']>;
  /** Gives the verdict at once, with no record. Throws if it meets an async rule. */
  check(input?: undefined, options?: RunOptions): ReturnType<Definition<unknown, Out, Why>['check']>;
  /** A blank is allowed: it skips the rules and gives `undefined`. */
  optional(): Pipeline<NonNullable<Out>, Exclude<Why, 'null'> | 'blank', U>;
  /** A blank is allowed: it skips the rules and gives `null`. */
  nullable(): Pipeline<NonNullable<Out>, WithoutBlank<Why> | 'null', U>;
  /** A blank is allowed: it skips the rules and gives `value`. */
  default(value: NonNullable<Out>): Pipeline<NonNullable<Out>, WithoutBlank<Why>, U>;
  /** A blank gives `value.is.required`, with this message. */
  required(message?: string): Pipeline<NonNullable<Out>, WithoutBlank<Why>, U>;
  /** In a boundary: while the sibling does not have this value, this one is left out. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): Pipeline<Out, Why | 'hidden', U>;
  /** Adds a validator, by name or as a function. */
  validate: ValidateWith<never, this> & ValidateWith<Out, this> & ValidateByName<never, this>;
  /** Reads text as another type. */
  parse<Name extends keyof AllParsers<U>>(
    name: Name,
    options?: OptionsOf<AllParsers<U>[Name]> | string,
    message?: string,
  ): Pipeline<ParsedBy<AllParsers<U>[Name]>, Why, U>;
  parse<T, Options = ParseOptions>(
    rule: Parser<T, Options> | ParseRule<T, Options>,
    options?: Options | string,
    message?: string,
  ): Pipeline<T, Why, U>;
  /** The same as `parse('numericString')`. */
  parseNumericString(message?: string): Pipeline<number, Why, U>;
}

type PipelineRules<Rules, Out, Why extends Blank, U> = {
  [Name in keyof Pick<Rules, RulesFor<Rules, unknown>>]: (
    ...args: ArgumentsOf<Rules, Name>
  ) => Pipeline<After<Rules, Out, Name>, Why, U>;
};

/** A form, or a group of fields inside one. */
export interface Group<S extends Shape = Shape, Why extends Blank = never>
  extends GroupDefinition<S, Why>, Modifiers<ShapeOutput<S>>, PolicyMethods {
  /** The group may be left wholly blank, and then has no key in the output. */
  optional(): Group<S, Exclude<Why, 'null'> | 'blank'>;
  /** The group may be left wholly blank, and then gives `null`. */
  nullable(): Group<S, WithoutBlank<Why> | 'null'>;
  /** The definitions of its fields, by key. */
  readonly shape: S;
  /** The same with more fields and rules. A key that it has takes the new field. */
  extend<More extends Shape>(
    fields: More,
    options?: NoInfer<Pick<GroupOptions<Extended<S, More>>, 'rules'>>,
  ): Group<Extended<S, More>, Why>;
  /** Only these fields. A rule across fields is kept while all its keys are, so a `refine` is not. */
  pick<Key extends keyof S & string>(...keys: Key[]): Group<Flat<Pick<S, Key>>, Why>;
  /** All fields but these. A rule across fields is kept while all its keys are, so a `refine` is not. */
  omit<Key extends keyof S & string>(...keys: Key[]): Group<Flat<Omit<S, Key>>, Why>;
  /** While the sibling does not have this value, the group is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): Group<S, Why | 'hidden'>;
  /** Adds a validator over the whole value. It runs once every field passes. */
  validate: ValidateWith<ShapeOutput<S>, this>;
}

/** A choice, and the fields of the branch that it picks. */
export interface Variant<
  Key extends string = string,
  B extends Record<string, Shape> = Record<string, Shape>,
  Why extends Blank = never,
>
  extends VariantDefinition<Key, B, Why>, Modifiers<VariantOutput<Key, B>>, PolicyMethods {
  /** No branch need be chosen, and then it has no key in the output. */
  optional(): Variant<Key, B, Exclude<Why, 'null'> | 'blank'>;
  /** No branch need be chosen, and then it gives `null`. */
  nullable(): Variant<Key, B, WithoutBlank<Why> | 'null'>;
  /** While the sibling does not have this value, the variant is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): Variant<Key, B, Why | 'hidden'>;
  /** Adds a validator over the whole value. It runs once every field passes. */
  validate: ValidateWith<VariantOutput<Key, B>, this>;
}

/** Rows of one definition, with the array rules. With no rule, no rows is fine. */
export type List<
  Item extends AnyDefinition = AnyDefinition,
  Why extends Blank = never,
  U = NoUse,
> = ListMethods<Item, Why, U> &
  ListRules<Catalog, Item, Why, U> &
  ([keyof U] extends [never] ? unknown : ListRules<U, Item, Why, U>);

interface ListMethods<Item extends AnyDefinition, Why extends Blank, U>
  extends ListDefinition<Item, Why>, Modifiers<Output<Item>[]>, ListModifiers<Item>, PolicyMethods {
  /** With no rows, the list's rules are skipped. The output is still `[]`. */
  optional(): this;
  /** No rows gives `value.is.required`, with this message. */
  required(message?: string): this;
  /** While the sibling does not have this value, the list is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): List<Item, Why | 'hidden', U>;
  /** Adds a validator over all the rows, by name or as a function. */
  validate: ValidateWith<Output<Item>[], this> & ValidateByName<unknown[], this>;
}

/** The catalog's rules for arrays do not look at the type of the items, and the app's own may. */
type ListOf<Rules, Item extends AnyDefinition> = Rules extends Catalog ? unknown[] : Output<Item>[];

type ListRules<Rules, Item extends AnyDefinition, Why extends Blank, U> = {
  [Name in keyof Pick<Rules, RulesFor<Rules, ListOf<Rules, Item>>>]: (
    ...args: ArgumentsOf<Rules, Name>
  ) => List<Item, Why, U>;
};
