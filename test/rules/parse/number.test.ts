import fc from 'fast-check';
import { jane } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { parseNumeric } from '../../../src/rules/parse/index.js';
import { LOCALES, read, refusal, write } from './reading.js';

const SEEDED = { seed: 1, numRuns: 1000 };
const locales = fc.constantFrom(...LOCALES, 'zh-u-nu-hanidec', 'ks', 'nqo');
const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });

describe('numeric', () => {
  it.each([
    ['en', '1,234.5', 1234.5],
    ['en', '+7', 7],
    ['en', '.5', 0.5],
    ['en', '5.', 5],
    ['en', '007', 7],
    ['en', '1 234', 1234],
    ['en', '1e3', 1000],
    ['en', '−5', -5],
    ['en', '– 5', -5],
    ['en', '４２', 42],
    ['en', '－１，２３４．５', -1234.5],
    ['en', '\u00a042\u200e', 42],
    ['en', '\u200f-\u200f42', -42],
    ['en', '४२', 42],
    ['en', '1.234', 1.234],
    ['en', '9007199254740992', 2 ** 53],
    ['en', '1.500000000000000000000', 1.5],
    ['de', '1.234,5', 1234.5],
    ['de', '250,45', 250.45],
    ['de', '1.234', 1234],
    ['de', '1,234', 1.234],
    ['fr', '1 234,5', 1234.5],
    ['fr', '1\u00a0234,5', 1234.5],
    ['fr', '1\u202f234\u2009567,5', 1234567.5],
    ['fr', '1.5', 1.5],
    ['fr', '0.125', 0.125],
    ['fr', '1.234,5', 1234.5],
    ['de-AT', '1.234.567', 1234567],
    ['de-CH', "1'234.50", 1234.5],
    ['de-CH', '1’234.50', 1234.5],
    ['de-CH', '1,5', 1.5],
    ['en-IN', '12,34,567', 1234567],
    ['en-IN', '1,234,567', 1234567],
    ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
    ['ar-EG', '1,234.5', 1234.5],
    ['ar', '١٫٥', 1.5],
    ['fa', '۱۲٫۵', 12.5],
  ])('in %s reads %j as %d', (locale, text, value) => {
    expect(read('numeric', text, locale)).toBe(value);
  });

  it.each([
    ['en', '1,5'],
    ['en', '1,23,4'],
    ['en', '0,123'],
    ['en', '1.234,5'],
    ['en', '12,34,567'],
    ['en', '1234,567'],
    ['en', '1,234 567'],
    ['en', '1.2.3'],
    ['en', ',5'],
    ['en', '1,234,'],
    ['en', '1 2'],
    ['en', "5'11"],
    ['de', '1.5'],
    ['de', '0.123'],
    ['de', '1,234.5'],
    ['de', '1.234e3'],
    ['fr', '1.234'],
    ['fr', '1,234.5'],
    ['de-CH', '1,234'],
    ['ar-EG', '١٬٥'],
  ])('in %s asks about the separator in %j', (locale, text) => {
    expect(read('numeric', text, locale)).toEqual({ refused: 'separator' });
  });

  it.each([
    '0x10',
    'Infinity',
    'NaN',
    '12abc',
    '.',
    '-',
    '--5',
    '5-',
    '1e',
    '2²',
    '1½',
    '50%',
    '$5',
    '(5)',
    '1_000',
  ])('does not take %j for a number', (text) =>
    expect(read('numeric', text)).toEqual({ refused: 'unreadable' }),
  );

  it.each(['9007199254740993', '9,007,199,254,740,993', '0.1234567890123456789', '1e999', '1e-999'])(
    'refuses to round %s',
    (text) => expect(read('numeric', text)).toEqual({ refused: 'tooManyDigits' }),
  );

  it('shows a spelling that works in the locale', () => {
    expect(refusal('numeric', '1.5', 'de').text).toBe(
      'Use a comma for decimals, and check any other separators. Write the number like 1.234,5.',
    );
    for (const locale of LOCALES) {
      expect(read('numeric', refusal('numeric', '1 2', locale).example!, locale)).toBe(1234.5);
      expect(read('integer', refusal('integer', '1 2', locale).example!, locale)).toBe(12345);
    }
  });

  it('reads what Intl writes', () => {
    fc.assert(
      fc.property(
        locales,
        fc.integer(),
        fc.constantFrom(1, 10, 1000),
        fc.boolean(),
        (locale, n, scale, useGrouping) => {
          expect(read('numeric', (n / scale).toLocaleString(locale, { useGrouping }), locale)).toBe(
            n / scale,
          );
        },
      ),
      SEEDED,
    );
  });

  it('reads back every finite number that it, or String, writes', () => {
    fc.assert(
      fc.property(locales, doubles, (locale, value) => {
        for (const name of ['numeric', 'numericString', 'scientific'] as const) {
          expect(read(name, write(name, value, locale)!, locale)).toBe(value);
        }
        expect(read('numeric', String(value))).toBe(value + 0);
      }),
      {
        ...SEEDED,
        examples: [
          ['de', -0],
          ['de', 1e21],
          ['fr', 1.5e-7],
          ['de', 1.234],
        ],
      },
    );
  });

  it('writes with the decimal mark of the locale and no grouping', () => {
    expect(write('numeric', 1234.5, 'de')).toBe('1234,5');
    expect(write('numeric', 1234.5)).toBe('1234.5');
    expect(write('numericString', 1234.5, 'de')).toBe('1234.5');
  });
});

describe('numeric with a currency', () => {
  it.each([
    ['en', 'USD', '$1,200.50', 1200.5],
    ['en', 'USD', '1200.50 USD', 1200.5],
    ['en', 'USD', 'usd 5', 5],
    ['en', 'USD', '-$5', -5],
    ['en', 'USD', '$-5', -5],
    ['en', 'USD', '($5.00)', -5],
    ['en', 'USD', '$.50', 0.5],
    ['en', 'USD', 'US$5', 5],
    ['en', 'USD', '$5 USD', 5],
    ['en', 'USD', '5 dollars', 5],
    ['en', 'USD', '5.25', 5.25],
    ['de', 'EUR', '1.200,50 €', 1200.5],
    ['de', 'EUR', '5,- €', 5],
    ['de-CH', 'CHF', 'CHF 12.–', 12],
    ['ja', 'JPY', '１２００円', 1200],
    ['ja', 'JPY', '¥1,200', 1200],
    ['da', 'DKK', '50 kr.', 50],
  ])('in %s and %s reads %j as %d', (locale, currency, text, value) => {
    expect(read('numeric', text, locale, { currency })).toBe(value);
  });

  it.each([
    ['€5', 'currency'],
    ['5 EUR', 'currency'],
    ['CA$5', 'currency'],
    ['$1,5', 'separator'],
    ['$', 'unreadable'],
  ])('refuses %j for dollars', (text, refused) =>
    expect(read('numeric', text, 'en', { currency: 'USD' })).toEqual({ refused }),
  );

  it('does not guess whether a dot ends the symbol or starts the number', () => {
    expect(parseNumeric('PKR.500', '$', { locale: 'en-PK', currency: 'PKR' })).toEqual([]);
    expect(read('numeric', 'Rs.500', 'en-PK', { currency: 'PKR' })).toBe(500);
    expect(read('numeric', 'Rs. 500', 'en-PK', { currency: 'PKR' })).toBe(500);
  });

  it('reads the amounts that Intl writes', () => {
    const displays = fc.constantFrom('symbol', 'narrowSymbol', 'code', 'name');
    fc.assert(
      fc.property(fc.constantFrom(...LOCALES), fc.integer(), displays, (locale, cents, currencyDisplay) => {
        const text = (cents / 100).toLocaleString(locale, {
          style: 'currency',
          currency: 'EUR',
          currencyDisplay,
        });
        expect(read('numeric', text, locale, { currency: 'EUR' })).toBe(cents / 100);
      }),
      SEEDED,
    );
  });

  it.each(['ABC', 'dollars', ''])('throws for the unknown currency %j', (currency) => {
    expect(() => parseNumeric('5', '$', { currency })).toThrow(`Unknown currency "${currency}"`);
  });
});

describe('integer', () => {
  it.each([
    ['en', '1,234', 1234],
    ['de', '1.000', 1000],
    ['en', '007', 7],
    ['en', '5.0', 5],
    ['en', '−４', -4],
  ])('in %s reads %j as %d', (locale, text, value) => expect(read('integer', text, locale)).toBe(value));

  it.each([
    ['en', '1.5'],
    ['de', '1,5'],
    ['en', '1e-1'],
    ['en', '5.000'],
    ['de', '5,000'],
  ])('in %s asks for a whole number instead of %j', (locale, text) =>
    expect(read('integer', text, locale)).toEqual({ refused: 'fraction' }),
  );
});

describe('numericString', () => {
  it.each(['1.234', '-.5', '007', '1E+2', '-0', '9007199254740993'])(
    'reads %j alike in every locale',
    (text) => {
      expect(read('numericString', text, 'de')).toBe(Number(text));
    },
  );

  it.each(['1,5', '5.', '+5', ' 5', '5\n', '1e', '2e308', '４２', '0x10'])(
    'refuses %j, as HTML does',
    (text) => {
      expect(read('numericString', text)).toEqual({ refused: 'unreadable' });
    },
  );
});

it.each([
  ['numeric', {}],
  ['numeric', { unit: 'kg' }],
  ['integer', {}],
  ['numeric', { currency: 'EUR' }],
] as const)('%s with %o does not join two pasted cells into one number', (name, options) => {
  for (const gap of ['\t', '\n', '\r\n'])
    expect(read(name, `1${gap}500`, 'de', options)).toHaveProperty('refused');
  expect(read(name, '\t1 500\n', 'de', options)).toBe(1500);
});

describe('numeric with a rule for whole numbers', () => {
  const distance = jane.field().parse('numeric', { unit: 'km' });
  it.each([
    ['85.000 km', 'en', 'refused'],
    ['85,000km', 'de', 'refused'],
    ['85.000', 'en', 'refused'],
    ['85,000 km', 'en', 85000],
    ['85.000 km', 'de', 85000],
    ['85.0', 'en', 85],
    ['0.000', 'en', 0],
  ])('reads %s in %s as %s', (text, locale, expected) => {
    for (const field of [distance.integer(), distance.min(0).safeInteger()]) {
      const { ok, value } = field.check(text, { locale });
      expect(ok ? value : 'refused').toBe(expected);
    }
  });

  it('leaves a field with no such rule its decimals', () => {
    expect(distance.check('85.000 km').value).toBe(85);
  });
});

it.each([
  ['es', false],
  ['es-ES', false],
  ['ca', false],
  ['de-CH', true],
  ['it', true],
])('an apostrophe before three digits is a thousands mark in %s: %s', (locale, isRead) => {
  const euros = jane.field().parse('numeric', { currency: 'EUR' });
  for (const text of ["1'459", '1’459 €']) expect(euros.check(text, { locale }).ok).toBe(isRead);
});
