import type {
  AfterOptional,
  AnyDefinition,
  Condition,
  Definition,
  FieldModifiers,
  GroupDefinition,
  ListDefinition,
  Missing,
  Modifiers,
  Output,
  Shape,
  ShapeOutput,
  ValidateWith,
} from '../core/definitions/definition.js';
import type { ParseOptions, Parser, ParseRule } from '../core/contracts/parser.js';

/** A field that takes imported rules. */
export interface MiniField<In = string, Out = In, Why extends Missing = never>
  extends Definition<In, Out, Why>, FieldModifiers<Out> {
  /** A blank is allowed: it skips the rules and has no key in the output. */
  optional(): MiniField<In, Out, AfterOptional<In, Why>>;
  /** A blank gives `value.is.required`, with this message. */
  required(message?: string): MiniField<In, Out, Exclude<Why, 'blank'>>;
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
export interface MiniGroup<S extends Shape = Shape, Why extends Missing = never>
  extends GroupDefinition<S, Why>, Modifiers<ShapeOutput<S>> {
  /** The group may be left wholly blank, and then has no key in the output. */
  optional(): MiniGroup<S, Why | 'blank'>;
  /** While the sibling does not have this value, the group is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): MiniGroup<S, Why | 'hidden'>;
  /** Adds a validator over the whole value. It runs once every field passes. */
  validate: ValidateWith<ShapeOutput<S>, this>;
}

/** Rows of one definition. With no rule, no rows is fine. */
export interface MiniList<Item extends AnyDefinition = AnyDefinition, Why extends Missing = never>
  extends ListDefinition<Item, Why>, Modifiers<Output<Item>[]> {
  /** With no rows, the list's rules are skipped. The output is still `[]`. */
  optional(): this;
  /** No rows gives `value.is.required`, with this message. */
  required(message?: string): this;
  /** While the sibling does not have this value, the list is neither checked nor submitted. */
  when<Sibling>(siblingKey: string, valueOrPredicate: Condition<Sibling>): MiniList<Item, Why | 'hidden'>;
  /** Adds a validator over all the rows. */
  validate: ValidateWith<Output<Item>[], this>;
}
