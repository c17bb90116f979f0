import { parser, type Parser } from '../../core/parser.js';
import { isPlainObject } from '../../core/values.js';
import { trimSpace } from '../../core/whitespace.js';
import { unreadable } from './refusals.js';

declare module '../../core/messages.js' {
  interface MessageParams {
    'string.now.json': NoParams;
    'string.now.object': NoParams;
    'string.now.array': NoParams;
  }
}

function jsonParser<T>(
  expected: 'json' | 'object' | 'array',
  opening: RegExp,
  holds: (value: unknown) => boolean,
): Parser<T> {
  const refusal = unreadable(expected === 'json' ? 'valid JSON' : `a valid JSON ${expected}`);
  return parser<T>({
    expected,
    code: `string.now.${expected}`,
    holds,
    read(text) {
      // A byte-order mark counts as space.
      const json = trimSpace(text);
      try {
        return opening.test(json) ? (JSON.parse(json) as T) : refusal;
      } catch {
        return refusal;
      }
    },
    write(value) {
      try {
        return holds(value) ? JSON.stringify(value) : undefined;
      } catch {
        // A cycle or a bigint has no JSON text.
        return undefined;
      }
    },
  });
}

/** Reads a JSON object, array or quoted string. */
export const parseJsonString = jsonParser<unknown>(
  'json',
  /^[{["]/,
  (value) => isPlainObject(value) || Array.isArray(value),
);

/** Reads a JSON object. */
export const parseObjectString = jsonParser<Record<string, unknown>>('object', /^\{/, isPlainObject);

/** Reads a JSON array. */
export const parseArrayString = jsonParser<unknown[]>('array', /^\[/, Array.isArray);
