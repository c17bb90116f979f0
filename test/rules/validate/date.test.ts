import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { messageOf, verdictsFor } from './verdicts.js';

const dateRule = verdictsFor('date.not.date', ['1969-12-31', 0, null, {}]);
const on = (...texts: string[]) => texts.map((text) => new Date(text));
const DAY = new Date('2024-05-03');
const NOON = new Date('2024-05-03T12:00Z');

describe.each(['UTC', 'America/Los_Angeles', 'Pacific/Kiritimati'])('in %s', (zone) => {
  beforeEach(() => void vi.stubEnv('TZ', zone));
  afterEach(() => void vi.unstubAllEnvs());

  dateRule('isDate refuses an invalid date', rules.isDate, [DAY], 'date.is.invalid', on('never'));
  dateRule(
    'notBefore includes its day',
    rules.notBefore(DAY),
    [DAY, NOON],
    'date.too.early',
    on('2024-05-02', '2024-05-02T23:59:59.999Z'),
  );
  dateRule(
    'notAfter allows the whole of its day',
    rules.notAfter(DAY),
    on('2024-05-03', '2024-05-03T23:59:59.999Z'),
    'date.too.late',
    on('2024-05-04'),
  );
  dateRule(
    'notBefore a moment allows the day it is in',
    rules.notBefore(NOON),
    [DAY, NOON],
    'date.too.early',
    on('2024-05-02', '2024-05-03T11:59Z'),
  );
  dateRule(
    'notAfter a moment stops at that moment',
    rules.notAfter(NOON),
    [DAY, NOON],
    'date.too.late',
    on('2024-05-03T12:01Z'),
  );
  dateRule(
    'beforeEpoch stops at 1970',
    rules.beforeEpoch,
    [new Date('1969-12-31'), new Date(-1)],
    'date.is.before-epoch',
    on('1970-01-01'),
  );
  dateRule(
    'isFarFuture starts in 2101',
    rules.isFarFuture,
    on('2101-01-01'),
    'date.is.far-future',
    on('2100-12-31T23:59Z'),
  );
  dateRule(
    'weekday takes one day of the week',
    rules.weekday(5),
    [DAY, NOON],
    'date.not.weekday',
    on('2024-05-02', '2024-05-04'),
  );
  dateRule(
    'weekend takes Saturday and Sunday',
    rules.weekend,
    on('2024-05-04', '2024-05-05T23:59Z'),
    'date.not.weekend',
    on('2024-05-03', '2024-05-06'),
  );
  dateRule(
    'sameDay ignores the time',
    rules.sameDay(NOON),
    [DAY],
    'date.not.same-day',
    on('2024-05-04', '2023-05-03'),
  );
  dateRule(
    'sameMonth minds the year',
    rules.sameMonth(DAY),
    on('2024-05-01', '2024-05-31T23:59Z'),
    'date.not.same-month',
    on('2024-06-01', '2023-05-03'),
  );
  dateRule(
    'sameYear runs from January to December',
    rules.sameYear(DAY),
    on('2024-01-01', '2024-12-31T23:59Z'),
    'date.not.same-year',
    on('2025-01-01'),
  );

  it('prints a limit as its calendar day', () => {
    expect(messageOf(rules.notAfter(DAY), new Date('2025-01-01'))).toBe(
      'Enter a date on or before May 3, 2024.',
    );
    expect(messageOf(rules.sameMonth(new Date('2024-05-01')), new Date(0))).toBe('Enter a date in May 2024.');
  });
});

it('keeps its limit when the argument changes later', () => {
  const limit = new Date(DAY);
  const rule = rules.notAfter(limit);
  limit.setTime(0);
  expect(rule(DAY)).toEqual([]);
});
