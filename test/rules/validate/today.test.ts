import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { verdictsFor } from './verdicts.js';

const dateRule = verdictsFor('date.not.date', ['1969-12-31', 0, null, {}]);
const on = (...texts: string[]) => texts.map((text) => new Date(text));

describe.each([
  ['UTC', '2025-02-28T12:00Z'],
  ['America/Los_Angeles', '2025-03-01T07:30Z'],
  ['Pacific/Kiritimati', '2025-02-27T10:30Z'],
])('on 28 February 2025 in %s', (zone, moment) => {
  const now = new Date(moment);
  const before = new Date(+now - 1);
  const after = new Date(+now + 1);
  const [yesterday, today, tomorrow] = on('2025-02-27', '2025-02-28', '2025-03-01');

  beforeEach(() => {
    vi.stubEnv('TZ', zone);
    vi.setSystemTime(now);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.useRealTimers();
  });

  dateRule('today is not past', rules.isPast, [yesterday, before], 'date.in.future', [today, tomorrow, now]);
  dateRule('today is not future', rules.isFuture, [tomorrow, after], 'date.in.past', [yesterday, today, now]);
  dateRule('notPast allows today', rules.notPast, [today, tomorrow, now], 'date.in.past', [
    yesterday,
    before,
  ]);
  dateRule('notFuture allows today', rules.notFuture, [yesterday, today, now], 'date.in.future', [
    tomorrow,
    after,
  ]);
  dateRule('isToday takes the day and this moment', rules.isToday, [today, now], 'date.now.undefined', [
    yesterday,
    tomorrow,
    new Date(+now + 86_400_000),
  ]);
  dateRule(
    'minAge passes from the birthday on',
    rules.minAge(21),
    on('2004-02-28', '2004-02-28T23:00Z', '1950-01-01'),
    'date.too.recent',
    on('2004-02-29', '2004-03-01', '2030-01-01'),
  );

  it('lets a 29 February birthday pass on 1 March', () => {
    vi.setSystemTime(+now + 86_400_000);
    expect(rules.minAge(21)(new Date('2004-02-29'))).toEqual([]);
  });
});
