import type { JaneEvent, RuleEvent } from '../results/events.js';
import { PLAIN_NAMES, toEvent, type Finding } from '../messages/finding.js';
import type { Limits } from '../policy/limits.js';
import { assertLocale, HTML_SPELLING } from '../messages/locale.js';
import type { Expected, MessageCode } from '../messages/messages.js';
import type { FieldPath, PathLike } from '../results/path.js';
import { failParse, withArticle } from '../definitions/parse-stage.js';
import type { BuiltInCheck, ParseStage } from '../definitions/spec.js';
import { report, wantsNotices } from '../runner/outcome.js';
import { meaningIn, refuseSize } from '../runner/pipeline.js';
import { isSame } from '../values/same.js';
import { isRefusal, Refusal } from './refusal.js';
import type { Hints } from './validator.js';

/** Every parser takes a locale, which wins over the form's. */
export interface ParseOptions {
  readonly locale?: string;
}

/** A value that a parser read. */
export interface ParseStep<T = unknown, Path extends PathLike = PathLike> {
  readonly path: Path;
  readonly nextValue: T;
  readonly events: JaneEvent<Path>[];
}

export { isRefusal, Refusal };

/** A built-in parser as the pipeline runs it. `locale` is `undefined` when none was given. */
export interface ParserLogic<T, Options = ParseOptions> {
  readonly expected: Expected;
  /** What its notice calls the output, where `expected` has no word for it. */
  readonly noun?: string;
  /** The code of the notice on success. */
  readonly code: MessageCode;
  /** Whether a value that is not text is already this parser's output, and so passes through. */
  holds(value: unknown): boolean;
  read(text: string, locale: string | undefined, options: Options): T | Refusal;
  /**
   * The inverse of `read`, for a default value: text that reads back as `value`. It gets values
   * of any type, and returns `undefined` for one that should be shown as it is.
   */
  write?(value: unknown, locale: string | undefined, options: Options): string | undefined;
  /** Takes the place of `read` in a field whose validator asks for a whole number. */
  readWhole?(text: string, locale: string | undefined, options: Options): T | Refusal;
  /** For a `datetime-local` box, which takes neither a bare day nor an offset. */
  writeClockTime?(value: unknown, options: Options): string | undefined;
  /** Words a later rule's finding in this parser's terms, such as a limit as money. */
  reword?(found: Finding, options: Options): Finding;
  /** Names a limit that the text would be past once read, when reading it would take long. */
  exceeds?(text: string, limits: Limits): keyof Limits | undefined;
  /** Throws for a mistake in the options, naming the fix. */
  assertOptions?(options: Options): void;
  readonly hints?: Hints;
}

/** A built-in parser. It returns one step for text that it reads, and none for text that it refuses. */
export interface Parser<T = unknown, Options = ParseOptions> {
  <Path extends PathLike = string>(value: unknown, path?: Path, options?: Options): ParseStep<T, Path>[];
  /** Internal. */
  readonly '~parser': { readonly output?: T; readonly options?: Options };
}

/** A parser of your own. It returns no step for a value that it refuses. */
export type ParseRule<T = unknown, Options = ParseOptions> = (
  value: unknown,
  path: FieldPath,
  options: Options,
) => readonly { readonly nextValue: T; readonly events?: readonly RuleEvent[]; readonly path?: PathLike }[];

export function parsedNotice(
  { code, expected, noun = expected }: ParserLogic<unknown, never>,
  before: string,
  after: unknown,
): Finding {
  return {
    code,
    phase: 'parse',
    kind: 'info',
    details: { before, after },
    message: `String parsed into ${noun}${typeof after === 'number' ? ` ${after}` : ''}.`,
    text: `Converted text into ${PLAIN_NAMES[expected] ?? withArticle(noun)}.`,
  };
}

function stageOf(logic: ParserLogic<unknown>, options: ParseOptions, userMessage?: string): ParseStage {
  logic.assertOptions?.(options);
  const localeFor = (locale: string | undefined): string | undefined =>
    locale === HTML_SPELLING ? undefined : (options.locale ?? locale);
  const readText = (text: string, locale: string | undefined): unknown =>
    logic.read(text, localeFor(locale), options);
  const stage: ParseStage = {
    readText: logic.exceeds ? undefined : readText,
    read(outcome, run) {
      const { value } = outcome;
      const isText = typeof value === 'string';
      if (!isText && logic.holds(value)) return;
      const limit = isText && logic.exceeds?.(value, outcome.plan.settings.limits);
      if (limit) return refuseSize(outcome, limit);
      const next = readText(isText ? value : '', run.locale);
      if (isRefusal(next)) return failParse(outcome, logic.expected, next, userMessage);
      outcome.value = next;
      if (wantsNotices(outcome, run)) report(outcome, parsedNotice(logic, value as string, next));
    },
    write: (value, locale) => logic.write?.(value, localeFor(locale), options),
    writeClockTime: (value) => logic.writeClockTime?.(value, options),
    respell(plan, text, from, to) {
      const [before, after] = [from, to].map((locale) =>
        meaningIn({ ...plan, parsers: [stage] }, text, locale),
      );
      if (before!.typed)
        return isSame(before!.value, after!.value) ? undefined : stage.write!(before!.value, to);
      // A number box's 2.500 is no whole number, and must not become one in German.
      return from === HTML_SPELLING && after!.typed ? stage.write!(+text, to) : undefined;
    },
    adapt(check) {
      if (!logic.reword) return check;
      const test: BuiltInCheck['test'] = (value, checkOptions) => {
        const found = check.test(value, checkOptions);
        return found && logic.reword!(found, options);
      };
      return { ...check, test };
    },
    forWholeNumbers: () => stageOf({ ...logic, read: logic.readWhole ?? logic.read }, options, userMessage),
    hints: logic.hints,
  };
  return stage;
}

export function parser<T, Options extends ParseOptions = ParseOptions>(
  logic: ParserLogic<T, Options>,
): Parser<T, Options> {
  const parse = (value: unknown, path: PathLike = '$', options = {} as Options): ParseStep[] => {
    assertLocale(options.locale);
    logic.assertOptions?.(options);
    try {
      if (typeof value !== 'string')
        return logic.holds(value) ? [{ path, nextValue: value, events: [] }] : [];
      const nextValue = logic.read(value, options.locale, options);
      if (isRefusal(nextValue)) return [];
      return [{ path, nextValue, events: [toEvent(parsedNotice(logic, value, nextValue), path)] }];
    } catch {
      // A value that cannot be read is refused like any other.
      return [];
    }
  };
  return Object.assign(parse, {
    '~parser': logic,
    '~stage': (options: ParseOptions, userMessage?: string) =>
      stageOf(logic as ParserLogic<unknown>, options, userMessage),
  }) as unknown as Parser<T, Options>;
}

export function parserLogic(rule: object): ParserLogic<unknown> | undefined {
  return (rule as { '~parser'?: ParserLogic<unknown> })['~parser'];
}
