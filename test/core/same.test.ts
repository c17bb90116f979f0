import { expect, test } from 'vitest';
import { isSame } from '../../src/core/values/same.js';

test('compares data by content and instances by identity', () => {
  expect(isSame({ a: [new Date(1), NaN] }, { a: [new Date(1), NaN] })).toBe(true);
  expect(isSame({ a: 1 }, { a: 1, b: undefined })).toBe(false);
  expect(isSame([], {})).toBe(false);
  expect(isSame(new URL('https://a.example'), new URL('https://a.example'))).toBe(false);
});

test('copes with great depth and with cycles of different lengths', () => {
  const nest = () => Array.from({ length: 50_000 }).reduce((inner) => [inner], []);
  expect(isSame(nest(), nest())).toBe(true);
  const one = {};
  one.next = one;
  const two = { next: {} };
  two.next.next = two;
  expect(isSame(one, two)).toBe(true);
});
