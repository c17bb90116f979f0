import { Builder } from '../core/definitions/builder.js';
import type { AnyDefinition } from '../core/definitions/definition.js';
import type { NoUse, Use } from '../core/definitions/signatures.js';
import type { Option } from '../core/definitions/spec.js';
import { startsOf, withRules } from '../core/definitions/use.js';
import { assertLocale } from '../core/messages/locale.js';
import type { Language } from '../core/messages/messages.js';
import { limitsOf, type Limits } from '../core/policy/limits.js';
import type { form, variant } from './builders.js';
import type { UsedField, UsedList } from './definitions.js';
import { engine } from './engine.js';

/** What every definition from one instance shares. */
export interface MiniJaneOptions<U extends Use = NoUse> extends Language {
  /**
   * Validators and normalizers, each of which becomes a method; parsers, by the name that `parse`
   * takes; and `list`, `variant`, `file` and `files`. Nothing else is bundled.
   */
  readonly use?: U;
  readonly limits?: Partial<Limits>;
}

interface Starts<U> {
  /** A text field. */
  field(): UsedField<string, string, never, U>;
  /** A checkbox. Unticked is `false`. */
  checkbox(): UsedField<boolean, boolean, never, U>;
  /** Radios or a select. The options keep their type. */
  choice<const O extends Option>(options: readonly O[]): UsedField<O | '', O, never, U>;
  /** A checkbox group or a multi-select. Always an array. */
  choices<const O extends Option>(options: readonly O[]): UsedField<O[], O[], never, U>;
  /** Any value that a widget sets. `null` clears it. */
  custom<T>(): UsedField<T | null, T, never, U>;
  /** Fields by key, with rules across them. */
  readonly form: typeof form;
  /** A form inside a form. */
  readonly group: typeof form;
}

interface UsedStarts<U> {
  file: () => UsedField<File | null, File, never, U>;
  files: () => UsedField<File[], File[], never, U>;
  list: <Item extends AnyDefinition>(item: Item) => UsedList<Item, never, U>;
  variant: typeof variant;
}

type KindOf<Rule> = Rule extends { readonly '~start': infer Kind extends keyof UsedStarts<NoUse> }
  ? Kind
  : never;

/** Starts definitions that have the rules in `U` as methods. */
export type MiniJane<U = NoUse> = Starts<U> & {
  readonly [Name in keyof U as [KindOf<U[Name]>] extends [never] ? never : Name]: UsedStarts<U>[KindOf<
    U[Name]
  >];
};

/** A `jane` with the fluent syntax and only the rules that `use` names. */
export function createJane<U extends Use = NoUse>(options: MiniJaneOptions<U> = {}): MiniJane<U> {
  const { use = {}, locale, messages, limits } = options;
  assertLocale(locale);
  const policy = { limits: limitsOf([{ limits }]) };
  const own = { ...engine, language: { locale, messages }, policy };
  return startsOf(withRules(Builder, use), own, use) as unknown as MiniJane<U>;
}
