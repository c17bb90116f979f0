import { Builder, startSpec } from '../core/definitions/builder.js';
import type {
  AnyDefinition,
  Branches,
  BranchShapes,
  GroupOptions,
  Shape,
} from '../core/definitions/definition.js';
import { limitsOf } from '../core/policy/limits.js';
import type { Policy } from '../core/policy/policy.js';
import type { Engine, Option } from '../core/definitions/spec.js';
import { groupStart } from '../core/definitions/group.js';
import { variantStart } from '../core/definitions/variant.js';
import * as starts from '../core/definitions/starts.js';
import { normalizeStep } from '../core/definitions/normalize-step.js';
import { normalizeLineBreaks, trim } from '../rules/normalize/string.js';
import { listBehaviour } from '../store/kinds/list.js';
import type { MiniField, MiniGroup, MiniList, MiniVariant } from './definitions.js';

/** Always `moderate`, with no scan, no analysis, and of a policy only its limits. */
const engine: Engine = {
  language: {},
  policy: {},
  resolve(policies) {
    const automatic = [trim, normalizeLineBreaks].map(normalizeStep);
    return {
      mode: 'moderate',
      limits: limitsOf(policies),
      normalizers: ({ normalizers: asked }) =>
        asked.length ? [...automatic, ...asked, automatic[0]!] : automatic,
    };
  },
};

const build = <D>(start: starts.Start): D => new Builder(startSpec(engine, start)) as D;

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
export const file = (): MiniField<File | null, File> => build(starts.fileStart('file'));

/** Several files. */
export const files = (): MiniField<File[], File[]> => build(starts.fileStart('files'));

/** Any value that a widget sets. `null` clears it. */
export const custom = <T>(): MiniField<T | null, T> => build(starts.customStart());

/** Fields by key, with rules across them. */
export const form = <S extends Shape>(
  fields: S,
  options?: NoInfer<GroupOptions<S, Pick<Policy, 'limits'>>>,
): MiniGroup<S> => build(groupStart(fields, options));

/** A form inside a form. */
export const group = form;

/** A choice under `key`, and the fields of the branch that it picks. The other branches keep their text. */
export const variant = <const Key extends string, B extends Branches>(
  key: Key,
  branches: B,
): MiniVariant<Key, BranchShapes<B>> => build(variantStart(engine, key, branches));

/** Any number of rows of one definition. */
export const list = <Item extends AnyDefinition>(item: Item): MiniList<Item> =>
  build(starts.listStart(item, listBehaviour));
