import type { MessageCode } from '../../core/messages/messages.js';
import { parser, type Parser } from '../../core/contracts/parser.js';
import { readExactly } from './decimal.js';
import { TOO_MANY_DIGITS, unreadable } from './refusals.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.now.scientific': NoParams;
    'string.now.hex': NoParams;
    'string.now.bigint': NoParams;
    'string.now.octal': NoParams;
    'string.now.binary': NoParams;
  }
}

// BigInt() takes more than linear time.
const MAX_BIGINT_LENGTH = 10_000;

/** Reads a number with an exponent, such as `1.5e3`. */
export const parseScientificNotationString: Parser<number> = parser<number>({
  expected: 'number',
  code: 'string.now.scientific',
  holds: Number.isFinite,
  read: (text) =>
    /^-?(?:0|[1-9]\d*)(?:\.\d+)?e[+-]?\d+$/i.test(text) ? readExactly(text) : unreadable('a number', '1.5e3'),
  write(value) {
    if (Number.isFinite(value)) return Object.is(value, -0) ? '-0e+0' : (value as number).toExponential();
  },
});

const isUnsigned = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

/** Reads `0x1F` as a number. */
export const parseHexString: Parser<number> = parser<number>({
  expected: 'number',
  code: 'string.now.hex',
  holds: isUnsigned,
  read(text) {
    if (!/^0x[\da-fA-F]+$/.test(text)) return unreadable('a number', '0x1F');
    return isUnsigned(+text) ? +text : TOO_MANY_DIGITS;
  },
  write: (value) => (isUnsigned(value) ? `0x${value.toString(16)}` : undefined),
});

function bigintParser(code: MessageCode, pattern: RegExp, radix: number, prefix: string): Parser<bigint> {
  // Only the decimal notation has a sign.
  const holds = (value: unknown): value is bigint => typeof value === 'bigint' && (!prefix || value >= 0);
  return parser<bigint>({
    expected: 'bigint',
    code,
    holds,
    read(text) {
      if (!pattern.test(text)) return unreadable('a whole number', prefix ? `${prefix}101` : undefined);
      return text.length > MAX_BIGINT_LENGTH ? TOO_MANY_DIGITS : BigInt(text);
    },
    write: (value) => (holds(value) ? prefix + value.toString(radix) : undefined),
  });
}

/** Reads digits, with an optional minus, as a bigint. */
export const parseBigIntString = bigintParser('string.now.bigint', /^-?(?:0|[1-9]\d*)$/, 10, '');

/** Reads `0o17` as a bigint. */
export const parseOctalString = bigintParser('string.now.octal', /^0o[0-7]+$/, 8, '0o');

/** Reads `0b101` as a bigint. */
export const parseBinaryString = bigintParser('string.now.binary', /^0b[01]+$/, 2, '0b');
