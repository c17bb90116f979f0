import type {
  AnyDefinition,
  Flat,
  Input,
  OptionOf,
  Output,
  Shape,
  ValuesSoFar,
} from '../core/definitions/definition.js';
import type { JaneEvent, JaneIssue } from '../core/results/events.js';

/** `empty` is blank and allowed to be. `pending` is waiting for an async check. */
export type FieldStatus = 'empty' | 'pending' | 'valid' | 'invalid';

/** What a field, a group and a list all have to show. */
export interface PartState {
  readonly label: string;
  /** The control's `name`, such as `guests[0].name`. */
  readonly name: string;
  /** The message to show now, if any. */
  readonly userMessage: string | undefined;
  /** Every message to show now. */
  readonly userMessages: readonly string[];
  /** A message to show that does not block submit. */
  readonly warning: string | undefined;
  /** What is wrong now, shown or not. Those from boundary rules join at the first submit. */
  readonly issues: readonly JaneIssue[];
  /** False while a `when`, here or further out, does not hold. */
  readonly isApplicable: boolean;
  /** Its input, or that of something in it, differs from its default. */
  readonly isDirty: boolean;
}

/** A field at one moment. It never changes; a change makes a new one. */
export interface FieldState<In, Out = unknown> extends PartState {
  /** Exactly what was typed or chosen. */
  readonly input: In;
  /** What the input means, even if a rule fails. `undefined` if it does not parse, or is blank with no `nullable` or `default`. */
  readonly value: Out | undefined;
  readonly status: FieldStatus;
  /** Everything that the field's own pipeline reported, normalization's notices too. */
  readonly events: readonly JaneEvent[];
  readonly isRequired: boolean;
  /** The input differs from its default. */
  readonly isDirty: boolean;
  /** What a `choice` or `choices` has on offer now. Other fields have none. */
  readonly options: readonly OptionOf<In>[];
  /** The control has been left at least once. */
  readonly isTouched: boolean;
}

/** The state of submit, and the form's own messages. */
export interface FormStatus {
  /** From the press until the checks and the handler are done. */
  readonly isSubmitting: boolean;
  /** The last submit went through. It is false again at the next press, or at a reset. */
  readonly isSubmitSuccessful: boolean;
  /** Presses since the start or the last reset, blocked ones too. */
  readonly submitCount: number;
  /** An issue about the whole form, a failed submit, or a field that is not on screen. */
  readonly userMessage: string | undefined;
  readonly userMessages: readonly string[];
}

/** What can be put into a field: its input, a typed value, or `null` to clear it. */
export type Settable<In, Out> = In | (unknown extends Out ? never : Out) | null | undefined;

/** A stable reference to one field of a form. Pass it to `useJaneField`, or drive it directly. */
export interface FieldHandle<In, Out = unknown> {
  getState(): FieldState<In, Out>;
  /** Calls `listener` when this field's state changes. Returns the function that stops it. */
  subscribe(listener: () => void): () => void;
  /** An edit, as if typed. */
  setInput(input: In | null | undefined): void;
  /** A write from code, of text or a typed value. The field becomes dirty, but shows no new message. */
  fill(value: In | Out | null | undefined): void;
  /** Says that the control was left. */
  touch(): void;
  /** Goes back to the default. */
  reset(): void;
}

/** What the handle of any field fits, for a form that is built at run time. */
export type AnyFieldHandle = FieldHandle<unknown, unknown>;

/** One row of a list. Its `key` and its state follow it when rows move. */
export interface Row<Item extends AnyDefinition> {
  readonly key: string;
  readonly field: Handle<Item>;
}

/** A list at one moment. */
export interface ListState<Item extends AnyDefinition> extends PartState {
  readonly rows: readonly Row<Item>[];
}

/** The ways to change the rows of a list. A row given no values starts blank. */
export interface ListActions<Item extends AnyDefinition> {
  append(values?: Values<Item>): void;
  insert(index: number, values?: Values<Item>): void;
  remove(index: number): void;
  move(from: number, to: number): void;
  /** Edits the fields of one row that `values` names. The row keeps its key. */
  update(index: number, values: Values<Item>): void;
  /** Puts new rows, with new keys, in place of all the old ones. */
  replace(rows: readonly Values<Item>[]): void;
}

/** A stable reference to a list. Pass it to `useJaneList`, or drive it directly. */
export interface ListHandle<Item extends AnyDefinition> extends ListActions<Item> {
  getState(): ListState<Item>;
  /** Calls `listener` when the rows or the list's own messages change. */
  subscribe(listener: () => void): () => void;
}

/** The handles of a group's fields, by key. */
export type GroupHandle<S extends Shape> = { readonly [K in keyof S]: Handle<S[K]> };

/** The handle of a definition, nested as the definition is. A variant's has its choice, and a group for each branch. */
export type Handle<D extends AnyDefinition> = D extends { readonly '~shape': infer S extends Shape }
  ? GroupHandle<S>
  : D extends { readonly '~item': infer Item extends AnyDefinition }
    ? ListHandle<Item>
    : D extends {
          readonly '~key': infer Key extends string;
          readonly '~branches': infer B extends Record<string, Shape>;
        }
      ? Flat<
          { readonly [K in Key]: FieldHandle<keyof B | '', keyof B> } & {
            readonly [Name in keyof B]: GroupHandle<B[Name]>;
          }
        >
      : FieldHandle<D['~types']['input'], D['~types']['output']>;

/** Values to put into a form: any part of it, as text or typed. */
export type Values<D extends AnyDefinition> = D extends { readonly '~shape': infer S extends Shape }
  ? ShapeValues<S> | Extract<D['~types']['output'], null>
  : D extends { readonly '~item': infer Item extends AnyDefinition }
    ? readonly Values<Item>[]
    : D extends {
          readonly '~key': infer Key extends string;
          readonly '~branches': infer B extends Record<string, Shape>;
        }
      ? | {
            [Name in keyof B]: Flat<{ readonly [K in Key]?: Name | '' | null } & ShapeValues<B[Name]>>;
          }[keyof B]
        | Extract<D['~types']['output'], null>
      : Input<D> | Output<D> | null | undefined;

type ShapeValues<S extends Shape> = { readonly [K in keyof S]?: Values<S[K]> | null };

/** What is in every control. A variant has that of its chosen branch. */
export type Inputs<D extends AnyDefinition> = D extends { readonly '~shape': infer S extends Shape }
  ? ShapeInputs<S>
  : D extends { readonly '~item': infer Item extends AnyDefinition }
    ? readonly Inputs<Item>[]
    : D extends {
          readonly '~key': infer Key extends string;
          readonly '~branches': infer B extends Record<string, Shape>;
        }
      ? | { [Name in keyof B]: Flat<{ readonly [K in Key]: Name } & ShapeInputs<B[Name]>> }[keyof B]
        | { readonly [K in Key]: '' }
      : D['~types']['input'];

type ShapeInputs<S extends Shape> = { readonly [K in keyof S]: Inputs<S[K]> };

/** The values that differ from the defaults. What was cleared is `null`, and a list is whole. */
export type Changes<D extends AnyDefinition> = D extends { readonly '~shape': infer S extends Shape }
  ? ShapeChanges<S>
  : D extends { readonly '~item': infer Item extends AnyDefinition }
    ? readonly ValuesSoFar<Item>[] | undefined
    : D extends {
          readonly '~key': infer Key extends string;
          readonly '~branches': infer B extends Record<string, Shape>;
        }
      ? Flat<
          { readonly [K in Key]?: keyof B | null } & {
            readonly [K in KeyOfAny<B[keyof B]>]?: ChangeIn<B[keyof B], K> | null;
          }
        >
      : D['~types']['output'] | undefined;

type ShapeChanges<S extends Shape> = { readonly [K in keyof S]?: Exclude<Changes<S[K]>, undefined> | null };

type KeyOfAny<S> = S extends unknown ? keyof S : never;

type ChangeIn<S extends Shape, K> = S extends unknown
  ? K extends keyof S
    ? Exclude<Changes<S[K]>, undefined>
    : never
  : never;
