import { expect, it } from 'vitest';
import { fullTrim } from '../../src/text/index.js';

it('trims, and turns each run of whitespace into one space', () => {
  expect(fullTrim('  a \t\n b\u00a0c  ')).toBe('a b c');
  expect(fullTrim(null)).toBe('');
});

it('never splits a word at an invisible mark, and takes marks along with a real gap', () => {
  for (const mark of ['\u200b', '\u200e', '\u200f\u202c', '\u2060', '\ufeff']) {
    expect(fullTrim(`${mark}note${mark}book${mark}`)).toBe(`note${mark}book`);
    expect(fullTrim(`note${mark} ${mark}book`)).toBe('note book');
  }
  expect(fullTrim('a\x85b')).toBe('a b');
});

it('treats a string of separators as a set, and an array as tokens', () => {
  expect(fullTrim('_a-_ b.c-', '-_')).toBe('a b.c');
  expect(fullTrim('a<br>b<c<br> ', ['<', '<br>', ''])).toBe('a b c');
});

it('leaves a character whole when a separator is part of it', () => {
  expect(fullTrim('1#️⃣2#3', '#')).toBe('1#️⃣2 3');
});

it('is safe as a callback', () => {
  expect([' a0b ', 'a1  b'].map(fullTrim)).toEqual(['a0b', 'a1 b']);
});
