import { expect, it } from 'vitest';
import { diff } from '../../src/analysis/diff.js';
import { FieldPath } from '../../src/core/results/path.js';

const entries = (before: unknown, after: unknown) =>
  JSON.parse(JSON.stringify(diff(before, after, new FieldPath(['user'])).entries));

it('has no entries for equal values', () => {
  expect(entries({ a: [NaN, new Date(0)] }, { a: [NaN, new Date(0)] })).toEqual([]);
});

it('lists what was changed, removed and added, below the given path', () => {
  expect(entries({ a: [' x '], b: null }, { a: ['x'], c: 1 })).toEqual([
    { kind: 'changed', path: '$.user.a[0]', before: ' x ', after: 'x' },
    { kind: 'removed', path: '$.user.b', before: null },
    { kind: 'added', path: '$.user.c', after: 1 },
  ]);
});

it('names the items that were dropped, not the ones that moved up', () => {
  expect(entries([null, ' a', '', 'b'], ['a', 'b'])).toEqual([
    { kind: 'changed', path: '$.user[1]', before: ' a', after: 'a' },
    { kind: 'removed', path: '$.user[2]', before: '' },
    { kind: 'removed', path: '$.user[0]', before: null },
  ]);
});

it('gives JSON for cycles and for values that cannot be read', () => {
  const cycle: Record<string, unknown> = {};
  cycle.self = cycle;
  expect(entries(cycle, 1)[0].before).toEqual({ self: '[Circular]' });
  const unreadable = {
    get a() {
      throw new Error('No.');
    },
  };
  expect(entries(unreadable, {})).toEqual([
    { kind: 'changed', path: '$.user', before: '[Unreadable]', after: {} },
  ]);
});

it('takes very deep nesting and heavy sharing', () => {
  const nest = (length: number, leaf: unknown, width: number) =>
    Array.from({ length }).reduce((inner) => new Array(width).fill(inner), leaf);
  expect(entries(nest(20_000, 1, 1), nest(20_000, 2, 1))).toHaveLength(1);
  expect(diff(nest(90, 1, 2), nest(90, 1, 2), new FieldPath([])).entries).toEqual([]);
});
