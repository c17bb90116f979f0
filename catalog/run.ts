import { jane, type JaneEvent, type Mode } from 'jane-forms';
import { translate } from '../src/core/messages/finding.js';
import type { Language } from '../src/core/messages/messages.js';
import type { Normalizer } from '../src/core/contracts/normalizer.js';
import type { Parser } from '../src/core/contracts/parser.js';
import type { PathLike } from '../src/core/results/path.js';
import type { Scan } from '../src/rules/scan/scan.js';
import { argumentsOf, callOf, extend, formOf, isFactory, joinArguments, ruleOf } from './chain.js';
import type { Entry, Example, Source, Stage } from './entry.js';
import { readArguments, readValue } from './notation/read.js';

export type { Language };
export type AnyEvent = JaneEvent<PathLike>;

/** What one rule made of one value. */
export interface Verdict {
  readonly events: readonly AnyEvent[];
  /** There when a normalizer changed the value, or a parser read it. */
  readonly step?: { readonly nextValue: unknown };
}

type Runner = (entry: Entry, value: unknown, args: Source, language: Language) => Verdict;

/** A plain function answers in English; a pipeline would look its codes up in the pack like this. */
const worded = (events: readonly AnyEvent[], language: Language): AnyEvent[] =>
  events.map((event) => ({
    ...event,
    userMessage: translate(event.code, event.metadata, '', language) ?? event.userMessage,
  }));

/** Strict mode without its scan leaves the value as it is, so the rule is all that runs. */
const runAlone: Runner = (entry, value, args, language) => ({
  events:
    extend(jane.value(value).strict().scan(false), callOf(entry, args)).check(undefined, language).issues ??
    [],
});

const RUNNERS: Record<Stage, Runner> = {
  scan: (entry, value, _args, language) => ({ events: worded(ruleOf<Scan>(entry)(value), language) }),
  normalize(entry, value, args, language) {
    const rule = isFactory(entry)
      ? ruleOf<(...args: unknown[]) => Normalizer>(entry)(...readArguments(args))
      : ruleOf<Normalizer>(entry);
    const [step] = rule(value, 'lax');
    return { step, events: worded(step?.events ?? [], language) };
  },
  parse(entry, value, args, language) {
    // Only a pipeline says why text was refused.
    const refusal = runAlone(entry, value, args, language);
    if (refusal.events.length) return refusal;
    const [options] = readArguments(args);
    const [step] = ruleOf<Parser>(entry)(value, '$', { locale: language.locale, ...(options as object) });
    return { step, events: worded(step?.events ?? [], language) };
  },
  validate: runAlone,
  boundary: (entry, value, args, language) => ({
    events: formOf(entry, args).check(value, language).issues ?? [],
  }),
};

/** Runs the real rule, alone. Throws what the rule throws for a mistake in `args`. */
export function runRule(entry: Entry, value: unknown, args: Source, language: Language = {}): Verdict {
  return RUNNERS[entry.stage](entry, value, args, language);
}

export function runExample(entry: Entry, example: Example, language?: Language): Verdict {
  return runRule(entry, readValue(example.value), joinArguments(argumentsOf(entry, example)), language);
}

/** Checks a value in a whole pipeline that has the rule, with whatever else `mode` brings. */
export function runInMode(entry: Entry, value: unknown, args: Source, mode: Mode, language?: Language) {
  return extend(jane.value(value)[mode](), callOf(entry, args)).run(undefined, language);
}

/** Each of an entry's codes, with the messages that its examples get for it. */
export function messagesOf(entry: Entry, language?: Language): { code: string; messages: string[] }[] {
  const events = entry.examples.flatMap((example) => runExample(entry, example, language).events);
  return entry.codes.map((code) => ({
    code,
    messages: [...new Set(events.flatMap((event) => (event.code === code && event.userMessage) || []))],
  }));
}
