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

/** A field that takes imported rules. */
export interface MiniField<In = string, Out = In, Why extends Blank = never>
  extends Definition<In, Out, Why>, FieldModifiers<Out> {
  /** A blank is allowed: it skips the rules and has no key in the output. */
  optional(): MiniField<In, Out, AfterOptional<In, Why>>;
  /** A blank is allowed and gives `null`, so the key is always in the output. */
  nullable(): MiniField<In, Out, WithoutBlank<Why> | 'null'>;
  /** A blank is allowed and gives `value`. The box stays empty. */
  default(value: Out): MiniField<In, Out, WithoutBlank<Why>>;
  /** On a `choice` or `choices`: the options on offer follow another field, which is `undefined` while blank. */
  offers<Sibling>(siblingKey: string, options: (value: Sibling) => readonly OptionOf<In>[] | undefined): this;
  /** A blank gives `value.is.required`, with this message. */
  required(message?: string): MiniField<In, Out, WithoutBlank<Why>>;
  /** While the sibling does not have this value, the field is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): MiniField<In, Out, Why | 'hidden'>;
  /** Reads the text as another type, with a parser from `jane-forms/rules` or your own. */
  parse<T, Options = ParseOptions>(
    rule: Parser<T, Options> | ParseRule<T, Options>,
    options?: Options | string,
    message?: string,
  ): MiniField<In, T, Why>;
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
export interface MiniList<Item extends AnyDefinition = AnyDefinition, Why extends Blank = never>
  extends ListDefinition<Item, Why>, Modifiers<Output<Item>[]>, ListModifiers<Item> {
  /** With no rows, the list's rules are skipped. The output is still `[]`. */
  optional(): this;
  /** No rows gives `value.is.required`, with this message. */
  required(message?: string): this;
  /** While the sibling does not have this value, the list is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): MiniList<Item, Why | 'hidden'>;
  /** Adds a validator over all the rows. */
  validate: ValidateWith<Output<Item>[], this>;
}
