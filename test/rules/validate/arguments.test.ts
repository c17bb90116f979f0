import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';

it.each([
  ['min', NaN, 'a finite number'],
  ['min', Infinity, 'a finite number'],
  ['max', '5', 'a finite number'],
  ['minLength', -1, 'a whole number'],
  ['maxLength', undefined, 'a whole number'],
  ['arrayLength', 1.5, 'a whole number'],
  ['maxSize', '5MB', 'a whole number'],
  ['multipleOf', 0, 'a number above zero'],
  ['weekday', 9, 'a day from 0'],
  ['notBefore', new Date(NaN), 'a valid Date'],
  ['sameDay', '2024-05-03', 'a valid Date'],
  ['matches', 'a+', 'a RegExp'],
  ['startsWith', 1, 'a string'],
  ['oneOf', 'abc', 'an array of strings'],
  ['bigintMin', 1, 'a bigint'],
  ['accept', ['csv'], 'extensions or MIME types'],
] as const)('%s(%s) throws at once and names the fix', (name, argument, fix) => {
  expect(() => rules[name](argument as never)).toThrow(`${name}() needs ${fix}`);
});

it('takes an infinite limit as no limit', () => {
  expect([...rules.max(Infinity)(1), ...rules.min(-Infinity)(1), ...rules.maxLength(Infinity)('a')]).toEqual(
    [],
  );
});
