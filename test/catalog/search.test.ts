import * as rules from 'jane-forms/rules';
import { expect, test } from 'vitest';
import { catalog, entryOf } from '../../catalog/index.js';
import { search } from '../../catalog/search.js';

const found = (query, filter = {}) => search({ query, ...filter }).map(({ name }) => name);

test('every name and alias finds its own entry first', () => {
  for (const name of Object.keys(rules)) expect(found(name)[0]).toBe(entryOf(name).name);
});

test('every code finds each rule that gives it', () => {
  for (const { name, codes } of catalog) for (const code of codes) expect(found(code)).toContain(name);
});

test('a description is searched word by word, in any case and order', () => {
  expect(found('LUHN card')).toEqual(['isCreditCard']);
});

test('what is pasted from code or a log is found despite its punctuation', () => {
  expect(found('.minLength(')[0]).toBe('minLength');
  expect(found('"string.too.short",')).toEqual(['minLength']);
});

test('stage and type narrow the search', () => {
  expect(found('', { stage: 'parse', type: 'date' })).toEqual(['parseDate', 'parseIsoDateString']);
  expect(found('email', { stage: 'scan' })).toEqual([]);
});

test('an empty query lists everything', () => {
  expect(found('  ')).toHaveLength(catalog.length);
});
