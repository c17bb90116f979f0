import type { TelemetrySink } from '../analysis/telemetry.js';
import { startSpec, type Builder } from '../core/definitions/builder.js';
import type {
  AnyDefinition,
  Branches,
  BranchShapes,
  GroupOptions,
  GroupRule,
  Shape,
  ShapeOutput,
} from '../core/definitions/definition.js';
import { assertLocale } from '../core/messages/locale.js';
import type { Language } from '../core/messages/messages.js';
import type { Policy } from '../core/policy/policy.js';
import type { JaneResult } from '../core/results/result.js';
import type { Engine, Option } from '../core/definitions/spec.js';
import { groupStart } from '../core/definitions/group.js';
import { startsOf, withRules } from '../core/definitions/use.js';
import type { NoUse, Use } from '../core/definitions/signatures.js';
import { shortcuts } from '../core/runner/quick-check.js';
import { file, files, list, variant } from '../store/kinds/starters.js';
import type { Start } from '../core/definitions/starts.js';
import { JaneBuilder } from './builder.js';
import type { Field, Group, List, Pipeline, Variant } from './definitions.js';
import { resolve } from './engine.js';
import { checkedPolicy, type Scope } from './scope.js';
import type { NoInfer } from '../core/definitions/no-infer.js';

export interface BoundaryOptions<S extends Shape> extends Language {
  /** Rules across the values. They may name a key that is not there, which counts as absent. */
  readonly rules?: readonly GroupRule<string, S>[];
  readonly policy?: Policy;
  /** The name that telemetry sees. */
  readonly name?: string;
}

/** Starts every kind of definition. */
export interface Jane<U = NoUse> {
  /** The same as `jane.value`. */
  <T>(value: T): Pipeline<T, never, U>;
  /** A pipeline bound to one value. A blank goes on to the rules, unless `required` or `optional`. */
  value<T>(value: T): Pipeline<T, never, U>;
  /** Runs several bound pipelines, and rules across them, for one result. */
  boundary<S extends Shape>(
    values: S,
    options?: NoInfer<BoundaryOptions<S>>,
  ): Promise<JaneResult<ShapeOutput<S>>>;
  /** A boundary in which a warning rejects too. */
  strictBoundary: Jane<U>['boundary'];
  /** A text field. */
  field(): Field<string, string, never, U>;
  /** A checkbox. Unticked is `false`; `isTrue()` makes it mandatory. */
  checkbox(): Field<boolean, boolean, never, U>;
  /** Radios or a select. The options keep their type. */
  choice<const O extends Option>(options: readonly O[]): Field<O | '', O, never, U>;
  /** A checkbox group or a multi-select. Always an array. */
  choices<const O extends Option>(options: readonly O[]): Field<O[], O[], never, U>;
  /** One file. */
  file(): Field<File | null, File, never, U>;
  /** Several files. */
  files(): Field<File[], File[], never, U>;
  /** Any value that a widget sets. `null` clears it. */
  custom<T>(): Field<T | null, T, never, U>;
  /** Fields by key, with rules across them. */
  form<S extends Shape>(fields: S, options?: NoInfer<GroupOptions<S>>): Group<S>;
  /** A form inside a form. */
  group: Jane<U>['form'];
  /** A choice under `key`, and the fields of the branch that it picks. The other branches keep their text. */
  variant<const Key extends string, B extends Branches>(key: Key, branches: B): Variant<Key, BranchShapes<B>>;
  /** Any number of rows of one definition. */
  list<Item extends AnyDefinition>(item: Item): List<Item, never, U>;
}

/** What every definition from one instance shares. A policy's keys may also stand at the top. */
export interface JaneOptions extends Language, Policy {
  readonly policy?: Policy;
  /** Gets the records of every run. */
  readonly telemetry?: TelemetrySink;
}

/** A `jane` with rules of its own beside the catalog's, and with its own policy, locale and messages. */
export function createJane<U extends Use>(options: JaneOptions & { readonly use: U }): Jane<U>;
/** A `jane` with its own policy, locale and messages. */
export function createJane(options?: JaneOptions): Jane;
export function createJane(options: JaneOptions & { readonly use?: Use } = {}): Jane {
  const { locale, messages, telemetry, policy, use, ...topLevel } = options;
  assertLocale(locale);
  const given = checkedPolicy({ ...topLevel, ...policy });
  const scope: Scope = {
    ...given,
    sink: telemetry,
    analysis: { ...given.analysis, ...(telemetry && { telemetry: true }) },
  };
  const engine: Engine = { language: { locale, messages }, policy: scope, resolve, shortcuts };
  const Class = use ? withRules(JaneBuilder, use) : JaneBuilder;
  const build = (start: Start): Builder => new Class(startSpec(engine, start));

  const value = (bound: unknown): Builder => build({ kind: 'value', bound: { value: bound } });

  function form(fields: Shape, options?: GroupOptions<Shape>): Builder {
    checkedPolicy(options?.policy);
    return build(groupStart(fields, options));
  }

  function boundary(values: Shape, options: BoundaryOptions<Shape> = {}): Promise<JaneResult> {
    checkedPolicy(options.policy);
    const start = groupStart(values, options, true);
    const input = Object.fromEntries(start.fields!.map(([key, field]) => [key, field.bound?.value]));
    return build({ ...start, name: options.name, bound: { value: input } }).run(undefined, options);
  }

  return Object.assign(
    (bound: unknown) => value(bound),
    startsOf(Class, engine, { list, variant, file, files, ...use }),
    {
      value,
      boundary,
      strictBoundary: (values: Shape, options?: BoundaryOptions<Shape>) =>
        boundary(values, { ...options, policy: { ...options?.policy, accept: 'strict' } }),
      form,
      group: form,
    },
  ) as unknown as Jane;
}

/** Starts every kind of definition, with the default policy and English messages. */
export const jane: Jane = createJane();
