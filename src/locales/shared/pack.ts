import type { Expected, MessageParams, ParseHints, ParseReasons } from '../../core/messages/messages.js';

export type { Format } from '../../core/messages/format.js';
export type { CompletePack } from '../../core/messages/messages.js';

// Keeps the rules' codes in a pack's built declaration.
export type {} from '../../rules/codes.js';

/** What to ask for, for each type that a value can be expected to have. */
export type ByExpected = Readonly<Record<Expected, string>>;

/** What to ask for, for each particular reason that a parser can give. */
export type ByReason = Readonly<Record<Exclude<keyof ParseReasons, 'unreadable'>, string>>;

/** What to ask for instead, when the parser knows more than the reason. */
export type ByHint = Readonly<Record<keyof ParseHints, string>>;

/** What to ask for, for each kind of required field that people do not type in. */
export type ByFieldKind = Readonly<
  Record<NonNullable<MessageParams['value.is.required']['fieldKind']>, string>
>;

/** The plural forms of a noun, with `#` for the number. */
export type Noun = Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>;

/** What each size limit counts. */
export type ByLimit = Readonly<Record<MessageParams['value.is.too-large']['limit'], Noun>>;
