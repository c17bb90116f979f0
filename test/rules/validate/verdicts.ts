import { expect, it } from 'vitest';
import type { JaneEvent } from '../../../src/core/results/events.js';

type Rule = (value: unknown, path: string) => JaneEvent<string>[];

export const codesOf = (rule: Rule, value: unknown) => rule(value, '$').map((event) => event.code);

export const messageOf = (rule: Rule, value: unknown) => rule(value, '$')[0]?.userMessage;

/** Makes a test of what a rule accepts, what it refuses with which code, and what it says of a wrong type. */
export function verdictsFor(typeCode: string, wrongValues: unknown[]) {
  return (sentence: string, rule: Rule, good: unknown[], code: string, bad: unknown[]) =>
    it(sentence, () => {
      const check = (value: unknown, codes: string[]) => {
        const events = rule(value, '$');
        expect({ value, codes: events.map((event) => event.code) }).toEqual({ value, codes });
        for (const event of events) {
          expect(event).toMatchObject({ phase: 'validate', kind: 'error', path: '$' });
          expect(event.userMessage).toMatch(/^[A-Z]/);
          expect(JSON.parse(JSON.stringify(event.metadata))).toEqual(event.metadata);
        }
      };
      for (const value of good) check(value, []);
      for (const value of bad) check(value, [code]);
      for (const value of wrongValues) check(value, [typeCode]);
    });
}

const NOT_TEXT = [42, null, undefined, ['a'], {}, Symbol()];

export const textRule = verdictsFor('type.not.valid', NOT_TEXT);
export const ownCodeTextRule = verdictsFor('string.not.string', NOT_TEXT);
export const numberRule = verdictsFor('type.not.valid', ['1', 1n, null, undefined, NaN]);
