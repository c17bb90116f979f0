import type { StandardSchemaV1 } from '@standard-schema/spec';
import { refinement, ruleCheck, schemaCheck } from './checks.js';
import type { AsyncRefineOptions, RunOptions } from './definition.js';
import { NONE } from '../results/events.js';
import { assertLocale } from '../messages/locale.js';
import { mergeLanguages } from '../messages/messages.js';
import { normalizeStep } from './normalize-step.js';
import type { NormalizationRule } from '../contracts/normalizer.js';
import { startRun, type Outcome, type Run } from '../runner/outcome.js';
import { parseStage } from './parse-stage.js';
import type { ParseOptions, ParseRule } from '../contracts/parser.js';
import { compile } from './compile.js';
import type { Plan } from './plan.js';
import { toCheckResult, toResult } from '../results/record.js';
import type { CheckResult, JaneResult } from '../results/result.js';
import { checkReader, condition } from './readers.js';
import type { Check, Engine, Spec } from './spec.js';
import { toStandardResult } from '../results/standard-schema.js';
import type { Start } from './starts.js';
import { checkValue } from '../runner/structure.js';

export const startSpec = (engine: Engine, start: Start): Spec => ({
  engine,
  normalizers: NONE,
  parsers: NONE,
  checks: NONE,
  policies: NONE,
  readers: NONE,
  ...start,
});

/** Splits off a last argument that is the developer's message. */
const splitMessage = (args: readonly unknown[]): [rest: readonly unknown[], message?: string] =>
  typeof args.at(-1) === 'string' ? [args.slice(0, -1), args.at(-1) as string] : [args];

const settled = (outcome: Outcome, signal?: AbortSignal): Promise<Outcome> =>
  outcome.settle!(signal ?? new AbortController().signal);

/** Every definition at run time. The types in `definition.ts` say which methods fit which kind. */
export class Builder {
  readonly '~spec': Spec;
  #plan: Plan | undefined;

  constructor(spec: Spec) {
    this['~spec'] = spec;
    Object.assign(this, spec.members);
  }

  /** Resolved on first use, and only once. */
  get '~plan'(): Plan {
    return (this.#plan ??= compile(this['~spec']));
  }

  with(change: Partial<Spec>): this {
    return new (this.constructor as new (spec: Spec) => this)({ ...this['~spec'], ...change });
  }

  #withCheck(check: Check): this {
    return this.with({ checks: [...this['~spec'].checks, check] });
  }

  label(label: string): this {
    return this.with({ label });
  }

  named(name: string): this {
    return this.with({ name });
  }

  required(requiredMessage?: string): this {
    return this.with({ presence: 'required', requiredMessage, fallback: undefined });
  }

  optional(): this {
    return this.with({ presence: 'optional', fallback: undefined });
  }

  nullable(): this {
    return this.default(null);
  }

  default(value: unknown): this {
    const { kind } = this['~spec'];
    if (kind === 'checkbox' || kind === 'list')
      throw new TypeError(`A ${kind} is never blank. To fill it in at the start, use defaultValues.`);
    return this.with({ presence: 'optional', fallback: { value } });
  }

  secret(): this {
    return this.with({ secret: true });
  }

  userMessage(userMessage: string): this {
    return this.with({ userMessage });
  }

  when(key: string, wanted: unknown): this {
    const { readers } = this['~spec'];
    const conditions = readers.filter((reader) => reader.condition);
    return this.with({
      readers: [...conditions, condition(key, wanted), ...readers.slice(conditions.length)],
    });
  }

  /** A choice has its own `offers`, which hides this one. */
  offers(): never {
    throw new TypeError('offers() is for a choice or choices. Start with one of those.');
  }

  normalize(rule: NormalizationRule): this {
    return this.with({ normalizers: [...this['~spec'].normalizers, normalizeStep(rule)] });
  }

  parse(rule: unknown, ...args: unknown[]): this {
    const { parsers, checks, fallback } = this['~spec'];
    if (fallback && fallback.value !== null)
      throw new TypeError('A default is not parsed. Put default() after parse().');
    const [[options], message] = splitMessage(args);
    return this.with({
      parsers: [...parsers, parseStage(rule as ParseRule, options as ParseOptions | undefined, message)],
      // The types promised text to the rules so far.
      checks: checks.map((check) =>
        !parsers.length && (check.type?.name ?? 'string') === 'string' ? { ...check, onText: true } : check,
      ),
    });
  }

  validate(rule: unknown, ...args: unknown[]): this {
    const check = ruleCheck(rule as Parameters<typeof ruleCheck>[0], ...splitMessage(args));
    if (!check.type) return this.#withCheck(check);
    const { parsers } = this['~spec'];
    const last = parsers.at(-1);
    const whole = check.type.isWhole && last?.forWholeNumbers?.();
    const builder = whole ? this.with({ parsers: [...parsers.slice(0, -1), whole] }) : this;
    return builder.#withCheck(last?.adapt?.(check) ?? check);
  }

  refine(predicate: (value: unknown) => unknown, message?: string): this {
    return this.#withCheck(refinement(predicate, message));
  }

  refineAsync(
    predicate: Parameters<typeof refinement>[0],
    options: (AsyncRefineOptions & { reads?: readonly string[] }) | string = {},
  ): this {
    const { message, debounceMs = 0, reads } = typeof options === 'string' ? { message: options } : options;
    const check = refinement(predicate, message, debounceMs);
    if (!reads) return this.#withCheck(check);
    const readers = [...this['~spec'].readers, checkReader(reads)];
    return this.with({ readers }).#withCheck({ ...check, reads, values: {} });
  }

  schema(schema: StandardSchemaV1, message?: string): this {
    return this.#withCheck(schemaCheck(schema, message));
  }

  #start(options: RunOptions | undefined, record: boolean): Run {
    const { language } = this['~spec'].engine;
    if (!options) return startRun(language, record);
    assertLocale(options.locale);
    return startRun(mergeLanguages(language, options), record);
  }

  #walk(given: unknown, run: Run): Outcome {
    const plan = this['~plan'];
    return checkValue(plan, given === undefined ? plan.spec.bound?.value : given, run, NONE);
  }

  check(input?: unknown, options?: RunOptions): CheckResult<unknown> {
    const run = this.#start(options, false);
    const result = this['~spec'].engine.shortcuts?.resultOf(this['~plan'], input, run);
    if (result) return result;
    const outcome = this.#walk(input, run);
    if (outcome.settle) throw new Error('check() met an async rule. Use await run() instead.');
    return toCheckResult(outcome, run);
  }

  async run(input?: unknown, options?: RunOptions): Promise<JaneResult> {
    const started = Date.now();
    const run = this.#start(options, true);
    const outcome = this.#walk(input, run);
    return toResult(outcome.settle ? await settled(outcome, options?.signal) : outcome, run, started);
  }

  get '~standard'(): StandardSchemaV1.Props {
    return {
      version: 1,
      vendor: 'jane-forms',
      validate: (input, options) => {
        const run = this.#start(options?.libraryOptions, false);
        const outcome = this.#walk(input, run);
        return outcome.settle
          ? settled(outcome).then((late) => toStandardResult(late, run))
          : toStandardResult(outcome, run);
      },
    };
  }
}
