import { parser, isRefusal, Refusal, type ParseOptions, type Parser } from '../../core/contracts/parser.js';
import { printingLimit, printingWholeLimit } from '../limit-wording.js';
import { assertCurrency, printAmount, readAmount, writeAmount } from './currency.js';
import { writeDecimal } from './decimal.js';
import { digitsAt } from './digits.js';
import { foldNumber } from './fold.js';
import { NOT_A_NUMBER, TOO_MANY_DIGITS, unreadable } from './refusals.js';
import { readTypedNumber, writeTypedNumber } from './typed-number.js';
import { assertUnit, withoutUnit, withUnit } from './unit.js';

declare module '../../core/messages/messages.js' {
  interface ParseReasons {
    /** A decimal mark or thousands separator is misplaced, or could be either. Has an example. */
    separator: true;
    /** The number would have to be rounded, or is too long to hold. No example. */
    tooManyDigits: true;
    /** The amount is in another currency. The example is an amount in the right one. */
    currency: true;
    /** The number has decimals where a whole number is needed. No example. */
    fraction: true;
  }
  interface ParseHints {
    /** With `separator`: the locale's decimal mark is the comma, and a point was typed. */
    comma: true;
    /** With `separator`: the locale's decimal mark is the point, and a comma was typed. */
    point: true;
    /** With `unreadable`: the number has a unit or a sign such as `%`, and the field takes none. */
    unit: true;
  }
  interface MessageParams {
    'string.now.number': NoParams;
    'string.now.integer': NoParams;
  }
}

/** Options of the `numeric` parser. */
export interface NumericOptions extends ParseOptions {
  /** An ISO 4217 code such as `USD`. Its symbol, code or name may then stand beside the number. */
  readonly currency?: string;
  /** A unit such as `%` or `kg`, which may then stand beside the number. Nothing is converted: `50%` is 50. */
  readonly unit?: string;
}

/** Bare digits mean the same in every locale, and so few cannot be rounded. NaN for any other text. */
function plainInteger(text: string): number {
  if (text.length > 15) return NaN;
  return text[0] === '-' ? -digitsAt(text, 1, text.length) : digitsAt(text, 0, text.length);
}

const HTML_NUMBER = /^-?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;
const FRACTION = new Refusal('fraction', 'Enter a whole number, without decimals.');

// The longest number, written out with its groups, is under half of this. Folding far more is slow.
const MAX_TYPED = 1000;
const tooLong = (text: string): Refusal => (/\p{L}/u.test(text) ? NOT_A_NUMBER : TOO_MANY_DIGITS);

const HAS_UNIT = new Refusal(
  'unreadable',
  'Enter just the number. Leave out any unit, currency sign or percent sign.',
  undefined,
  'unit',
);

/** Reads folded text in a field that takes no unit. */
function readBare(text: string, locale: string, sample: number): number | Refusal {
  const value = readTypedNumber(text, locale, sample);
  if (value !== NOT_A_NUMBER) return value;
  return /^\D*\d[\d.,' ٫٬]*\D*$/.test(text) && /[\p{L}\p{Sc}\p{So}%٪‰]/u.test(text) ? HAS_UNIT : value;
}

function readNumeric(text: string, locale = 'en', options: NumericOptions): number | Refusal {
  const plain = plainInteger(text);
  if (!Number.isNaN(plain)) return plain;
  if (text.length > MAX_TYPED) return tooLong(text);
  const { currency, unit } = options;
  const folded = foldNumber(text, locale);
  const bare = unit ? withoutUnit(folded, unit) : folded;
  if (currency) return readAmount(bare, locale, currency);
  if (!unit) return readBare(bare, locale, 1234.5);
  const value = readTypedNumber(bare, locale, 1234.5);
  return value === NOT_A_NUMBER ? unreadable('a number', withUnit('25', unit)) : value;
}

/** Whoever types 5.000 for a whole number more likely means five thousand than five. */
const looksGrouped = (value: number, text: string, locale: string): boolean =>
  text.length > 4 &&
  !!value &&
  Math.abs(value) < 1000 &&
  /[.,]000(?!\d|e[+-]?\d)/i.test(foldNumber(text, locale));

/** Reads a number as people type it in the locale: `1,234.5` in English, `1.234,5` in German. */
export const parseNumeric: Parser<number, NumericOptions> = parser<number, NumericOptions>({
  expected: 'number',
  code: 'string.now.number',
  hints: { inputMode: 'decimal' },
  holds: Number.isFinite,
  read: readNumeric,
  readWhole(text, locale = 'en', options) {
    const value = readNumeric(text, locale, options);
    return !isRefusal(value) && looksGrouped(value, text, locale) ? FRACTION : value;
  },
  write: (value, locale, { currency }) =>
    currency ? writeAmount(value, locale, currency) : writeTypedNumber(value, locale),
  reword: (found, { currency, unit }) =>
    currency || unit
      ? printingLimit(found, (limit, format) => {
          const number = currency ? printAmount(limit, format.locale, currency) : format.number(limit);
          return unit ? withUnit(number, unit) : number;
        })
      : found,
  assertOptions({ currency, unit }) {
    assertCurrency(currency);
    assertUnit(unit);
  },
});

/** Reads a whole number as people type it in the locale. */
export const parseIntegerString: Parser<number> = parser<number>({
  expected: 'number',
  code: 'string.now.integer',
  hints: { inputMode: 'numeric' },
  holds: Number.isInteger,
  read(text, locale = 'en') {
    const plain = plainInteger(text);
    if (!Number.isNaN(plain)) return plain;
    if (text.length > MAX_TYPED) return tooLong(text);
    const value = readBare(foldNumber(text, locale), locale, 12345);
    if (isRefusal(value)) return value;
    return Number.isInteger(value) && !looksGrouped(value, text, locale) ? value : FRACTION;
  },
  write: writeTypedNumber,
  reword: printingWholeLimit,
});

/** Reads HTML's floating-point grammar, whatever the locale: for `type="number"`, sliders and APIs. */
export const parseNumericString: Parser<number> = parser<number>({
  expected: 'number',
  code: 'string.now.number',
  hints: { type: 'number', step: 'any' },
  holds: Number.isFinite,
  read: (text) => (HTML_NUMBER.test(text) && Number.isFinite(+text) ? +text : NOT_A_NUMBER),
  write: writeDecimal,
});
