import type { Format } from './format.js';

/** The parameters of a message that has none. */
export type NoParams = Record<never, never>;

/** What a value was expected to be. */
export type Expected =
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'duration'
  | 'url'
  | 'json'
  | 'array'
  | 'object'
  | 'file'
  | 'value';

/** Why a parser refused text, as keys. Each parser's file adds its own. */
export interface ParseReasons {
  /** The text is nothing like the expected type. */
  unreadable: true;
}

/**
 * What more is known about a refusal, as keys. Each parser's file adds its own. Unlike the reasons these
 * may grow, so a message for the `reason` must be able to stand in for any of them.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface ParseHints {}

/**
 * Every event code that has a message, with the parameters that the message gets.
 * Each rule's file adds its own codes, so a pack that misses one stops compiling.
 */
export interface MessageParams {
  /** `fieldKind` is the kind of field, unless it is one that people type in. */
  'value.is.required': { fieldKind?: 'checkbox' | 'choice' | 'choices' | 'file' | 'files' | 'list' };
  'value.is.too-large': { limit: 'characters' | 'depth' | 'items' | 'rows'; max: number };
  'value.not.valid': NoParams;
  'value.not.option': NoParams;
  'type.not.valid': { expected: Expected };
  'fail.to.parse': {
    expected: Expected;
    reason: keyof ParseReasons;
    example?: string;
    hint?: keyof ParseHints;
  };
  'rule.did.throw': NoParams;
  'policy.needs.review': NoParams;
  /** From `uniqueBy`, on the row that repeats an earlier one. */
  'array.item.repeated': NoParams;
  'submit.did.fail': NoParams;
  /** Names a field that is not on screen, in the form's own message. */
  'field.needs.attention': { message: string };
}

export type MessageCode = keyof MessageParams;

/** Text, or a function of the event's parameters and the field's label. */
export type Message<Params = Readonly<Record<string, unknown>>> =
  string | ((params: Params & { label: string }, format: Format) => string);

/**
 * The codes that a pack need not have, as keys. A code that is new since the first release is listed
 * here by its rule's file, so that an app's own pack goes on compiling. English stands in for it.
 */
export interface OptionalCodes {
  'array.item.repeated': true;
}

/** A message for every code, as our own packs have. */
export type CompletePack = { readonly [Code in MessageCode]: Message<MessageParams[Code]> };

/** A message for every code, but for the optional ones. */
export type MessagePack = Omit<CompletePack, keyof OptionalCodes> & Partial<CompletePack>;

/** Messages to use instead of the English ones, by event code. Your own codes start with `custom.`. */
export type Messages = Partial<CompletePack> & { readonly [code: `custom.${string}`]: Message };

/** How to read numbers and dates, and how to word messages. */
export interface Language {
  /** A BCP 47 tag. Default `en`, never the machine's. */
  readonly locale?: string | undefined;
  readonly messages?: Messages | undefined;
}

/** `inner` wins, message by message. */
export function mergeLanguages(outer: Language, inner: Language): Language {
  return {
    locale: inner.locale ?? outer.locale,
    messages:
      outer.messages && inner.messages
        ? { ...outer.messages, ...inner.messages }
        : (inner.messages ?? outer.messages),
  };
}

/** `firstName` and `first_name` become "First name". */
export function humanize(key: string): string {
  const words = key
    .replace(/(?<=[\p{Ll}\d])\p{Lu}(\p{Ll})?/gu, (start, lower) => ` ${lower ? start.toLowerCase() : start}`)
    .replace(/[\s_-]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
