import { factory } from '../../core/contracts/factory.js';
import { validator, validatorFrom, type Validator } from '../../core/contracts/validator.js';
import { tagOf } from '../../core/values/values.js';
import { need, needString, needStrings } from './arguments.js';
import { comparing } from './comparing.js';
import { strings, stringsOwnCode } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.is.not-match': { pattern: string };
    'string.must.start-with': { prefix: string };
    'string.must.end-with': { suffix: string };
    'string.not.allowed': { allowed: readonly string[] };
    'string.is.disallowed': NoParams;
  }
}

const MOST_LISTED = 10;

/** Any string. */
export const string = validatorFrom<unknown>({ type: strings, test: () => undefined });

/** Text in which `pattern` finds a match. Pass a message: the default cannot describe the pattern. */
export const matches = factory((pattern: RegExp, userMessage?: string): Validator<string> => {
  need(tagOf(pattern) === 'RegExp', 'matches', 'a RegExp, such as /^[a-z]+$/');
  const { source, flags } = pattern;
  // A pattern that names a combining accent by its number is about the spelling itself.
  const seesSpelling = /\\u\{?0?3[0-6]/.test(source);
  return comparing((spell) => {
    // With the g or y flag a pattern remembers where it stopped, so use a copy and rewind it.
    const own = new RegExp(source.replace(/\p{L}\p{M}(?!-)\p{M}*/gu, spell), flags);
    return validator({
      type: stringsOwnCode,
      passes(text) {
        own.lastIndex = 0;
        return own.test(seesSpelling ? text : spell(text));
      },
      code: 'string.is.not-match',
      params: { pattern: source },
      text: 'Use the requested format.',
      userMessage,
    });
  });
});

/** Text that starts with `prefix`, in the same case. */
export const startsWith = factory((prefix: string, userMessage?: string): Validator<string> =>
  comparing((spell) =>
    validator({
      type: stringsOwnCode,
      passes: (text) => spell(text).startsWith(spell(prefix)),
      code: 'string.must.start-with',
      params: { prefix: needString('startsWith', prefix) },
      text: `Start with "${prefix}".`,
      userMessage,
    }),
  ),
);

/** Text that ends with `suffix`, in the same case. */
export const endsWith = factory((suffix: string, userMessage?: string): Validator<string> =>
  comparing((spell) =>
    validator({
      type: stringsOwnCode,
      passes: (text) => spell(text).endsWith(spell(suffix)),
      code: 'string.must.end-with',
      params: { suffix: needString('endsWith', suffix) },
      text: `End with "${suffix}".`,
      userMessage,
    }),
  ),
);

/** One of `values`, in the same case. The message lists them when there are ten or fewer. */
export const oneOf = factory((values: readonly string[], userMessage?: string): Validator<string> => {
  const allowed = needStrings('oneOf', values);
  return comparing((spell) => {
    const known = new Set(allowed.map(spell));
    return validator({
      type: strings,
      passes: (text) => known.has(text) || known.has(spell(text)),
      code: 'string.not.allowed',
      params: { allowed },
      text: (format) =>
        allowed.length && allowed.length <= MOST_LISTED
          ? `Enter ${format.list(
              allowed.map((value) => `"${value}"`),
              'or',
            )}.`
          : 'Enter one of the allowed values.',
      userMessage,
    });
  });
});

/** None of `values`. The issue leaves the list out, since the input is in it. */
export const notOneOf = factory((values: readonly string[], userMessage?: string): Validator<string> => {
  return comparing((spell) => {
    const disallowed = new Set(needStrings('notOneOf', values).map(spell));
    return validator({
      type: strings,
      passes: (text) => !disallowed.has(spell(text)),
      code: 'string.is.disallowed',
      text: 'This is not allowed. Enter something else.',
      userMessage,
    });
  });
});
