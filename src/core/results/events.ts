import type { FieldPath, PathLike } from './path.js';

/** The stage that an event comes from. */
export type Phase = 'scan' | 'normalize' | 'parse' | 'validate' | 'decide';

/** How serious an event is. Errors and fatals are issues. */
export type EventKind = 'info' | 'warn' | 'error' | 'fatal';

export type Metadata = Readonly<Record<string, unknown>>;

/** Something that a stage noticed or did. */
export interface JaneEvent<Path extends PathLike = FieldPath> {
  readonly phase: Phase;
  readonly kind: EventKind;
  readonly code: string;
  readonly path: Path;
  /** For developers and logs; always English. */
  readonly message: string;
  /** For the person filling in the form. */
  readonly userMessage: string | undefined;
  readonly metadata: Metadata;
}

/** An event that stops a value from being accepted. It always has a `userMessage`. */
export interface JaneIssue extends JaneEvent {
  readonly userMessage: string;
}

/** What a custom rule returns. Everything but the code has a default. */
export interface RuleEvent extends Partial<JaneEvent<PathLike>> {
  readonly code: string;
}

/**
 * Shared by everything that has nothing to report, so that passing allocates nothing. It is not
 * frozen, because one frozen array makes every loop that meets it several times slower in V8.
 */
export const NONE: readonly never[] = [];

/** The empty array to hand to an app, which could otherwise push into `NONE`. */
export const EMPTY: readonly never[] = Object.freeze([]);

export const isMoreThanNotice = ({ kind }: JaneEvent): boolean => kind !== 'info';

export function isIssue(event: JaneEvent): event is JaneIssue {
  return event.kind === 'error' || event.kind === 'fatal';
}
