import { factory } from '../../core/contracts/factory.js';
import { counted } from '../../core/messages/format.js';
import { validator, type Validator } from '../../core/contracts/validator.js';
import { countGraphemes } from '../../text/graphemes.js';
import { needCount } from './arguments.js';
import { strings, stringsOwnCode } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.is.empty': NoParams;
    'string.too.short': { min: number };
    'string.too.long': { max: number };
    'string.has.invalid-length': { length: number };
  }
}

/** At least one character; whitespace counts. */
export const nonEmpty = validator({
  type: stringsOwnCode,
  passes: (text) => text !== '',
  code: 'string.is.empty',
  text: 'Enter at least one character.',
});

/** At least `min` characters, as a person counts them: an emoji or an accented letter is one. */
export const minLength = factory((min: number, userMessage?: string): Validator<string> =>
  validator({
    type: strings,
    passes: (text) => text.length >= min && countGraphemes(text, min) === min,
    code: 'string.too.short',
    params: { min: needCount('minLength', min) },
    text: (format) => `Use at least ${counted(format, min, 'character')}.`,
    userMessage,
  }),
);

/** At most `max` characters, as a person counts them. */
export const maxLength = factory((max: number, userMessage?: string): Validator<string> =>
  validator({
    type: strings,
    passes: (text) => text.length <= max || countGraphemes(text, max + 1) <= max,
    code: 'string.too.long',
    params: { max: needCount('maxLength', max, Infinity) },
    text: (format) => `Use at most ${counted(format, max, 'character')}.`,
    userMessage,
  }),
);

/** Exactly `length` characters, as a person counts them. */
export const charsEqual = factory((length: number, userMessage?: string): Validator<string> =>
  validator({
    type: strings,
    passes: (text) => countGraphemes(text, length + 1) === length,
    code: 'string.has.invalid-length',
    params: { length: needCount('charsEqual', length) },
    text: (format) => `Use exactly ${counted(format, length, 'character')}.`,
    userMessage,
  }),
);
