import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diff } from '../../src/analysis/diff.js';
import { replay } from '../../src/analysis/replay.js';
import { FieldPath } from '../../src/core/results/path.js';
import { isSame } from '../../src/core/values/same.js';

const path = new FieldPath(['rows', 0]);
const stepsOf = (before: unknown, after: unknown) => replay(before, diff(before, after, path), path).steps;

it('shows the state after each entry, sharing what did not change', () => {
  const clean = { c: 1 };
  const steps = stepsOf({ a: ' x', b: null, clean }, { a: 'x', clean });
  expect(steps.map(({ index, entry, state }) => [index, entry.kind, state])).toEqual([
    [0, 'changed', { a: 'x', b: null, clean }],
    [1, 'removed', { a: 'x', clean }],
  ]);
  expect((steps[1]?.state as { clean: unknown }).clean).toBe(clean);
});

it('ends at the value that the diff was taken to, and leaves the first alone', () => {
  const value = fc.anything({
    key: fc.constantFrom('a', 'b', '0', '', '__proto__', 'constructor', 'length'),
    values: [fc.constantFrom<unknown>(null, undefined, NaN, 1, '', 'a', new Date(0))],
    withSparseArray: true,
    maxDepth: 3,
  });
  fc.assert(
    fc.property(value, value, (before, after) => {
      const printed = fc.stringify(before);
      const last = stepsOf(before, after).at(-1);
      expect(isSame(last ? last.state : before, after)).toBe(true);
      expect(fc.stringify(before)).toBe(printed);
    }),
    { seed: 3, numRuns: 2000 },
  );
});

it('skips to the last step instead of copying a large array for every entry', () => {
  const before = Array.from({ length: 20_000 }, (_, index) => (index % 2 ? null : ` ${index}`));
  const after = before.flatMap((item) => item?.trim() ?? []);
  const steps = stepsOf(before, after);
  expect(steps.length).toBeLessThan(100);
  expect(steps[0]?.state).toEqual(['0', ...before.slice(1)]);
  expect(steps.at(-1)?.state).toEqual(after);
});

it('gives JSON for a value with a cycle', () => {
  const before: Record<string, unknown> = { empty: null };
  before.self = before;
  expect(JSON.stringify(stepsOf(before, { self: before }).at(-1)?.state)).toBe('{"self":"[Circular]"}');
});
