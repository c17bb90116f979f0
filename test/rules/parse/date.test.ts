import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { parseDate, parseIsoDateString } from '../../../src/rules/parse/index.js';
import { LOCALES, read, refusal, write } from './reading.js';

const SEEDED = { seed: 1, numRuns: 500 };
const MAY_3 = new Date('2024-05-03');
const BERLIN = { timeZone: 'Europe/Berlin' };
const locales = fc.constantFrom(...LOCALES);
const days = fc.integer({ min: -40_000, max: 40_000 }).map((day) => new Date(day * 86_400_000));

describe.each(['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'])('on a machine in %s', (zone) => {
  beforeAll(() => void vi.stubEnv('TZ', zone));
  afterAll(() => void vi.unstubAllEnvs());

  it('runs in that zone', () => {
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
  });

  it('reads year, month, day in every locale', () => {
    for (const locale of [undefined, ...LOCALES, 'ky', 'ug']) {
      for (const text of ['2024-05-03', '2024/5/3', '2024-05-03T00:00:00.000Z', '3 May 2024']) {
        expect(read('date', text, locale), `${text} in ${locale}`).toEqual(MAY_3);
      }
    }
  });

  it.each([
    ['en-GB', '3/5/2024'],
    ['en-GB', '03-05-2024'],
    ['en-US', '5/3/2024'],
    ['de', '3.5.2024'],
    ['de', '3. 5. 2024'],
    ['en', 'may 3rd, 2024'],
    ['en', 'Fri, 3 May 2024'],
    ['en', 'Friday the 3rd of May 2024'],
    ['en', '03MAY2024'],
    ['de', '3. Mai 2024'],
    ['es', 'viernes, 3 de mayo de 2024'],
    ['ru', '3 мая 2024 г.'],
    ['ru', '3 май 2024'],
    ['tr', '3 MAYIS 2024'],
    ['el', '3 ΜΑΙΟΥ 2024'],
    ['vi', '3 tháng 05, 2024'],
    ['ar-EG', '٣\u200f/٥\u200f/٢٠٢٤'],
    ['ja', '2024年5月3日'],
    ['ja', '２０２４年０５月０３日（金）'],
    ['zh', '2024 年 5 月 3 号'],
    ['ko', '2024년 5월 3일'],
    ['th', '3/5/2567'],
    ['th', '3 พฤษภาคม พ.ศ. 2567'],
    ['th', '2567-05-03'],
    ['th', '3/5/2024'],
    [undefined, '\u00a02024–05–03\u200e'],
  ])('in %s reads %j as 3 May 2024', (locale, text) => {
    expect(read('date', text, locale)).toEqual(MAY_3);
  });

  it.each([
    [undefined, '25/12/2024', '2024-12-25'],
    [undefined, '12/25/2024', '2024-12-25'],
    [undefined, '5/5/2024', '2024-05-05'],
    ['en', 'Sept. 1 2024', '2024-09-01'],
    ['fr', '1er aout 2024', '2024-08-01'],
    ['es', 'mar, 5 mar 2024', '2024-03-05'],
    ['en-GB', '0024-05-03', '0024-05-03'],
    [undefined, '0004-02-29', '0004-02-29'],
    [undefined, '-000350-01-01T00:00:00.000Z', '-000350-01-01T00:00Z'],
    ['en', '5/3/2024, 3:04 PM', '2024-05-03T15:04Z'],
    ['en', 'May 3 2024 at 12am', '2024-05-03T00:00Z'],
    ['en', '12:30 p.m. 3 May 2024', '2024-05-03T12:30Z'],
    ['fr', '3 mai 2024 à 15h04', '2024-05-03T15:04Z'],
    ['fi', '3.5.2024 klo 15.04', '2024-05-03T15:04Z'],
    ['zh-TW', '2024/5/3 下午3:04', '2024-05-03T15:04Z'],
    ['en', 'Fri, 03 May 2024 10:00:00 -0500', '2024-05-03T15:00Z'],
    ['en', '3 May 2024 10:00 GMT+2', '2024-05-03T08:00Z'],
  ])('in %s reads %j as %s', (locale, text, iso) => {
    expect(read('date', text, locale)).toEqual(new Date(iso));
  });

  it.each([
    [undefined, '3/5/2024', 'ambiguous'],
    ['ja', '3/5/2024', 'ambiguous'],
    ['ug', '2024-3-5', 'ambiguous'],
    ['en-US', '25/12/2024', 'order'],
    ['en-GB', '12/25/2024', 'order'],
    [undefined, '3/5/24', 'year'],
    ['de', '3.5.24', 'year'],
    ['en', '3 May', 'year'],
    ['en', '3 May 20244', 'year'],
    [undefined, '2023-02-29', 'noSuchDay'],
    [undefined, '31/04/2024', 'noSuchDay'],
    ['en-US', '31/04/2024', 'noSuchDay'],
    ['en', '30 Feb 2024', 'noSuchDay'],
    ['de', '0.5.2024', 'noSuchDay'],
    ['en', 'Mon, 3 May 2024', 'weekday'],
    ['ja', '2024年5月3日(日)', 'weekday'],
    ['fa', '۱۴۰۳/۲/۱۴', 'calendar'],
    ['fa', '1403-02-14', 'calendar'],
    ['fa', '۱۴ اردیبهشت ۱۴۰۳', 'calendar'],
    ['en', '3 May 2024 25:00', 'noSuchTime'],
    ['en', '3 May 2024 15:00 am', 'noSuchTime'],
    ['en', '3 May 2024 10:00 EST', 'unreadable'],
    ['en', '3 May 2024 10:00-11:00', 'unreadable'],
    ['en', 'May 2024', 'unreadable'],
    ['en', '3-5 May 2024', 'unreadable'],
    ['en', '3 May June 2024', 'unreadable'],
    ['en', '3 Maybe 2024', 'unreadable'],
    ['en', '3 May 2024 BC', 'unreadable'],
    ['en', '-2024-05-03', 'unreadable'],
    ['fr', '3 jui 2024', 'unreadable'],
    ['fi', '3 mar 2024', 'unreadable'],
    ['en-GB', '3/5/0024', 'year'],
    ['en', '2024053', 'unreadable'],
  ])('in %s refuses %j as %s', (locale, text, refused) => {
    expect(read('date', text, locale)).toEqual({ refused });
  });

  it('shows a spelling that works in the locale', () => {
    expect(refusal('date', '25/12/2024', 'en-US').text).toContain('12/31/2024');
    for (const locale of [undefined, ...LOCALES, 'ky']) {
      expect(read('date', refusal('date', '3/5/24', locale).example!, locale)).toEqual(
        new Date('2024-12-31'),
      );
    }
  });

  it('reads the days that Intl writes', () => {
    const styles = fc.constantFrom<Intl.DateTimeFormatOptions[]>(
      {},
      { dateStyle: 'medium' },
      { dateStyle: 'long' },
      { dateStyle: 'full' },
      { year: 'numeric', month: 'short', day: 'numeric', weekday: 'short' },
    );
    fc.assert(
      fc.property(locales, days, styles, (locale, day, style) => {
        const text = day.toLocaleDateString(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });
        expect(read('date', text, locale), text).toEqual(day);
      }),
      SEEDED,
    );
  });

  it('reads back every date that it writes', () => {
    const dates = fc.oneof(
      days,
      fc.date({ noInvalidDate: true }),
      fc.date({ min: new Date(0), max: MAY_3, noInvalidDate: true }),
    );
    const zones = fc.constantFrom(undefined, 'America/New_York', 'Australia/Lord_Howe');
    fc.assert(
      fc.property(fc.option(locales, { nil: undefined }), dates, zones, (locale, date, timeZone) => {
        for (const name of ['date', 'isoDate'] as const) {
          expect(read(name, write(name, date, locale, { timeZone })!, locale, { timeZone })).toEqual(date);
        }
      }),
      {
        ...SEEDED,
        examples: [
          ['fa', new Date('1403-02-14'), undefined],
          ['de', new Date('0024-05-03'), undefined],
        ],
      },
    );
  });

  it.each([
    ['date', '2024-05-03', undefined, {}, '2024-05-03'],
    ['date', '2024-05-03', 'de', BERLIN, '3.5.2024'],
    ['date', '2024-05-03', 'th', {}, '3/5/2024'],
    ['isoDate', '2024-05-03', 'de', {}, '2024-05-03'],
    ['isoDate', '2024-05-03T08:00Z', 'de', BERLIN, '2024-05-03T10:00'],
    ['date', '2024-05-03T08:00:00.500Z', 'de', {}, '2024-05-03T08:00:00.500'],
    ['isoDate', '2024-10-27T01:30Z', 'de', BERLIN, '2024-10-27T01:30:00.000Z'],
  ] as const)('%s writes %s in %s with %j as %s, also after JSON', (name, iso, locale, options, text) => {
    expect(write(name, new Date(iso), locale, options)).toBe(text);
    expect(write(name, new Date(iso).toJSON(), locale, options)).toBe(text);
  });

  it.each([
    ['2024-05-03', '2024-05-03'],
    ['2024-05-03T10:00', '2024-05-03T08:00Z'],
    ['2024-01-03 10:00', '2024-01-03T09:00Z'],
    ['2024-05-03T10:00-04:30', '2024-05-03T14:30Z'],
    ['2024-05-03t10:00:00.123999z', '2024-05-03T10:00:00.123Z'],
    ['2024-10-27T02:30', '2024-10-27T00:30Z'],
  ])('reads %s in Berlin as %s', (text, iso) => {
    expect(read('isoDate', text, undefined, BERLIN)).toEqual(new Date(iso));
    expect(read('date', text, 'de', BERLIN)).toEqual(new Date(iso));
  });

  it('takes a time without an offset or a zone for UTC', () => {
    expect(read('isoDate', '2024-05-03T10:00')).toEqual(new Date('2024-05-03T10:00Z'));
  });

  it.each([
    ['2024-03-31T02:30', 'noSuchTime'],
    ['2024-05-03T24:00', 'noSuchTime'],
    ['2016-12-31T23:59:60Z', 'noSuchTime'],
    ['2024-05-03T10:00+24:00', 'noSuchTime'],
    ['2024-02-30', 'noSuchDay'],
    ['2024-13-01', 'noSuchDay'],
    ['2024/05/03', 'unreadable'],
    ['2024-5-3', 'unreadable'],
    ['2024-05-03Z', 'unreadable'],
    ['3 May 2024', 'unreadable'],
  ])('isoDate in Berlin refuses %j as %s', (text, refused) => {
    expect(read('isoDate', text, 'en', BERLIN)).toEqual({ refused });
  });
});

it('leaves other text and invalid dates to be shown as they are', () => {
  for (const value of ['2024-05-03', '2024-05-03T10:00Z', 'soon', new Date(NaN)]) {
    expect(write('date', value, 'de')).toBeUndefined();
  }
});

it('throws for an unknown time zone, naming it', () => {
  for (const parse of [parseDate, parseIsoDateString]) {
    expect(() => parse('2024-05-03', '$', { timeZone: 'Mars/Base' })).toThrow(
      'Unknown time zone "Mars/Base"',
    );
  }
});
