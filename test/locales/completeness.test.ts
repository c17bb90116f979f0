import { readdirSync, readFileSync } from 'node:fs';
import { createFormStore, jane, type JaneEvent } from 'jane-forms';
import { describe, expect, it } from 'vitest';
import { translate } from '../../src/core/messages/finding.js';
import { PACKS } from './packs.js';
import { realEvents, TYPED } from './real-events.js';

/** The first has no text for people, and the others get theirs from the app's schema or server. */
const NOT_IN_PACKS = ['scan.is.disabled', 'schema.not.valid', 'server.did.reject'];

/** They are a form's message, and no event. */
const FORM_MESSAGES = ['field.needs.attention', 'submit.did.fail'];

const NUMBERS = ['min', 'max', 'length', 'step', 'minAge', 'maxDepth', 'maxKeys'];

/** The parts of an event's requirement that its message must name, as `locale` prints them. */
function requirementOf({ code, metadata }: JaneEvent, locale: string): string[] {
  const given = metadata as Record<string, any>; // eslint-disable-line @typescript-eslint/no-explicit-any
  const print = (date: string | number, options: Intl.DateTimeFormatOptions = { dateStyle: 'long' }) =>
    new Date(date).toLocaleDateString(locale, { timeZone: 'UTC', ...options });
  const number = (value: number | bigint) => value.toLocaleString(locale);

  if (code === 'date.not.weekday') return [print(`2023-01-0${given.day + 1}`, { weekday: 'long' })];
  if (code === 'date.not.same-month') return [print(given.date, { month: 'long', year: 'numeric' })];
  if (code === 'date.not.same-year') return [`${given.year}`];
  if (code.startsWith('date.') && code !== 'date.too.recent')
    return ['min', 'max', 'date', 'epoch'].filter((key) => key in given).map((key) => print(given[key]));
  if (/^bigint\.(too|not\.equal)/.test(code))
    return [number(BigInt(given.min ?? given.max ?? given.expected))];
  if (code === 'file.too.large') return [number(given.size)];
  if (code === 'file.not.accepted') return ['.csv'];
  if (code === 'string.not.url') return given.reason === 'protocol' ? given.prefixes : [];
  if (code === 'string.not.allowed') return given.allowed.length > 10 ? [] : given.allowed;
  if (code === 'boundary.cannot.allow-unknown') return [];
  // In scan's events `length` is a measurement.
  if (code === 'string.is.long' || code === 'array.is.large') return [number(given.max)];
  return [
    ...NUMBERS.filter((key) => given[key]).map((key) => number(given[key])),
    ...[given.prefix, given.suffix, given.item, given.example, given.labels ?? given.keys]
      .flat()
      .filter(Boolean),
  ];
}

it('tests every pack that is published', () => {
  const files = readdirSync('src/locales').filter((file) => file.endsWith('.ts'));
  expect(files.sort()).toEqual(
    Object.keys(PACKS)
      .map((name) => `${name}.ts`)
      .sort(),
  );
});

const codesInSource = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.tsx?$/.test(file) && !file.startsWith('locales'))
  .flatMap((file) => readFileSync(`src/${file}`, 'utf8').match(/(?<=')[a-z]+\.[a-z]+\.[a-z-]+(?=')/g) ?? []);

describe.each(Object.entries(PACKS))('the %s pack', async (locale, messages) => {
  const [english, events] = await Promise.all([realEvents(locale), realEvents(locale, messages)]);
  const worded = [
    ...new Map(
      events.map((event, index) => [
        `${event.code} ${event.userMessage} ${english[index]!.userMessage}`,
        { event, text: event.userMessage!, english: english[index]!.userMessage },
      ]),
    ).values(),
  ];

  it('has a message for every code that is written in the source', () => {
    const lacking = [...new Set(codesInSource)].filter((code) => !(code in messages));
    expect(lacking.sort()).toEqual(NOT_IN_PACKS);
  });

  it('has exactly the codes that real rules give', () => {
    const given = new Set([...events.map(({ code }) => code), ...FORM_MESSAGES]);
    expect([...given].sort()).toEqual(Object.keys(messages).sort());
  });

  it('words every event as a whole sentence, and never falls back to English', () => {
    expect(events.map(({ code }) => code)).toEqual(english.map(({ code }) => code));
    for (const { event, text, english } of worded) {
      expect(text, event.code).not.toBe(english);
      expect(text, event.code).toMatch(/^\S.+[^.][.。]$/);
      expect(text, event.code).not.toMatch(/undefined|NaN|\[object|Invalid Date|#| {2}/);
    }
  });

  it('names the limit of each rule, and never what was typed', () => {
    for (const { event, text } of worded) {
      for (const part of requirementOf(event, locale)) expect(text, event.code).toContain(part);
      expect(text, event.code).not.toContain(TYPED);
    }
  });

  it('tells apart the cases of one code that English tells apart', () => {
    const englishOf = new Map<string, unknown>();
    // English words this one differently in scan, though it means the same.
    const compared = worded.filter(({ event }) => event.code !== 'date.is.invalid');
    for (const { event, text, english } of compared) {
      const key = `${event.code}: ${text}`;
      expect(englishOf.get(key) ?? english, key).toBe(english);
      englishOf.set(key, english);
    }
  });

  it('is tried with every reason that a parser can give', () => {
    const reasons = worded.flatMap(({ event }) =>
      event.code === 'fail.to.parse' ? event.metadata!.reason : [],
    );
    expect([...new Set(reasons)].sort()).toEqual([
      ...['ambiguous', 'calendar', 'currency', 'encoding', 'fraction', 'noSuchDay', 'noSuchTime', 'order'],
      ...['separator', 'tooManyDigits', 'unreadable', 'weekday', 'year'],
    ]);
  });

  it('gives the same text from parameters that have been through JSON', () => {
    for (const { event, text } of worded.filter(({ event }) => event.phase !== 'normalize')) {
      const json = JSON.stringify(event.metadata, (_, value) =>
        typeof value === 'bigint' ? `${value}` : value,
      );
      expect(translate(event.code, JSON.parse(json), '', { locale, messages })).toBe(text);
    }
  });

  it('words a submit that throws', async () => {
    const store = createFormStore(jane.form({}), {
      locale,
      messages,
      onSubmit: () => Promise.reject(new Error('Offline')),
      onError: () => {},
    });
    await store.submit();
    expect(store.getStatus().userMessage).toBe(messages['submit.did.fail']);
  });

  it('names a field that is not on screen before its message', () => {
    const text = translate('field.needs.attention', { message: 'Text.' }, 'Alfa', { locale, messages });
    expect(text).toMatch(/^Alfa\s?[:：] ?Text\.$/);
  });
});
