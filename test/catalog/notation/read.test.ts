import { expect, test } from 'vitest';
import { readArguments, readCalls, readValue } from '../../../catalog/notation/read.js';

test.for([
  ['NaN', NaN],
  ['-Infinity', -Infinity],
  ['-0', -0],
  ['1_000.5e1', 10005],
  ['-12n', -12n],
  [`"it's"`, "it's"],
  ["'\\n\\u200b\\u{1f600}\\x41\\''", "\n\u200b😀A'"],
  ["'ab'.repeat(2) + 'c'", 'ababc'],
  ['/[/]\\/a/gi', /[/]\/a/gi],
  ["new  Date('2024-05-03')", new Date('2024-05-03')],
  ['[1, , [2],]', Object.assign(Array(3), { 0: 1, 2: [2] })],
  [" { a: null, 'b c': [true], ...{ d: undefined }, } ", { a: null, 'b c': [true], d: undefined }],
])('%s is read as JavaScript reads it', ([source, value]) => {
  expect(readValue(source)).toStrictEqual(value);
});

test.for([
  ['', 'Expected a value at the end.'],
  ['hello', "put it in quotes: 'hello'"],
  ["'hello", 'no closing quote'],
  ['[1 2]', 'Expected a comma or ] at "2]".'],
  ['{ a 1 }', 'Expected a colon'],
  ['1 2', 'Expected nothing more'],
  ['alert(1)', 'alert() cannot be called here'],
  ["'a'.constructor('b')", 'Only .repeat()'],
  ["'a'.repeat(2000).repeat(2000)", 'too large'],
  ['Array(1e9)', 'too large'],
])('the mistake in "%s" is named', ([source, message]) => {
  expect(() => readValue(source)).toThrow(message);
});

test('a key named __proto__ is only a key', () => {
  expect(Object.keys(readValue('{ __proto__: { a: 1 } }'))).toEqual(['__proto__']);
});

test('arguments and chains are split at the top level only', () => {
  expect(readArguments("'a, b', [1, 2]")).toEqual(['a, b', [1, 2]]);
  expect(readCalls(".min(1, 'x.y()').optional()")).toEqual([
    { method: 'min', args: [1, 'x.y()'] },
    { method: 'optional', args: [] },
  ]);
});
