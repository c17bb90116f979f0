import {
  type EventKind,
  type JaneEvent,
  type Metadata,
  type Phase,
  type RuleEvent,
} from '../results/events.js';
import { formatFor, type Format } from './format.js';
import type { Expected, Language, Message, MessageCode, MessageParams } from './messages.js';
import { extendPath, parsePath, type PathLike, type Segment } from '../results/path.js';
import { ownValue, typeOf } from '../values/values.js';

/** A rule's English message for people. It never holds the input. */
export type Text = string | ((format: Format) => string);

/**
 * What a rule found, before it has a path, a language or a policy. A rule can make its finding
 * once and return it every time; only the decide stage turns findings into events.
 */
export interface Finding {
  readonly code: string;
  readonly text: Text;
  /** Default `validate`. */
  readonly phase?: Phase;
  /** Default `error`. */
  readonly kind?: EventKind;
  /** The requirement, for messages and metadata. */
  readonly params?: Metadata;
  /** Metadata taken from the input, which a secret leaves out. */
  readonly details?: Metadata;
  /** For developers, when the English text would not do. */
  readonly message?: string;
  /** The developer's own wording, which no pack replaces. */
  readonly userMessage?: string;
  /** The value cannot be trusted to have its type, so no policy may excuse this. */
  readonly firm?: boolean;
  /** Where, inside the value that was checked. */
  readonly at?: readonly Segment[];
  /** Written by code that saw the value, so its wording may hold it. */
  readonly foreign?: boolean;
  /** Changes how its message prints things in every language, such as a limit as money. */
  readonly reformat?: (format: Format) => Format;
}

/** A finding whose code is known to the message packs, with the parameters they expect. */
export type KnownFinding<Code extends MessageCode> = Omit<Finding, 'code' | 'params'> & {
  readonly code: Code;
} & (Record<never, never> extends MessageParams[Code]
    ? { readonly params?: MessageParams[Code] }
    : { readonly params: MessageParams[Code] });

/** Checks a finding's code and parameters at compile time. */
export function finding<Code extends MessageCode>(known: KnownFinding<Code>): Finding {
  return known;
}

export const NOT_VALID = finding({ code: 'value.not.valid', text: 'Check this value and try again.' });

/** What people call the types whose names only programmers know. */
export const PLAIN_NAMES: Partial<Record<Expected, string>> = {
  string: 'text',
  boolean: 'yes or no',
  bigint: 'a whole number',
  url: 'a web address',
  array: 'a list',
  json: 'data in the requested format',
  object: 'data in the requested format',
};

export function wrongType(expected: Expected, value: unknown): Finding {
  const received = typeOf(value);
  return {
    code: 'type.not.valid',
    params: { expected, received },
    message: `Expected '${expected}' but received '${received}'.`,
    text: `Please ${expected === 'file' ? 'choose' : 'enter'} ${PLAIN_NAMES[expected] ?? `a valid ${expected}`}.`,
    firm: true,
  };
}

export function threw(cause: unknown, phase?: Phase): Finding {
  return {
    code: 'rule.did.throw',
    phase,
    kind: 'fatal',
    details: { cause },
    message: 'A rule threw.',
    text: 'This could not be checked. Please try again.',
    firm: true,
  };
}

/** Takes in the events of a custom rule. `within` gives the part of a path that lies inside the value checked. */
export function adopt(
  events: readonly RuleEvent[],
  phase: Phase,
  kind?: EventKind,
  within = (segments: readonly Segment[]): readonly Segment[] => segments,
): Finding[] {
  return events.map(({ code, path, message, userMessage, metadata, ...event }) => ({
    code,
    phase,
    kind: event.kind ?? kind,
    text: userMessage ?? NOT_VALID.text,
    message,
    details: metadata,
    at:
      path === undefined ? path : within((typeof path === 'string' ? parsePath(path) : path?.segments) ?? []),
    foreign: true,
  }));
}

export function withUserMessage(found: Finding, userMessage: string | undefined): Finding {
  return userMessage === undefined || found.kind === 'fatal' ? found : { ...found, userMessage };
}

/** The app's message for a code, if it has one that works. */
export function translate(
  code: string,
  params: Metadata,
  label: string,
  language: Language,
  reformat = (format: Format) => format,
): string | undefined {
  const message = language.messages && (ownValue(language.messages, code) as Message | undefined);
  try {
    return typeof message === 'function'
      ? message({ ...params, label }, reformat(formatFor(language.locale ?? 'en')))
      : message;
  } catch {
    // A faulty message must not hide the issue, so English stands in.
    return undefined;
  }
}

const englishTexts = new WeakMap<(format: Format) => string, string>();

function print(found: Finding, locale?: string): string {
  if (typeof found.text === 'string') return found.text;
  if (found.reformat) return found.text(found.reformat(formatFor(locale ?? 'en')));
  // Numbers and dates follow the locale, but an English sentence needs an English "or".
  if (locale) return found.text({ ...formatFor(locale), list: formatFor('en').list });
  let english = englishTexts.get(found.text);
  if (!english) englishTexts.set(found.text, (english = found.text(formatFor('en'))));
  return english;
}

export function toEvent<Path extends PathLike>(
  found: Finding,
  path: Path,
  language: Language = {},
  label = '',
): JaneEvent<Path> {
  const metadata = found.details ? { ...found.details, ...found.params } : { ...found.params };
  const english = print(found);
  return {
    phase: found.phase ?? 'validate',
    kind: found.kind ?? 'error',
    code: found.code,
    path: found.at ? extendPath(path, found.at) : path,
    message: found.message ?? english,
    userMessage:
      found.userMessage ??
      translate(found.code, metadata, label, language, found.reformat) ??
      (language.locale ? print(found, language.locale) : english),
    metadata,
  };
}
