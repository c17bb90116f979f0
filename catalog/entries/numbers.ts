import { parameter, validators, type Check } from './describe.js';

/** The bigint rules also take digits as text, and have a code for text that is something else. */
const orDigits = (check: Check): Check => ({
  ...check,
  types: ['bigint', 'string'],
  otherCodes: ['bigint.not.bigint'],
  more: [{ value: "'1.5'", code: 'bigint.not.bigint' }],
});

export const numberRules = [
  ...validators('number', ["'5'", 'type.not.valid'], {
    number: {
      about: 'Accepts any number except `NaN`. Text must be parsed first.',
      code: 'type.not.valid',
      fails: ['NaN', "'5'"],
      passes: ['5', 'Infinity'],
    },
    min: {
      about: 'Sets the lowest number allowed.',
      parameters: [parameter('limit', 'number', '18', 'The minimum, which itself passes.')],
      code: 'number.too.low',
      fails: ['17'],
      passes: ['18'],
    },
    max: {
      about: 'Sets the highest number allowed.',
      parameters: [parameter('limit', 'number', '1000', 'The maximum, which itself passes.')],
      code: 'number.too.high',
      fails: ['1000.5'],
      passes: ['1000'],
    },
    moreThan: {
      about: 'Asks for a number greater than a limit.',
      parameters: [parameter('limit', 'number', '10', 'The limit, which itself fails.')],
      code: 'number.too.low',
      fails: ['10'],
      passes: ['10.01'],
    },
    lessThan: {
      about: 'Asks for a number smaller than a limit.',
      parameters: [parameter('limit', 'number', '10', 'The limit, which itself fails.')],
      code: 'number.too.high',
      fails: ['10'],
      passes: ['9.99'],
    },
    positive: {
      about: 'Asks for a number greater than zero.',
      code: 'number.not.positive',
      fails: ['0', '-3'],
      passes: ['0.01'],
    },
    negative: {
      about: 'Asks for a number smaller than zero.',
      code: 'number.not.negative',
      fails: ['0', '3'],
      passes: ['-0.01'],
    },
    nonNegative: {
      about: 'Accepts zero and anything above it.',
      code: 'number.not.non-negative',
      fails: ['-1'],
      passes: ['0', '3'],
    },
    nonPositive: {
      about: 'Accepts zero and anything below it.',
      code: 'number.not.non-positive',
      fails: ['1'],
      passes: ['0', '-3'],
    },
    integer: {
      about: 'Asks for a whole number.',
      code: 'number.not.integer',
      fails: ['2.5', 'NaN'],
      passes: ['2', '-40'],
    },
    safeInteger: {
      about: 'Asks for a whole number that JavaScript holds exactly: within ±(2^53 − 1).',
      code: 'number.not.safe-integer',
      fails: ['9007199254740992'],
      passes: ['9007199254740991'],
      otherCodes: ['number.not.integer'],
      more: [{ value: '2.5', code: 'number.not.integer' }],
    },
    finite: {
      about: 'Refuses both infinities and `NaN`.',
      code: 'number.not.finite',
      fails: ['Infinity', 'NaN'],
      passes: ['1e308'],
    },
    multipleOf: {
      about:
        'Asks for a whole number of steps. The arithmetic is decimal, so a step of 0.01 is exact for prices.',
      parameters: [parameter('step', 'number', '0.05', 'The size of one step, above zero.')],
      code: 'number.not.multiple',
      fails: ['19.99'],
      passes: ['19.95', '0.15'],
      more: [{ value: '19.99', args: ['0.01'] }],
    },
    maxDecimals: {
      about: 'Limits the digits after the decimal point.',
      parameters: [parameter('max', 'number', '2', 'The most decimal places allowed.')],
      code: 'number.too.many-decimals',
      fails: ['3.141'],
      passes: ['3.14', '3'],
    },
    port: {
      aliases: ['isPort'],
      about: 'Accepts a network port: a whole number from 0 to 65535.',
      code: 'number.not.in-port-range',
      fails: ['65536', '80.5'],
      passes: ['8080', '0'],
    },
  }),
  ...validators('bigint', ['5', 'bigint.not.string'], {
    bigintMin: orDigits({
      about: 'Sets the lowest bigint allowed. Digits as text count too.',
      parameters: [parameter('limit', 'bigint', '100n', 'The minimum, which itself passes.')],
      code: 'bigint.too.small',
      fails: ['99n'],
      passes: ['100n', "'9007199254740993'"],
    }),
    bigintMax: orDigits({
      about: 'Sets the highest bigint allowed. Digits as text count too.',
      parameters: [parameter('limit', 'bigint', '100n', 'The maximum, which itself passes.')],
      code: 'bigint.too.large',
      fails: ['101n'],
      passes: ['100n', "'-5'"],
    }),
    bigintEquals: orDigits({
      about: 'Asks for one exact bigint, or its digits.',
      parameters: [parameter('target', 'bigint', '42n', 'The only value that passes.')],
      code: 'bigint.not.equal',
      fails: ['41n'],
      passes: ['42n', "'42'"],
    }),
    bigintPositive: orDigits({
      about: 'Asks for a bigint, or its digits, greater than zero.',
      code: 'bigint.not.positive',
      fails: ['0n'],
      passes: ['1n', "'7'"],
    }),
    bigintNegative: orDigits({
      about: 'Asks for a bigint, or its digits, smaller than zero.',
      code: 'bigint.not.negative',
      fails: ['0n'],
      passes: ['-1n', "'-7'"],
    }),
    bigintNonPositive: orDigits({
      about: 'Asks for a bigint, or its digits, no greater than zero.',
      code: 'bigint.not.non-positive',
      fails: ['1n'],
      passes: ['0n', "'-7'"],
    }),
    bigintSafe: orDigits({
      about: 'Asks for a bigint, or its digits, that converts to a number without rounding.',
      code: 'bigint.not.safe',
      fails: ['9007199254740992n'],
      passes: ['9007199254740991n', "'42'"],
    }),
  }),
];
