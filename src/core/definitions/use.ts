import { isFactory } from '../contracts/factory.js';
import { normalizerLogic, type NormalizationRule } from '../contracts/normalizer.js';
import { parserLogic } from '../contracts/parser.js';
import { ownValue } from '../values/values.js';
import { Builder, startSpec } from './builder.js';
import { groupStart } from './group.js';
import type { Engine, Option } from './spec.js';
import { checkboxStart, choicesStart, choiceStart, customStart, textStart, type Start } from './starts.js';

// What `createJane` makes of `use`, in the full entry and in mini alike.

type Rule = (...args: unknown[]) => unknown;

/** Makes the start of one kind of definition from the arguments of, say, `list`. */
export type Starter = (engine: Engine, ...args: never[]) => Start;

/** A builder's class, with the parsers that its `parse` knows by name. */
export type BuilderClass = typeof Builder & { readonly byName?: Readonly<Record<string, unknown>> };

const starterOf = (rule: object): Starter | undefined => (rule as { '~start'?: Starter })['~start'];

function applyRule(builder: Builder, rule: Rule, args: unknown[]): Builder {
  if (isFactory(rule)) return applyRule(builder, rule(...args) as Rule, []);
  if (normalizerLogic(rule)) return builder.normalize(rule as NormalizationRule);
  // The app's own validator may take text after its value and path, which is then no message.
  const isMessageMissing = !('~validator' in rule) && args.length <= rule.length - 2;
  return builder.validate(rule, ...args, ...(isMessageMissing ? [undefined] : []));
}

/** A builder that also has a method for each validator and normalizer in `use`, and knows its parsers by name. */
export function withRules(Base: BuilderClass, use: object): BuilderClass {
  const parsers = { ...Base.byName };
  class WithRules extends Base {
    static override readonly byName = parsers;

    override parse(nameOrRule: unknown, ...args: unknown[]): this {
      const rule = typeof nameOrRule === 'string' ? ownValue(parsers, nameOrRule) : nameOrRule;
      if (rule) return super.parse(rule, ...args);
      const known = Object.keys(parsers).join(', ');
      throw new Error(
        `Unknown parser "${nameOrRule}". ${known && `Use one of: ${known}. `}Name others in createJane({ use }).`,
      );
    }
  }

  for (const [name, rule] of Object.entries(use)) {
    if (typeof rule !== 'function')
      throw new TypeError(`use.${name} is no rule. Import one from jane-forms/rules.`);
    if (parserLogic(rule)) parsers[name] = rule;
    else if (!starterOf(rule)) {
      if (name in Builder.prototype)
        throw new Error(`Every field has ${name}() already. Give use.${name} another name.`);
      Object.defineProperty(WithRules.prototype, name, {
        value(this: Builder, ...args: unknown[]) {
          return applyRule(this, rule, args);
        },
      });
    }
  }
  return WithRules;
}

/** The functions that start a definition: those that every `jane` has, and those in `use`. */
export function startsOf(
  Class: BuilderClass,
  engine: Engine,
  use: object,
): Record<string, (...args: never[]) => Builder> {
  const form: Starter = (_, fields: object, options?: object) => groupStart(fields, options);
  const starters: Record<string, Starter> = {
    field: textStart,
    checkbox: checkboxStart,
    choice: (_, options: readonly Option[]) => choiceStart(options),
    choices: (_, options: readonly Option[]) => choicesStart(options),
    custom: customStart,
    form,
    group: form,
  };
  for (const [name, rule] of Object.entries(use)) if (starterOf(rule)) starters[name] = starterOf(rule)!;
  return Object.fromEntries(
    Object.entries(starters).map(([name, start]) => [
      name,
      (...args: never[]) => new Class(startSpec(engine, start(engine, ...args))),
    ]),
  );
}
