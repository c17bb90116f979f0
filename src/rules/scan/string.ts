import { trimSpace } from '../../core/values/whitespace.js';
import { scan } from './scan.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.is.long': { max: number };
    'string.has.unsafe-unicode': NoParams;
    'string.has.whitespace-edges': NoParams;
  }
}

const MAX_LENGTH = 10_000;

/** Warns about text of more than 10,000 UTF-16 code units. */
export const stringIsLong = scan({
  type: 'string',
  code: 'string.is.long',
  params: { max: MAX_LENGTH },
  text: (format) => `This text is very long. Use at most ${format.number(MAX_LENGTH)} characters.`,
  detect: ({ length }) => length > MAX_LENGTH && { length },
});

/** Warns about bidirectional control characters, which can make text look like other text. */
export const stringHasUnsafeUnicode = scan({
  type: 'string',
  code: 'string.has.unsafe-unicode',
  text: 'This text has hidden characters that change its direction. Type it again without pasting.',
  detect: (value) => /\p{Bidi_Control}/u.test(value) && {},
});

/** Warns about text that `trim` would change. */
export const stringHasWhitespaceEdges = scan({
  type: 'string',
  code: 'string.has.whitespace-edges',
  text: 'Remove the spaces from the start and end.',
  detect: (raw) => trimSpace(raw) !== raw && { raw },
});
