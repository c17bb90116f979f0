import { parser, type Parser } from '../../core/contracts/parser.js';
import { fold } from './fold.js';
import { unreadable } from './refusals.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.now.boolean': NoParams;
  }
}

/** Reads `true`, `yes`, `y`, `on` and `1`, or `false`, `no`, `n`, `off` and `0`, in any case. */
export const parseBooleanString: Parser<boolean> = parser<boolean>({
  expected: 'boolean',
  code: 'string.now.boolean',
  holds: (value) => typeof value === 'boolean',
  read(text) {
    // Folding a long text is slow, and could not make one of these words.
    const match = text.length < 1000 && /^(?:(true|yes|y|on|1)|false|no|n|off|0)$/.exec(fold(text));
    return match ? !!match[1] : unreadable('yes or no');
  },
  write: (value) => (typeof value === 'boolean' ? `${value}` : undefined),
});
