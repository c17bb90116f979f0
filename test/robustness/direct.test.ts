import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rulesOf } from './catalog.js';
import { forAnyValue, HOSTILE, isHuge, toJson } from './hostile.js';

// `forAnyValue` also fails for an exception, and for input that was mutated.
const named = Object.keys(HOSTILE).filter((name) => !isHuge(name));
const runs = { seed: 1, numRuns: 60, named };

type Events = Record<string, unknown>[];

function expectEvents(events: unknown, phase: string) {
  for (const event of events as Events) {
    expect(event.phase).toBe(phase);
    expect(event.userMessage).toMatch(/\w/);
    // Exception: a rule that threw carries the very thing that was thrown, which may hold a cycle.
    // Only a result has a `toJSON` to guard that.
    toJson(event.code === 'rule.did.throw' ? { ...event, metadata: undefined } : event);
  }
}

describe('called directly with any value', () => {
  it.each(rulesOf('validator'))('$name gives the same one issue, or none, each time', ({ rule }) =>
    forAnyValue(runs, fc.constant(0), (value) => {
      const events = rule(value);
      expect(events.length).toBeLessThanOrEqual(1);
      expect(rule(value)[0]?.code).toBe(events[0]?.code);
      expectEvents(events, 'validate');
    }),
  );

  it.each(rulesOf('scan'))('$name only reports', ({ rule }) =>
    forAnyValue(runs, fc.constant(0), (value) => expectEvents(rule(value), 'scan')),
  );

  it.each(rulesOf('boundary'))('$name only reports', ({ rule }) =>
    forAnyValue(runs, fc.constantFrom('accept', 'reject'), (final, code) => {
      const field = { final, decision: { code } };
      expectEvents(rule({ fields: { a: field, b: field, c: field } }), 'decide');
    }),
  );

  it.each(rulesOf('normalizer'))('$name leaves its own output alone', ({ name, rule }) =>
    forAnyValue({ ...runs, numRuns: 300 }, fc.constant('lax'), (value, mode) => {
      const [step] = rule(value, mode);
      if (!step) return;
      expectEvents(step.events, 'normalize');
      // Exception: flattenOneLevel takes away one level each time, as its name says.
      if (name === 'flattenOneLevel' && (step.nextValue as unknown[]).some(Array.isArray)) return;
      expect(rule(step.nextValue, mode).length).toBe(0);
    }),
  );

  it.each(rulesOf('parser'))('$name reads its own output as itself', ({ name, rule }) =>
    forAnyValue({ ...runs, numRuns: 600 }, fc.constantFrom(undefined, 'de', 'ar-EG'), (value, locale) => {
      const [step] = rule(value, '$', { locale });
      if (!step) return;
      expectEvents(step.events, 'parse');
      // Exception: a quoted JSON string gives text, which would be read as JSON again.
      if (name === 'parseJsonString' && typeof step.nextValue === 'string') return;
      expect(Object.is(rule(step.nextValue, '$', { locale })[0]?.nextValue, step.nextValue)).toBe(true);
    }),
  );
});

it.each(Object.keys(HOSTILE).filter(isHuge))('every rule answers for %s', (name) =>
  forAnyValue({ seed: 1, numRuns: 1, named: [name] }, fc.constant(0), (value) => {
    for (const { rule } of rulesOf('validator')) expectEvents(rule(value), 'validate');
    for (const { rule } of rulesOf('scan')) expectEvents(rule(value), 'scan');
    for (const { rule } of rulesOf('normalizer')) expect(rule(value, 'lax').length).toBeLessThanOrEqual(1);
    for (const { rule } of rulesOf('parser')) expect(rule(value).length).toBeLessThanOrEqual(1);
  }),
);
