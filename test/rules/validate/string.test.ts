import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { codesOf, messageOf, ownCodeTextRule, textRule } from './verdicts.js';

textRule('string takes any text', rules.string, ['', 'a'], 'type.not.valid', [new String('a')]);
ownCodeTextRule('matches tests the pattern', rules.matches(/^a+$/i), ['a', 'AA'], 'string.is.not-match', [
  '',
  'ab',
]);
ownCodeTextRule(
  'a global pattern gives the same verdict each time',
  rules.matches(/a/g),
  ['a', 'a', 'ba'],
  'string.is.not-match',
  ['b'],
);
ownCodeTextRule(
  'a sticky pattern always starts at the start',
  rules.matches(/a/y),
  ['a', 'a'],
  'string.is.not-match',
  ['ba'],
);
ownCodeTextRule('startsWith minds case', rules.startsWith('ab'), ['ab', 'abc'], 'string.must.start-with', [
  'a',
  'Ab',
  'cab',
]);
ownCodeTextRule('endsWith minds case', rules.endsWith('ab'), ['ab', 'cab'], 'string.must.end-with', [
  'b',
  'aB',
  'abc',
]);
textRule('oneOf takes only what is listed', rules.oneOf(['a', 'b']), ['a', 'b'], 'string.not.allowed', [
  'A',
  '',
  'toString',
]);
textRule('notOneOf refuses only what is listed', rules.notOneOf(['a']), ['A', ''], 'string.is.disallowed', [
  'a',
]);

it("leaves the caller's pattern alone", () => {
  const pattern = /a/g;
  pattern.lastIndex = 5;
  expect(codesOf(rules.matches(pattern), 'a')).toEqual([]);
  expect(pattern.lastIndex).toBe(5);
});

it('lists a few allowed values, and never a disallowed one', () => {
  expect(messageOf(rules.oneOf(['S', 'M']), 'x')).toBe('Enter "S" or "M".');
  expect(messageOf(rules.oneOf([...'abcdefghijk']), 'x')).toBe('Enter one of the allowed values.');
  expect(JSON.stringify(rules.notOneOf(['hunter2'])('hunter2'))).not.toContain('hunter2');
});
