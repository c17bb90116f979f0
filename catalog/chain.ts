import { jane, type AnyDefinition, type BoundaryRule, type Field, type Group } from 'jane-forms';
import * as phone from 'jane-forms/phone';
import * as rules from 'jane-forms/rules';
import type { Entry, Example, Source } from './entry.js';
import { readArguments, readCalls } from './notation/read.js';

type Untyped = (...args: readonly unknown[]) => unknown;

/** Every rule that the package exports, by name. */
export const allRules = { ...rules, ...phone };

/** The export that an entry describes. */
export const ruleOf = <Rule>({ name }: Entry): Rule => allRules[name as keyof typeof allRules] as Rule;

/** Whether the export takes arguments and returns the rule, where others are the rule itself. */
export const isFactory = ({ stage, parameters }: Entry): boolean =>
  stage !== 'parse' && parameters.some(({ name }) => name !== 'options?');

/** The arguments of an example, one for each parameter. */
export const argumentsOf = (entry: Entry, example?: Example): Source[] =>
  entry.parameters.map(({ sample }, index) => example?.args?.[index] ?? sample);

/** Arguments as they stand in a call. Blank ones at the end are left out. */
export function joinArguments(args: readonly Source[]): Source {
  const given = args.slice(0, args.findLastIndex((source) => source.trim()) + 1);
  return given.map((source) => source.trim() || 'undefined').join(', ');
}

/** The call that adds a rule to a pipeline. Empty for the rules that a mode brings by itself. */
export function callOf({ name, stage, parserName, isRequested }: Entry, args: Source): Source {
  if (stage === 'parse') return `.parse(${joinArguments([parserName ? `'${parserName}'` : name, args])})`;
  return stage === 'validate' || isRequested ? `.${name}(${args})` : '';
}

/** Makes the calls of `chain` on a real builder, so that the code shown is the code that runs. */
export function extend<Builder extends AnyDefinition>(start: Builder, chain: Source): Builder {
  return readCalls(chain).reduce(
    (builder, { method, args }) => (builder[method as keyof Builder] as Untyped)(...args) as Builder,
    start,
  );
}

export type SampleForm = Group<Record<string, Field>>;

/** A boundary rule's sample form. Without `args`, it has no rule. */
export function formOf(entry: Entry, args?: Source): SampleForm {
  const fields = Object.entries(entry.fields ?? {}).map(
    ([key, chain]) => [key, extend(jane.field(), chain)] as const,
  );
  const made = args === undefined ? [] : [ruleOf<Untyped>(entry)(...readArguments(args)) as BoundaryRule];
  return jane.form(Object.fromEntries(fields), { rules: made });
}
