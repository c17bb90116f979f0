import { build } from 'esbuild';
import { chromium, type Browser, type Page } from 'playwright';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { findChromium, QUIET } from '../../scripts/chromium.mjs';
import { LANGUAGES } from '../../src/core/messages/languages.js';
import { unpack } from '../../src/core/messages/packed.js';
import { SPOKEN_TIMES } from '../rules/parse/hours.js';
import * as inNode from './answers.js';

const TAGS = [
  ...LANGUAGES.flatMap(([, languages]) => unpack(languages)),
  ...`en-US en-GB en-IN en-ZA en-CA en-150 de-AT de-CH fr-CA fr-CH es-MX es-419 pt-PT ar-EG ar-MA ar-SA zh-TW zh-HK
    sr-Latn bs-Cyrl az-AZ uz-Cyrl uz-AF pa-PK kk-KZ is-IS cy-GB ff-Adlm iw tl th-u-ca-gregory`.split(/\s+/),
];

let browser: Browser;
let pages: Page[];

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: ['test/runtimes/answers.ts'],
    tsconfig: 'tsconfig.json',
    bundle: true,
    write: false,
    globalName: 'subject',
  });
  browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  // Machines whose own locale would show if anything fell back to it.
  pages = await Promise.all(['ar-EG', 'ru'].map((locale) => browser.newPage({ locale })));
  for (const page of pages) await page.addScriptTag({ content: outputFiles[0]!.text });
}, 120_000);

afterAll(() => browser.close());

type Subject = typeof inNode;

const inChromium = <Name extends keyof Subject>(
  name: Name,
  given: Parameters<Subject[Name]>[0],
  page = pages[0]!,
) => page.evaluate(`subject.${name}(${JSON.stringify(given)})`) as Promise<ReturnType<Subject[Name]>>;

const DAY = new Date('2024-05-03');
const dayIn = (locale: string, options?: Intl.DateTimeFormatOptions) =>
  DAY.toLocaleDateString(locale, { calendar: 'gregory', timeZone: 'UTC', ...options });

function questionsFor(locale: string): inNode.Question[] {
  const numbers = [
    (-1234567.5).toLocaleString(locale),
    '1.125',
    '1,125',
    '1 234,5',
    '12,34,567',
    "1'234.5",
    '१२',
  ];
  const dates = [
    dayIn(locale),
    '3/5/2024',
    '13.5.2024',
    '5/13/2024',
    '2024-3-5',
    '03052024',
    '1445/10/24',
    '3/5/2567',
  ];
  return [
    ...numbers.map((text) => ['numeric', text] as const),
    ...dates.map((text) => ['date', text] as const),
    ['date', `${dayIn(locale)} 15:30`],
    ['integer', '1.000'],
    ['numeric', 'XCG 1,500', { currency: 'XCG' }],
    ['numeric', '1.500 €', { currency: 'EUR' }],
    ['numeric', '3,991', { currency: 'HUF' }],
    ['time', '9.30 pm'],
    ['month', '05/06'],
  ];
}

it('reads and writes numbers and dates in digits alike in every locale', async () => {
  expect(TAGS.length).toBeGreaterThan(110);
  const questions = Object.fromEntries(TAGS.map((locale) => [locale, questionsFor(locale)]));
  const answers = inNode.answers(questions);
  expect(await inChromium('answers', questions)).toEqual(answers);
  for (const { locale, readings } of answers) expect(readings[0], locale).toMatch(/→ -1234567\.5$/);
}, 240_000);

it('reads the name of a month rightly, or shows a spelling that works', async () => {
  const questions = Object.fromEntries(
    TAGS.map((locale) => [locale, [['date', dayIn(locale, { dateStyle: 'long' })] as const]]),
  );
  for (const { locale, readings } of await inChromium('answers', questions)) {
    const answer = JSON.parse(readings[0]!.split('→')[1]!);
    if (answer === DAY.toJSON()) continue;
    const [again] = await inChromium('answers', { [locale]: [['date', answer.example]] });
    expect(again!.readings[0], locale).toContain('→ "2024-12-31T');
  }
}, 240_000);

it('reads the parts of the day alike, and never as another hour', async () => {
  const questions: Record<string, inNode.Question[]> = {};
  for (const [locale, text] of SPOKEN_TIMES) (questions[locale] ??= []).push(['time', text]);
  expect(await inChromium('answers', questions)).toEqual(inNode.answers(questions));
  expect(await inChromium('misreadHours', TAGS)).toEqual([]);
}, 240_000);

it('knows the same currencies', async () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)));
  const known = inNode.knownCurrencies(codes);
  expect(known.listed).toEqual(expect.arrayContaining(['USD', 'SLE', 'XCG', 'ZWG', 'VED']));
  expect(known.parsed).toEqual(expect.arrayContaining([...known.listed, 'TRL']));
  expect(await inChromium('knownCurrencies', codes)).toEqual(known);
}, 240_000);

it('throws for the same malformed and unknown tags', async () => {
  const tags = ['is', 'CY-gb', '', 'en_US', 'xx', 'zz-DE', 'und', 'english', 'not a tag'];
  expect(inNode.knownLocales(tags)).toEqual(['is', 'CY-gb']);
  expect(await inChromium('knownLocales', tags)).toEqual(['is', 'CY-gb']);
});

it.each([
  ['is', '12.345,5'],
  ['az', '12.345,5'],
  ['kk', '12 345,5'],
  ['cy', '12,345.5'],
])("words messages in %s with its marks, and not in the machine's locale", async (locale, number) => {
  const messages = await inChromium('messagesIn', locale);
  expect(messages[0]!.replace(/\s/g, ' ')).toBe(`Enter ${number} or more.`);
  expect(messages.join()).not.toMatch(/M05/);
  expect(await inChromium('messagesIn', locale, pages[1])).toEqual(messages);
});
