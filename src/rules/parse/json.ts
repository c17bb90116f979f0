import { parser, Refusal, type Parser } from '../../core/contracts/parser.js';
import { isPlainObject } from '../../core/values/values.js';
import { trimSpace } from '../../core/values/whitespace.js';
import { adviceFor, encodingFault, losesNumber } from './json-faults.js';
import { exceededByJson } from './json-size.js';
import { TOO_MANY_DIGITS, unreadable } from './refusals.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.now.json': NoParams;
    'string.now.object': NoParams;
    'string.now.array': NoParams;
  }
}

function parseOrUndefined(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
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
    exceeds: exceededByJson,
    read(text) {
      const misread = encodingFault(text);
      if (misread) return misread;
      // A byte-order mark counts as space.
      const json = trimSpace(text);
      const value = opening.test(json) ? parseOrUndefined(json) : undefined;
      if (value !== undefined) return losesNumber(json) ? TOO_MANY_DIGITS : (value as T);
      const advice = adviceFor(json);
      return advice ? new Refusal('unreadable', `${refusal.text} ${advice}`) : refusal;
    },
    write(value) {
      try {
        // Only in its escaped form does U+FFFD read back.
        return holds(value) ? JSON.stringify(value).replaceAll('\ufffd', '\\ufffd') : undefined;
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
