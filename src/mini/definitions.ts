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
  Shape,
  ShapeOutput,
  ValidateWith,
} from '../core/definitions/definition.js';
import type { ParseOptions, Parser, ParseRule } from '../core/contracts/parser.js';
import type {
  After,
  ArgumentsOf,
  NoUse,
  OptionsOf,
  ParsedBy,
  ParsersIn,
  RulesFor,
} from '../core/definitions/signatures.js';
import type { NoInfer } from '../core/definitions/no-infer.js';

/** A field that takes imported rules. */
export interface MiniField<In = string, Out = In, Why extends Blank = never, U = NoUse>
  extends Definition<In, Out, Why>, FieldModifiers<Out> {
  /** A blank is allowed: it skips the rules and has no key in the output. */
  optional(): UsedField<In, Out, AfterOptional<In, Why>, U>;
  /** A blank is allowed and gives `null`, so the key is always in the output. */
  nullable(): UsedField<In, Out, WithoutBlank<Why> | 'null', U>;
  /** A blank is allowed and gives `value`. The box stays empty. */
  default(value: Out): UsedField<In, Out, WithoutBlank<Why>, U>;
  /** On a `choice` or `choices`: the options on offer follow another field, which is `undefined` while blank. */
  offers<Sibling>(siblingKey: string, options: (value: Sibling) => readonly OptionOf<In>[] | undefined): this;
  /** A blank gives `value.is.required`, with this message. */
  required(message?: string): UsedField<In, Out, WithoutBlank<Why>, U>;
  /** While the sibling does not have this value, the field is neither checked nor submitted. */
  when<Sibling>(
    siblingKey: string,
    valueOrPredicate: Condition<Sibling>,
  ): UsedField<In, Out, Why | 'hidden', U>;
  /** Reads the text as another type, with a parser that `use` names. */
  parse<Name extends keyof ParsersIn<U>>(
    name: Name,
    options?: OptionsOf<ParsersIn<U>[Name]> | string,
    message?: string,
  ): UsedField<In, ParsedBy<ParsersIn<U>[Name]>, Why, U>;
  /** Reads the text as another type, with a parser from `jane-forms/rules` or your own. */
  parse<T, Options = ParseOptions>(
    rule: Parser<T, Options> | ParseRule<T, Options>,
    options?: Options | string,
    message?: string,
  ): UsedField<In, T, Why, U>;
  /** Adds a validator from `jane-forms/rules`, or your own. */
  validate: ValidateWith<Out, this>;
}

/** A form, or a group of fields inside one. */
export interface MiniGroup<S extends Shape = Shape, Why extends Blank = never>
  extends GroupDefinition<S, Why>, Modifiers<ShapeOutput<S>> {
  /** The group may be left wholly blank, and then has no key in the output. */
  optional(): MiniGroup<S, Exclude<Why, 'null'> | 'blank'>;
  /** The group may be left wholly blank, and then gives `null`. */
  nullable(): MiniGroup<S, WithoutBlank<Why> | 'null'>;
  /** The definitions of its fields, by key. */
  readonly shape: S;
  /** The same with more fields and rules. A key that it has takes the new field. */
  extend<More extends Shape>(
    fields: More,
    options?: NoInfer<Pick<GroupOptions<Extended<S, More>>, 'rules'>>,
  ): MiniGroup<Extended<S, More>, Why>;
  /** Only these fields. A rule across fields is kept while all its keys are, so a `refine` is not. */
  pick<Key extends keyof S & string>(...keys: Key[]): MiniGroup<Flat<Pick<S, Key>>, Why>;
  /** All fields but these. A rule across fields is kept while all its keys are, so a `refine` is not. */
  omit<Key extends keyof S & string>(...keys: Key[]): MiniGroup<Flat<Omit<S, Key>>, Why>;
  /** While the sibling does not have this value, the group is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): MiniGroup<S, Why | 'hidden'>;
  /** Adds a validator over the whole value. It runs once every field passes. */
  validate: ValidateWith<ShapeOutput<S>, this>;
}

/** A choice, and the fields of the branch that it picks. */
export interface MiniVariant<
  Key extends string = string,
  B extends Record<string, Shape> = Record<string, Shape>,
  Why extends Blank = never,
>
  extends VariantDefinition<Key, B, Why>, Modifiers<VariantOutput<Key, B>> {
  /** No branch need be chosen, and then it has no key in the output. */
  optional(): MiniVariant<Key, B, Exclude<Why, 'null'> | 'blank'>;
  /** No branch need be chosen, and then it gives `null`. */
  nullable(): MiniVariant<Key, B, WithoutBlank<Why> | 'null'>;
  /** While the sibling does not have this value, the variant is neither checked nor submitted. */
  when<Sibling>(
    siblingKey: string,
    valueOrPredicate: Condition<Sibling>,
  ): MiniVariant<Key, B, Why | 'hidden'>;
  /** Adds a validator over the whole value. It runs once every field passes. */
  validate: ValidateWith<VariantOutput<Key, B>, this>;
}

/** Rows of one definition. With no rule, no rows is fine. */
export interface MiniList<Item extends AnyDefinition = AnyDefinition, Why extends Blank = never, U = NoUse>
  extends ListDefinition<Item, Why>, Modifiers<Output<Item>[]>, ListModifiers<Item> {
  /** With no rows, the list's rules are skipped. The output is still `[]`. */
  optional(): this;
  /** No rows gives `value.is.required`, with this message. */
  required(message?: string): this;
  /** While the sibling does not have this value, the list is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): UsedList<Item, Why | 'hidden', U>;
  /** Adds a validator over all the rows. */
  validate: ValidateWith<Output<Item>[], this>;
}

/** A field with a method for each rule in `use` that fits its output. */
export type UsedField<In, Out, Why extends Blank, U> = MiniField<In, Out, Why, U> &
  ([keyof U] extends [never]
    ? unknown
    : {
        [Name in keyof Pick<U, RulesFor<U, Out>>]: (
          ...args: ArgumentsOf<U, Name>
        ) => UsedField<In, After<U, Out, Name>, Why, U>;
      });

/** A list with a method for each rule in `use` that fits its rows. */
export type UsedList<Item extends AnyDefinition, Why extends Blank, U> = MiniList<Item, Why, U> &
  ([keyof U] extends [never]
    ? unknown
    : {
        [Name in keyof Pick<U, RulesFor<U, Output<Item>[]>>]: (
          ...args: ArgumentsOf<U, Name>
        ) => UsedList<Item, Why, U>;
      });
