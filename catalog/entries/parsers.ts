import type { MessageCode, ParserName } from 'jane-forms';
import type { Entry, Source, ValueType } from '../entry.js';
import { entry, parameter } from './describe.js';

interface Parser extends Partial<Pick<Entry, 'parameters' | 'from'>> {
  readonly parserName?: ParserName;
  readonly types: readonly ValueType[];
  readonly about: string;
  readonly code: MessageCode;
  readonly reads: readonly (readonly [text: Source, output: Source, options?: Source])[];
  readonly refuses: readonly Source[];
}

const options = (type: string, about: string) => [parameter('options?', type, '', about)];
const LOCALE = "A `locale` here wins over the form's.";
const TIME_ZONE = 'A `timeZone` is the IANA zone of a time without an offset; UTC by default.';

const byName: Record<string, Parser> = {
  parseNumeric: {
    parserName: 'numeric',
    types: ['number'],
    code: 'string.now.number',
    about:
      'Reads a number the way people write it in the locale, or an amount of money. It refuses rather than guesses.',
    parameters: options(
      '{ locale?, currency?, unit? }',
      `${LOCALE} With a \`currency\` code, its symbol or name may be typed too. So may a \`unit\`, such as \`%\` or \`kg\`.`,
    ),
    reads: [
      ["'1,234.5'", '1234.5'],
      ["'1.234,5'", '1234.5', "{ locale: 'de' }"],
      ["'$1,200'", '1200', "{ currency: 'USD' }"],
      ["'50%'", '50', "{ unit: '%' }"],
      ["'４２'", '42'],
    ],
    refuses: ["'1,5'", "'twelve'"],
  },
  parseIntegerString: {
    parserName: 'integer',
    types: ['number'],
    code: 'string.now.integer',
    about: 'Reads a whole number the way people write it in the locale. It never rounds.',
    parameters: options('{ locale? }', LOCALE),
    reads: [
      ["'12,000'", '12000'],
      ["'12.000'", '12000', "{ locale: 'de' }"],
      ["'-7'", '-7'],
    ],
    refuses: ["'2.5'", "'a dozen'"],
  },
  parseNumericString: {
    parserName: 'numericString',
    types: ['number'],
    code: 'string.now.number',
    about: 'Reads the number that a number input, a slider or an API sends. The locale plays no part.',
    reads: [
      ["'1234.5'", '1234.5'],
      ["'-.5e2'", '-50'],
    ],
    refuses: ["'1,234.5'"],
  },
  parseScientificNotationString: {
    parserName: 'scientific',
    types: ['number'],
    code: 'string.now.scientific',
    about: 'Reads a number that is written with an exponent.',
    reads: [
      ["'6.02e3'", '6020'],
      ["'1E-3'", '0.001'],
    ],
    refuses: ["'1500'"],
  },
  parseHexString: {
    parserName: 'hex',
    types: ['number'],
    code: 'string.now.hex',
    about: 'Reads hexadecimal digits after `0x`, and gives a number.',
    reads: [["'0xff'", '255']],
    refuses: ["'ff'", "'0xffffffffffffffff'"],
  },
  parseBigIntString: {
    parserName: 'bigint',
    types: ['bigint'],
    code: 'string.now.bigint',
    about: 'Reads a long whole number without losing a digit.',
    reads: [
      ["'9007199254740993'", '9007199254740993n'],
      ["'-5'", '-5n'],
    ],
    refuses: ["'1.5'"],
  },
  parseOctalString: {
    parserName: 'octal',
    types: ['bigint'],
    code: 'string.now.octal',
    about: 'Reads octal digits after `0o`, and gives a bigint.',
    reads: [["'0o755'", '493n']],
    refuses: ["'755'", "'0o8'"],
  },
  parseBinaryString: {
    parserName: 'binary',
    types: ['bigint'],
    code: 'string.now.binary',
    about: 'Reads binary digits after `0b`, and gives a bigint.',
    reads: [["'0b1010'", '10n']],
    refuses: ["'1010'", "'0b2'"],
  },
  parseBooleanString: {
    parserName: 'boolean',
    types: ['boolean'],
    code: 'string.now.boolean',
    about: 'Reads true, yes, y, on or 1 as `true`, and their opposites as `false`, in any case.',
    reads: [
      ["'Yes'", 'true'],
      ["'off'", 'false'],
      ["'1'", 'true'],
    ],
    refuses: ["'maybe'"],
  },
  parseDate: {
    parserName: 'date',
    types: ['date'],
    code: 'string.now.date',
    about:
      'Reads a date the way people write it in the locale, or in ISO form. A day without a time is midnight UTC.',
    parameters: options('{ locale?, timeZone? }', `${LOCALE} ${TIME_ZONE}`),
    reads: [
      ["'May 3, 2024'", "new Date('2024-05-03')"],
      ["'3.5.2024'", "new Date('2024-05-03')", "{ locale: 'de' }"],
      ["'2024-05-03'", "new Date('2024-05-03')"],
    ],
    refuses: ["'03/05/2024'", "'2023-02-30'", "'next week'"],
  },
  parseIsoDateString: {
    parserName: 'isoDate',
    types: ['date'],
    code: 'string.now.date',
    about: 'Reads only ISO 8601, which is what date inputs and APIs send.',
    parameters: options('{ timeZone? }', TIME_ZONE),
    reads: [
      ["'2024-05-03'", "new Date('2024-05-03')"],
      ["'2024-05-03T09:30'", "new Date('2024-05-03T07:30Z')", "{ timeZone: 'Europe/Berlin' }"],
    ],
    refuses: ["'May 3, 2024'", "'2023-02-30'"],
  },
  parseDurationString: {
    parserName: 'duration',
    types: ['object'],
    code: 'string.now.duration',
    about: 'Reads a length of time, and gives it as a whole number of seconds, minutes, hours or days.',
    parameters: options('{ locale? }', LOCALE),
    reads: [
      ["'45m'", '{ minutes: 45 }'],
      ["'7d'", '{ days: 7 }'],
      ["'1h30m'", '{ minutes: 90 }'],
      ["'2 Stunden'", '{ hours: 2 }', "{ locale: 'de' }"],
    ],
    refuses: ["'1:30'", "'90'"],
  },
  parseTime: {
    parserName: 'time',
    types: ['string'],
    code: 'string.now.time',
    about: 'Reads a time of day the way people write it in the locale, and gives it on the 24-hour clock.',
    parameters: options('{ locale? }', LOCALE),
    reads: [
      ["'9:30 PM'", "'21:30'"],
      ["'9am'", "'09:00'"],
      ["'0930'", "'09:30'"],
      ["'午後3時半'", "'15:30'", "{ locale: 'ja' }"],
    ],
    refuses: ["'25:00'", "'9.5'"],
  },
  parseMonth: {
    parserName: 'month',
    types: ['string'],
    code: 'string.now.month',
    about: "Reads a month of a year, such as a card's expiry, and gives it in ISO form.",
    parameters: options('{ locale? }', LOCALE),
    reads: [
      ["'05/27'", "'2027-05'"],
      ["'May 2027'", "'2027-05'"],
      ["'2027年5月'", "'2027-05'", "{ locale: 'ja' }"],
    ],
    refuses: ["'13/2027'", "'May 27'"],
  },
  parseUrlString: {
    parserName: 'url',
    types: ['string'],
    code: 'string.now.url',
    about:
      'Reads a web address or link into its standard spelling, adding `https://` to a bare domain. Schemes that run code are refused.',
    parameters: options('{ protocols? }', 'With `protocols`, only those schemes are read.'),
    reads: [
      ["'Example.com/docs'", "'https://example.com/docs'"],
      ["'ftp://example.com'", "'ftp://example.com/'", "{ protocols: ['ftp'] }"],
      ["'mailto:name@example.com'", "'mailto:name@example.com'"],
    ],
    refuses: ["'javascript:void(0)'", "'example'", "'htp://example.com'", "'https://https://example.com'"],
  },
  parseEmail: {
    parserName: 'email',
    types: ['string'],
    code: 'string.now.email',
    about: 'Reads one email address as it is pasted, and gives it bare, with its domain in lower case.',
    reads: [
      ["'Ann Lee <ann@Example.com>'", "'ann@example.com'"],
      ["'mailto:ann@example.com'", "'ann@example.com'"],
      ["'ann@example.com;'", "'ann@example.com'"],
    ],
    refuses: ["'ann@example.com; bo@example.com'", "'ann @example.com'"],
  },
  phone: {
    from: 'jane-forms/phone',
    types: ['string'],
    code: 'string.now.phone',
    about:
      'Reads a national or international phone number, and gives it in E.164 form. It comes from `jane-forms/phone`, and needs libphonenumber-js.',
    parameters: options(
      '{ country?, locale? }',
      'The `country` of a number without a country code. By default it is the region of the locale.',
    ),
    reads: [
      ["'+44 (0)20 7946 0018'", "'+442079460018'"],
      ["'020 7946 0018'", "'+442079460018'", "{ country: 'GB' }"],
      ["'312 345'", "'+376312345'", "{ country: 'AD' }"],
    ],
    refuses: ["'+44 20 7946'", "'+44 20 7946 0018 ext. 12'"],
  },
  parseIban: {
    parserName: 'iban',
    types: ['string'],
    code: 'string.now.iban',
    about:
      'Reads an IBAN in any grouping, checks it as `isIban` does, and gives it in capitals without spaces.',
    reads: [
      ["'de89 3704 0044 0532 0130 00'", "'DE89370400440532013000'"],
      ["'IBAN: GB82-WEST-1234-5698-7654-32'", "'GB82WEST12345698765432'"],
    ],
    refuses: ["'AT32 0100 0000 0173 363'"],
  },
  parseCard: {
    parserName: 'card',
    types: ['string'],
    code: 'string.now.card',
    about:
      'Reads a card number in any grouping or width, checks it as `isCreditCard` does, and gives its digits.',
    reads: [
      ["'4111 1111 1111 1111'", "'4111111111111111'"],
      ["'４１１１-１１１１-１１１１-１１１１'", "'4111111111111111'"],
    ],
    refuses: ["'4111 1111 1111 1112'"],
  },
  parseJsonString: {
    parserName: 'json',
    types: ['object', 'array', 'string'],
    code: 'string.now.json',
    about: 'Reads JSON that holds an object, an array or a quoted string. A byte-order mark does no harm.',
    reads: [
      [`'{"id": 1}'`, '{ id: 1 }'],
      ["'\\ufeff[1, 2]'", '[1, 2]'],
    ],
    refuses: ["'{id: 1}'", "'42'"],
  },
  parseObjectString: {
    parserName: 'object',
    types: ['object'],
    code: 'string.now.object',
    about: 'Reads JSON, provided that it holds an object.',
    reads: [[`'{"id": 1}'`, '{ id: 1 }']],
    refuses: ["'[1, 2]'"],
  },
  parseArrayString: {
    parserName: 'array',
    types: ['array'],
    code: 'string.now.array',
    about: 'Reads JSON, provided that it holds an array.',
    reads: [["'[1, 2]'", '[1, 2]']],
    refuses: ["'1, 2'"],
  },
};

export const parsers = Object.entries(byName).map(([name, { code, reads, refuses, ...facts }]) =>
  entry({ name, stage: 'parse', codes: [code, 'fail.to.parse', 'type.not.valid'], ...facts }, [
    ...reads.map(([value, output, given = '']) => ({ value, output, args: [given], code })),
    ...refuses.map((value) => ({ value, code: 'fail.to.parse' as const })),
  ]),
);
