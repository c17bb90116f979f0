import { Builder, startSpec } from '../core/definitions/builder.js';
import type {
  AnyDefinition,
  Branches,
  BranchShapes,
  GroupOptions,
  Shape,
} from '../core/definitions/definition.js';
import type { Policy } from '../core/policy/policy.js';
import type { Option } from '../core/definitions/spec.js';
import { groupStart } from '../core/definitions/group.js';
import * as starts from '../core/definitions/starts.js';
import type { Starter } from '../core/definitions/use.js';
import * as kinds from '../store/kinds/starters.js';
import { engine } from './engine.js';
import type { MiniField, MiniGroup, MiniList, MiniVariant } from './definitions.js';
import type { NoInfer } from '../core/definitions/no-infer.js';

const build = <D>(start: starts.Start): D => new Builder(startSpec(engine, start)) as D;

/** A kind of definition that `use` can name. It also works by itself. */
export type Usable<Kind extends string, Start> = Start & { readonly '~start': Kind };

const usable = <Result>(kind: { readonly '~start': Starter }): Result =>
  Object.assign((...args: never[]) => build(kind['~start'](engine, ...args)), kind) as Result;

/** A text field. */
export const field = (): MiniField<string, string> => build(starts.textStart());

/** A checkbox. Unticked is `false`; `validate(isTrue)` makes it mandatory. */
export const checkbox = (): MiniField<boolean, boolean> => build(starts.checkboxStart());

/** Radios or a select. The options keep their type. */
export const choice = <const O extends Option>(options: readonly O[]): MiniField<O | '', O> =>
  build(starts.choiceStart(options));

/** A checkbox group or a multi-select. Always an array. */
export const choices = <const O extends Option>(options: readonly O[]): MiniField<O[], O[]> =>
  build(starts.choicesStart(options));

/** One file. */
export const file: Usable<'file', () => MiniField<File | null, File>> = usable(kinds.file);

/** Several files. */
export const files: Usable<'files', () => MiniField<File[], File[]>> = usable(kinds.files);

/** Any value that a widget sets. `null` clears it. */
export const custom = <T>(): MiniField<T | null, T> => build(starts.customStart());

/** Fields by key, with rules across them. */
export const form = <S extends Shape>(
  fields: S,
  options?: NoInfer<GroupOptions<S, Pick<Policy, 'limits'>>>,
): MiniGroup<S> => build(groupStart(fields, options));

/** A form inside a form. */
export const group = form;

/** The signature of `variant`. */
export type StartVariant = <const Key extends string, B extends Branches>(
  key: Key,
  branches: B,
) => MiniVariant<Key, BranchShapes<B>>;

/** A choice under `key`, and the fields of the branch that it picks. The other branches keep their text. */
export const variant: Usable<'variant', StartVariant> = usable(kinds.variant);

/** Any number of rows of one definition. */
export const list: Usable<'list', <Item extends AnyDefinition>(item: Item) => MiniList<Item>> = usable(
  kinds.list,
);
