import { describe, expect, expectTypeOf, it } from 'vitest';
import { trimChars, type Chars, type TrimOptions } from '../../src/text/index.js';

type Case = [text: string, chars: Chars, expected: string, options?: TrimOptions];
const FAMILY = '👨‍👩‍👧';

describe('trimChars without chars', () => {
  it.each([
    [' hello world ', 'hello world'],
    [' café ', 'café'],
    [' hello ', 'hello'],
    ['\u2000\u2001hello\u2002\u2003', 'hello'],
    [' café\u0301 ', 'café\u0301'],
    ['', ''],
    ['\ufeff\u200bpasted\u200e', 'pasted'],
    [` ${FAMILY} `, FAMILY],
    [' \ud83d ', '\ud83d'],
  ])('trims %j to %j', (text, expected) => expect(trimChars(text)).toBe(expected));

  it.each([
    [null, ''],
    [undefined, ''],
    [42, '42'],
    [true, 'true'],
    [[1, 2, 3], '1,2,3'],
    [{}, '[object Object]'],
    [{ toString: () => ' own ' }, 'own'],
    [Object.create(null), '[object Object]'],
    [Symbol('a'), 'Symbol(a)'],
    [-0, '-0'],
  ])('converts %o to text first', (value, expected) => expect(trimChars(value)).toBe(expected));

  it('trims only whitespace as a callback', () => {
    expect([' foo ', ' bar '].map(trimChars)).toEqual(['foo', 'bar']);
    expect([' foo ', ' bar ', ' baz '].map(trimChars)).toEqual(['foo', 'bar', 'baz']);
    expect(['__foo__', '__bar__', '__baz__'].map(trimChars)).toEqual(['__foo__', '__bar__', '__baz__']);
    expect(Array.from(['0a0', '1b1 '], trimChars)).toEqual(['0a0', '1b1']);
    expectTypeOf(['a'].map(trimChars)).toEqualTypeOf<string[]>();
  });

  it('follows side and repeat', () => {
    expect(trimChars('  a  ', undefined, { side: 'end' })).toBe('  a');
    expect(trimChars('  a  ', undefined, { repeat: false })).toBe(' a ');
  });
});

describe('trimChars with a set of characters', () => {
  it.each<Case>([
    ['-_-abc-_-', '_-', 'abc'],
    ['__hello__', '_', 'hello'],
    ['-_-hello-_-', '_-', 'hello'],
    ['///Path/to/something/', '/', 'Path/to/something'],
    [' a ', '', ' a '],
    ['---', '-', ''],
    ['^]a\\.', '.\\]^', 'a'],
    ['a\r\n', '\n', 'a\r'],
    ['cafe\u0301', 'e', 'cafe\u0301'],
    ['cafe\u0301', 'é', 'caf'],
    [`${FAMILY}a${FAMILY}`, '👨👧', `${FAMILY}a${FAMILY}`],
    [`${FAMILY}a${FAMILY}`, FAMILY, 'a'],
    ['🇩🇪🇪🇸a', '🇩🇪', '🇪🇸a'],
    ['👍🏽a👍', '👍', '👍🏽a'],
    ['xİstanbulX', 'x', 'İstanbul', { caseSensitive: false }],
    ['ΟΔΟΣ', 'ς', 'ΟΔΟ', { caseSensitive: false }],
  ])('trims %j of %j to %j', (text, chars, expected, options) =>
    expect(trimChars(text, chars, options)).toBe(expected),
  );

  it('handles a long run of characters outside ASCII', () => {
    const run = '日'.repeat(100_000);
    expect(trimChars(`${run}a${run}`, '日')).toBe('a');
  });
});

describe('trimChars with tokens', () => {
  const left = '///Path/to/something/';
  it.each<Case>([
    ['abcabc123', ['a', 'b', 'c'], 'abc123'],
    [left, '/', 'Path/to/something/'],
    [left, ['/'], 'Path/to/something/'],
    [left, ['/', 'p'], 'Path/to/something/'],
    [left, ['/', 'P'], 'ath/to/something/'],
    [left, ['/', 'p'], 'ath/to/something/', { caseSensitive: false }],
    [left, '/', '//Path/to/something/', { repeat: false }],
    [left, ['/', 'P', 'a'], 'th/to/something/'],
    [left, ['/', 'a', 'P'], 'ath/to/something/'],
  ])('trims the start of %j of %j to %j', (text, chars, expected, options) =>
    expect(trimChars(text, chars, { ...options, side: 'start' })).toBe(expected),
  );

  const right = '/Path/to/somethinG///';
  it.each<Case>([
    [right, '/', '/Path/to/somethinG'],
    [right, ['/'], '/Path/to/somethinG'],
    [right, ['/', 'g'], '/Path/to/somethinG'],
    [right, ['/', 'G'], '/Path/to/somethin'],
    [right, ['/', 'g'], '/Path/to/somethin', { caseSensitive: false }],
    [right, '/', '/Path/to/somethinG//', { repeat: false }],
    [right, ['/', 'G', 'n'], '/Path/to/somethi'],
    [right, ['/', 'n', 'G'], '/Path/to/somethin'],
    [trimChars(left, '/'), 'g', 'Path/to/somethin'],
  ])('trims the end of %j of %j to %j', (text, chars, expected, options) =>
    expect(trimChars(text, chars, { ...options, side: 'end' })).toBe(expected),
  );

  const both = '///Path/to/somethinG///';
  it.each<Case>([
    [both, '/', 'Path/to/somethinG'],
    [both, ['/'], 'Path/to/somethinG'],
    [both, ['/', 'p', 'g'], 'Path/to/somethinG'],
    [both, ['/', 'P', 'G'], 'ath/to/somethin'],
    [both, ['/', 'p', 'g'], 'ath/to/somethin', { caseSensitive: false }],
    [both, '/', '//Path/to/somethinG//', { repeat: false }],
    [both, ['/', 'P', 'a', 'G', 'n'], 'th/to/somethi'],
    [both, ['/', 'a', 'P', 'n', 'G'], 'ath/to/somethin'],
    ['<br><BR>rb<br>', ['<br>'], 'rb', { caseSensitive: false }],
    ['aba', ['ab', 'ba'], 'a'],
    ['a', ['', 'abc'], 'a'],
  ])('trims both sides of %j of %j to %j', (text, chars, expected, options) =>
    expect(trimChars(text, chars, options)).toBe(expected),
  );
});
