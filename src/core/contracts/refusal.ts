import type { Text } from '../messages/finding.js';
import type { ParseHints, ParseReasons } from '../messages/messages.js';

const REFUSAL = Symbol.for('jane.refusal');

/** Unlike `instanceof`, this also knows the refusal of a parser from another installed copy of this package. */
export const isRefusal = (value: unknown): value is Refusal =>
  typeof value === 'object' && (value as Refusal | null)?.brand === REFUSAL;

/** What `read` returns for text that it will not guess at. */
export class Refusal {
  readonly brand: symbol = REFUSAL;

  constructor(
    readonly reason: keyof ParseReasons,
    readonly text: Text,
    /** A spelling that works in the locale. Never made from the input. */
    readonly example?: string,
    readonly hint?: keyof ParseHints,
  ) {}
}
