import { expect, it } from 'vitest';
import * as scans from '../../../src/rules/scan/index.js';

const nest = (depth: number, wrap: (inner: unknown) => unknown) =>
  Array.from({ length: depth }).reduce(wrap, 1);
const arrays = (depth: number) => nest(depth, (inner) => [inner]);
const objects = (depth: number) => nest(depth, (inner) => ({ inner }));
const keys = (length: number) => ({ ...Array.from({ length }, () => 1) });
const cycle: Record<string, unknown> = {};
cycle.self = cycle;
const shared = {};
const invalid = new Date('not-a-date');
const SAFE = 2n ** 53n - 1n;

const CASES: [name: keyof typeof scans, code: string, hazard: unknown, metadata: object, fine: unknown[]][] =
  [
    [
      'stringIsLong',
      'string.is.long',
      'a'.repeat(10_001),
      { length: 10_001, max: 10_000 },
      ['a'.repeat(10_000)],
    ],
    ['stringHasUnsafeUnicode', 'string.has.unsafe-unicode', 'a\u202eb', {}, ['שלום', '👨‍👩‍👧']],
    ['stringHasWhitespaceEdges', 'string.has.whitespace-edges', 'a\u200b', { raw: 'a\u200b' }, ['a b']],
    ['numberIsInfinite', 'number.not.finite', -Infinity, { value: -Infinity }, [1, 'Infinity']],
    ['numberIsNaN', 'number.not.number', NaN, { value: NaN }, [42, 'NaN']],
    ['numberIsUnsafeInteger', 'number.not.safe-integer', 2 ** 53, { value: 2 ** 53 }, [2 ** 53 - 1, 0.5]],
    ['numberIsTooLarge', 'number.is.too-large', -2e15, { value: -2e15, max: 1e15 }, [1e15]],
    ['bigintIsLarge', 'bigint.is.large', 2n ** 2048n, { bitLength: 2049, maxBits: 2048 }, [-(2n ** 2047n)]],
    [
      'bigintNotSafe',
      'bigint.not.safe',
      SAFE + 1n,
      { value: SAFE + 1n, maxSafe: SAFE, minSafe: -SAFE },
      [SAFE, -SAFE],
    ],
    [
      'arrayIsLarge',
      'array.is.large',
      new Array(10_001),
      { length: 10_001, max: 10_000 },
      [new Array(10_000)],
    ],
    ['arrayIsDeep', 'array.is.deep', arrays(21), { depth: 21, maxDepth: 20 }, [arrays(20), [1, arrays(30)]]],
    [
      'arrayIsHeterogeneous',
      'array.is.heterogeneous',
      [1, 2, 'a'],
      { firstType: 'number', mixedType: 'string' },
      [[], [1, 2]],
    ],
    [
      'objectIsDeep',
      'object.is.deep',
      objects(51),
      { depth: 51, max: 50 },
      [objects(50), [objects(60)], cycle],
    ],
    ['objectHasManyKeys', 'object.has.many-keys', keys(501), { count: 501, maxKeys: 500 }, [keys(500)]],
    ['objectHasCircularReferences', 'object.has.circular-references', cycle, {}, [{ a: shared, b: shared }]],
    ['dateIsInvalid', 'date.is.invalid', invalid, { value: invalid }, [new Date('2020-01-01'), '2020-01-01']],
    [
      'dateIsBeforeEpoch',
      'date.is.before-epoch',
      new Date('1960-01-01'),
      { timestamp: Date.UTC(1960, 0), epoch: 0 },
      [new Date('1975-01-01'), new Date(0), '1970-01-01'],
    ],
    [
      'dateIsFarFuture',
      'date.is.far-future',
      new Date('2200-01-01'),
      { timestamp: Date.UTC(2200, 0), max: Date.UTC(2100, 0) },
      [new Date('2050-01-01'), new Date('2100-01-01'), '2100-01-01'],
    ],
    [
      'unknownNotScannable',
      'unknown.not.scannable',
      new WeakMap(),
      { value: '[WeakMap]' },
      [Object.create(null), new File([], 'a'), new Blob()],
    ],
    ['scanForSentinels', 'value.was.contained', Symbol(), { sentinel: '[Symbol]' }, ['[Circular]', 1n]],
  ];

it.each(CASES)('%s gives %s for its hazard alone', (name, code, hazard, metadata, fine) => {
  const events = scans[name](hazard, '$');
  const kind = name === 'scanForSentinels' ? 'fatal' : 'warn';
  expect(events).toMatchObject([
    { phase: 'scan', kind, code, path: '$', userMessage: expect.stringMatching(/\.$/) },
  ]);
  expect(events[0]?.metadata).toEqual(metadata);
  for (const value of fine) expect(scans[name](value, '$')).toEqual([]);
});

it('has a case for every export', () => {
  expect(CASES.map(([name]) => name).sort()).toEqual(Object.keys(scans).sort());
});

const revoked = Proxy.revocable([], {});
revoked.revoke();
const refuse = () => {
  throw new Error('No.');
};

it.each<[string, unknown]>([
  ['a revoked proxy', revoked.proxy],
  ['a proxy that refuses reads', new Proxy([1], { get: refuse })],
  ['a throwing getter', Object.defineProperty([], 0, { get: refuse, enumerable: true })],
  ['a cycle', cycle],
  ['an instance with a cycle', Object.assign(new Error(), { cycle })],
  ['a huge sparse array', new Array(2 ** 32 - 1)],
  ['very deep nesting', objects(20_000)],
  ['heavy sharing', nest(100, (inner) => ({ a: inner, b: inner }))],
])('reports %s in events that survive JSON, without throwing', (_, value) => {
  const events = Object.values(scans).flatMap((scan) => scan(value));
  expect(JSON.parse(JSON.stringify(events))).not.toEqual([]);
});
