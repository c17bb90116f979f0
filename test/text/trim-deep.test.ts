import { expect, it } from 'vitest';
import { trimDeep } from '../../src/text/index.js';

it('trims nested strings, copying only what changed', () => {
  const input = { ' a ': [' x ', { b: ' say " hi " ' }], clean: { c: 'y' } };
  const before = structuredClone(input);
  const output = trimDeep(input);
  expect(output).toEqual({ ' a ': ['x', { b: 'say " hi "' }], clean: { c: 'y' } });
  expect(output.clean).toBe(input.clean);
  expect(input).toEqual(before);
});

it('leaves null, dates, files and functions alone', () => {
  const input = [null, NaN, new Date(0), new File([], ' a '), () => ' a '];
  expect(trimDeep(input)).toBe(input);
});

it('is safe as a callback', () => {
  expect([{ ' a': ' b' }].map(trimDeep)).toEqual([{ ' a': 'b' }]);
});

it('trims keys when asked, keeping their order and __proto__ an ordinary key', () => {
  const output = trimDeep({ ' __proto__ ': { ' admin': ' yes' }, b: 1 }, { keys: true });
  expect(JSON.stringify(output)).toBe('{"__proto__":{"admin":"yes"},"b":1}');
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
});

it('names the path of two keys that would merge', () => {
  expect(() => trimDeep({ rows: [{ ' a': 1, a: 2 }] }, { keys: true })).toThrow('$.rows[0].a');
});

it('names the path of a cycle', () => {
  const rows: unknown[] = [];
  rows.push({ back: rows });
  expect(() => trimDeep({ rows })).toThrow('$.rows[0].back');
});

it('takes deep nesting, heavy sharing and huge sparse arrays', () => {
  let nested: unknown = ' a ';
  for (let level = 0; level < 20_000; level++) nested = [nested, nested];
  let leaf = trimDeep(nested);
  while (Array.isArray(leaf)) leaf = leaf[1];
  expect(leaf).toBe('a');

  const sparse = trimDeep(Object.assign(new Array(2 ** 32 - 1), { 7: ' a ' }));
  expect([sparse.length, Object.entries(sparse)]).toEqual([2 ** 32 - 1, [['7', 'a']]]);
});
