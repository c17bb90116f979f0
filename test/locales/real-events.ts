import { createJane, type JaneEvent, type Messages, type ValidationRule } from 'jane-forms';
import { phone } from 'jane-forms/phone';
import * as rules from 'jane-forms/rules';
import { parsers } from '../../src/rules/parse/by-name.js';

/** Text that is typed in, and that no message may repeat. */
export const TYPED = 'Qzx';

const DAY = new Date('2031-05-17');

const circular: Record<string, unknown> = {};
circular.self = circular;

const nested = (wrap: (inner: unknown) => unknown) => Array.from({ length: 60 }).reduce(wrap, 1);

const VALUES = [
  ...['', TYPED, ` ${TYPED}  é\r\n1 `, `https://${TYPED} x`, `\u202e${TYPED}`],
  ...['a @example.com', 'a\u200b@example.com', 'https://a\u200b.example', '+442079460018 x12'],
  ...[0, -1.255, 7, 1e20, NaN, Infinity, 0n, 2n ** 3000n, true, false, null],
  ...[new Date('1960-01-04'), new Date('2200-01-01'), new Date('1800-01-01'), new Date(NaN)],
  ...[[], [1, 1, '', null, undefined, [2]], new Array(2)],
  ...[{}, { a: null, b: undefined, c: [], d: {}, e: '' }, { ' a': 1 }, { ' a': 1, a: 2 }, circular],
  new File([new Uint8Array(3000)], `${TYPED}.exe`),
];

const HUGE_VALUES = [
  TYPED.repeat(4000),
  Array(10_001).fill(1),
  nested((inner) => [inner]),
  nested((inner) => ({ inner })),
  Object.fromEntries(Array.from({ length: 501 }, (_, index) => [`key${index}`, 1])),
];

const VALIDATORS = [
  ...Object.values(rules).filter((rule) => '~validator' in rule),
  ...[rules.minLength(1234), rules.maxLength(2), rules.charsEqual(17), rules.matches(/^a$/)],
  ...[rules.startsWith('AB-'), rules.endsWith('-YZ'), rules.notOneOf([TYPED])],
  ...[rules.oneOf(['red', 'green', 'blue']), rules.oneOf([...'abcdefghijk'])],
  ...[rules.min(12_345.5), rules.moreThan(12_345.5), rules.max(6.5), rules.lessThan(6.5)],
  ...[rules.multipleOf(0.25), rules.maxDecimals(2), rules.maxDecimals(0)],
  ...[rules.bigintMin(10n ** 20n + 1n), rules.bigintMax(10n ** 20n + 1n), rules.bigintEquals(12_345n)],
  ...[
    rules.notBefore(DAY),
    rules.notAfter(DAY),
    rules.sameDay(DAY),
    rules.sameMonth(DAY),
    rules.sameYear(DAY),
  ],
  ...[rules.minAge(18), rules.weekday(0), rules.weekday(2)],
  ...[rules.arrayMinItems(3), rules.arrayMaxItems(4), rules.arrayLength(5)],
  ...[
    rules.includes('tea'),
    rules.includes({}),
    rules.excludes(1),
    rules.deepEquals(1),
    rules.hasValue('tea'),
  ],
  ...[rules.hasKeys(['id', 'sku']), rules.minKeys(3), rules.maxKeys(2)],
  ...[rules.onlyKeys(['id', 'sku']), rules.onlyKeys([]), rules.keysEqual(['id', 'sku']), rules.keysEqual([])],
  ...[rules.maxSize(1500), rules.maxSize(500), rules.accept(['.csv', 'image/*'])],
] as ValidationRule[];

const TEXTS = [
  ...[TYPED, '1', '1,2.3,4', '1.5', '1,5', '1'.repeat(40), '1e3', '0x2', '0o7', '0b1', '5h', '[]', '{}'],
  ...['example.org', '2023-01-15', '2023-02-30', '2023-01-15T25:00', '1/2/23', '13/13/2023', '1/2/2023'],
  ...['1/25/2023', '25/1/2023', '2023/25/1', '05/27', '5 kg', '2023-01-15 10:00 EST'],
  ...['a@example.com', 'a @example.com', 'a\u200b@example.com', 'NO9386011117947', '4111111111111111'],
];

/** Runs every built-in rule on values that fail it, and gives the events for people, in a fixed order. */
export async function realEvents(locale: string, messages?: Messages): Promise<JaneEvent[]> {
  const jane = createJane({ locale, messages });
  const text = jane.field();
  const day = text.parse('isoDate');
  const limits = { characters: 2, depth: 3, items: 4, rows: 1 };
  const pair = { first: text.label('Alfa').optional(), second: text.label('Bravo').optional() };
  const across = jane.form(pair, {
    rules: [
      rules.requireOne('first', 'second'),
      rules.exactlyOne('first', 'second'),
      rules.atMostOne('first', 'second'),
      rules.mutuallyExclusive('first', 'second'),
      rules.requireAll('first', 'second'),
      rules.conditionallyRequired('first', TYPED, 'second'),
      rules.sameAs('first', 'second'),
      rules.boundaryRule(['first', 'second'], () => false),
      rules.noUnknownFields(),
    ],
  });

  const results = await Promise.all([
    ...VALUES.flatMap((value) => {
      const untouched = jane.value(value).strict().scan(false);
      return VALIDATORS.map((rule) => untouched.validate(rule).run());
    }),
    ...[...VALUES, ...HUGE_VALUES].flatMap((value) => [
      jane.value(value).scan().run(),
      jane.value(value).lax().run(),
      jane.value(value).deep({ keys: true }).run(),
      jane.value(value).withPolicy({ limits }).run(),
    ]),
    ...Object.values(parsers).flatMap((parser) =>
      TEXTS.map((typed) => text.parse(parser as never).run(typed)),
    ),
    text.parse('date', { locale: 'ja' }).run('3/5/2024'),
    text.parse('date', { locale: 'fa' }).run('1403-02-14'),
    text.parse('date', { locale: 'en' }).run('Monday 17 January 2023'),
    text.parse('numeric', { currency: 'EUR' }).run('£7'),
    text.parse('json').run('["Zo\ufffd"]'),
    text.parse(() => []).run(TYPED),
    text.trimChars('-').collapseSpaces().lowerCase().upperCase().run(`-${TYPED}  ${TYPED}`),
    text.plainText().run('Ａ'),
    text.parse('url', { protocols: ['https'] }).run('ftp://example.com'),
    ...['+442079460018', '+44', '020', '+442079460018 x12'].map((typed) =>
      text.parse(phone, { locale: 'en' }).run(typed),
    ),
    text.run(''),
    ...[
      jane.checkbox(),
      jane.choice(['red']),
      jane.choices(['red']),
      jane.file(),
      jane.files(),
      jane.list(text),
    ].map((field) => field.required().run()),
    jane.choices(['red']).nonEmptyArray().arrayMinItems(2).arrayLength(3).run([]),
    jane
      .files()
      .arrayMinItems(2)
      .arrayMaxItems(0)
      .run([new File(['a'], 'a')]),
    text.refine(() => false).run(TYPED),
    text.refine(() => JSON.parse('')).run(TYPED),
    jane
      .value(new (class Widget {})())
      .scan()
      .run(),
    jane.checkbox().run(TYPED),
    jane.choice(['red']).run(TYPED),
    jane
      .list(text)
      .uniqueBy((row) => row)
      .run([TYPED, TYPED]),
    jane.list(text).withPolicy({ limits }).run(['a', 'b']),
    jane
      .value(' a')
      .scan()
      .withPolicy({ decide: { review: ['string.has.*'] } })
      .run(),
    ...[{}, { first: TYPED }, { first: TYPED, second: 'b', [TYPED]: 1 }].map((input) => across.run(input)),
    jane
      .form({ start: day, end: day }, { rules: [rules.dateRange('start', 'end')] })
      .run({ start: '2024-02-02', end: '2024-01-01' }),
  ]);
  return results.flatMap((result) => result.events).filter(({ userMessage }) => userMessage !== undefined);
}
