import { inspect, types } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';

const targets = new WeakMap<object, object>();

function proxy(target: object, handler: ProxyHandler<object>) {
  const wrapped = new Proxy(target, handler);
  targets.set(wrapped, target);
  return wrapped;
}

function revoked(target: object) {
  const { proxy, revoke } = Proxy.revocable(target, {});
  revoke();
  return proxy;
}

function fail(): never {
  throw new Error('Hostile.');
}

const withGetter = (target: object, key: PropertyKey, get: () => unknown = fail) =>
  Object.defineProperty(target, key, { get, enumerable: true });

function nested(levels: number, wrap: (inner: unknown) => unknown) {
  let value: unknown = ' a ';
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

function cycle<T extends object>(container: T, key: string | number) {
  return Object.assign(container, { [key]: container });
}

class Widget {
  name = ' a ';
}

const TRAPS = ['get', 'has', 'ownKeys', 'getPrototypeOf', 'getOwnPropertyDescriptor'];

/** Values that break careless code, by the name that a failure reports. */
export const HOSTILE: Record<string, unknown> = {
  'object in itself': cycle({ a: ' a ' }, 'b'),
  'array in itself': cycle([' a '], 1),
  'instance in itself': cycle(new Widget(), 'self'),
  'throwing getter': withGetter({ b: ' b ' }, 'a'),
  'throwing item': withGetter([' a '], 1),
  'getter that throws a cycle': withGetter({}, 'a', () => {
    throw cycle({}, 'a');
  }),
  'getter that throws a revoked proxy': withGetter({}, 'a', () => {
    throw revoked({});
  }),
  'throwing tag': withGetter(new Widget(), Symbol.toStringTag),
  'throwing toJSON': { toJSON: fail },
  'throwing toString': { toString: fail, valueOf: fail },
  'function with a throwing toString': Object.assign(() => {}, { toString: fail }),
  'date with throwing methods': Object.assign(new Date(0), { valueOf: fail, toString: fail }),
  'array with throwing methods': Object.assign([' a '], { includes: fail, filter: fail, map: fail }),
  ...Object.fromEntries(
    ['Date', 'File', 'FormData', 'Map'].map((tag) => [`false ${tag}`, { [Symbol.toStringTag]: tag }]),
  ),
  ...Object.fromEntries(
    TRAPS.flatMap((trap) => [
      [`object proxy whose ${trap} throws`, proxy({ a: ' a ' }, { [trap]: fail })],
      [`array proxy whose ${trap} throws`, proxy([' a '], { [trap]: fail })],
    ]),
  ),
  'honest proxy': proxy({ a: ' a ', b: [null] }, {}),
  'date proxy': proxy(new Date(0), {}),
  'revoked object': revoked({}),
  'revoked array': revoked([]),
  'revoked function': revoked(() => {}),
  symbol: Symbol('a'),
  'symbol key': { [Symbol('a')]: ' a ', a: '' },
  function: fail,
  thenable: { then: fail },
  'sparse array': Object.assign([], { 1: ' a ', 4: null }),
  'sparse array of the greatest length': Object.assign([], { [2 ** 32 - 2]: ' a ' }),
  'array with a named key': Object.assign([' a '], { b: ' b ' }),
  'no prototype': Object.assign(Object.create(null), { a: ' a ' }),
  'own __proto__': JSON.parse('{"__proto__":{"a":" a "}," __proto__ ":1,"constructor":null}'),
  'frozen object': Object.freeze({ a: ' a ', b: Object.freeze([null, ' b ']) }),
  'foreign object': runInNewContext('({ a: " a ", b: [null, , " b "] })'),
  'foreign array': runInNewContext('[" a ", , [null]]'),
  'foreign date': runInNewContext('new Date(864e5)'),
  'foreign map': runInNewContext('new Map([[1, 2]])'),
  'arrays 99 deep': nested(99, (inner) => [inner]),
  'objects 99 deep': nested(99, (a) => ({ a })),
  'arrays 20,000 deep': nested(20_000, (inner) => [inner]),
  'objects 20,000 deep': nested(20_000, (a) => ({ a })),
  '64 paths to one string': nested(6, (inner) => ({ a: inner, b: inner })),
  '2^60 paths through arrays': nested(60, (inner) => [inner, inner]),
  '2^60 paths through objects': nested(60, (inner) => ({ a: inner, b: inner })),
  'invalid date': new Date(NaN),
  'last date': new Date(8.64e15),
  'boxed string': Object(' a '),
  instance: new Widget(),
  error: new Error('Hostile.'),
  set: new Set([' a ']),
  bytes: new Uint8Array(3),
  file: new File(['a'], 'a.a'),
  'lone surrogates': '\udc00a\ud800',
};

/** Those that take milliseconds to walk. They are tried once each, and not at random. */
export const isHuge = (name: string) => /20,000|2\^60/.test(name);

// What some rule accepts. Without these, the properties of accepted values would hardly be tried.
const PLAUSIBLE = [
  ...[
    '2',
    '-0',
    '1,234.5',
    '1e3',
    '0x1F',
    '0o17',
    '0b101',
    '30m',
    'yes',
    'no',
    'a',
    'ab',
    '.a',
    'US',
    '9:30',
  ],
  ...[
    '2024-05-03',
    '3 May 1950',
    '2024-05-03T10:00+02:00',
    'a@example.com',
    'example.com/a',
    '+442079460018',
  ],
  ...['{"a":" b "," c":[null,"",[[1]]]}', '[" a ",{}]', '"a"', '[1e999]', 'https://example.com/a b', '- -b'],
];

const PIECES = [...'aZ1-.,:/@"[]{} \t\r\n\u00a0\u200b\u200d\u202e\u0301\ufeffİß４👩', '\ud83d', '\ude00'];

const padding = fc.constantFrom('', '', ' ', '\ufeff', '\r\n');

const text = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.tuple(padding, fc.constantFrom(...PLAUSIBLE), padding).map((parts) => parts.join('')),
  },
  { weight: 1, arbitrary: fc.string({ unit: fc.constantFrom(...PIECES) }) },
);

// Picked by name, since fast-check itself looks into the constants that it is given.
const hostile = fc
  .constantFrom(...Object.keys(HOSTILE).filter((name) => !isHuge(name)))
  .map((name) => () => HOSTILE[name]);

const ordinary = fc
  .oneof(
    { weight: 4, arbitrary: text },
    fc.constantFrom(undefined, null, '', true, false, NaN, Infinity, -0, 0, 2, -2, 1n),
    fc.oneof(fc.double(), fc.bigInt(), fc.date()),
  )
  .map((value) => () => value);

/** Makers of any value: ordinary, hostile, or either inside arrays and objects. */
export const anyValue = fc.letrec<{ value: () => unknown }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: ordinary },
    hostile,
    fc.array(tie('value'), { maxLength: 3 }).map((items) => () => items.map((item) => item())),
    fc
      .array(fc.tuple(fc.constantFrom('a', 'b', ' a', '', '__proto__'), tie('value')), { maxLength: 3 })
      .map((entries) => () => Object.fromEntries(entries.map(([key, item]) => [key, item()]))),
  ),
})).value;

/** All that can be reached from a value, as a flat list, read without running a getter or a trap. */
export function snapshot(root: unknown) {
  const facts: unknown[] = [];
  const reached = new Set([root]);
  for (const value of reached) {
    if (typeof value !== 'object' || !value) continue;
    if (types.isProxy(value)) {
      reached.add(targets.get(value));
      continue;
    }
    facts.push(Object.getPrototypeOf(value), Object.isExtensible(value));
    if (types.isDate(value)) facts.push(Date.prototype.getTime.call(value));
    if (types.isMap(value) || types.isSet(value)) facts.push(...value.values());
    for (const key of Reflect.ownKeys(value)) {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      facts.push(key, property.value, property.get);
      reached.add(property.value);
    }
  }
  return facts;
}

/** Runs `work`, and throws if it changed anything in `value`. */
export async function leavingAlone<T>(value: unknown, work: () => T | Promise<T>) {
  const before = snapshot(value);
  const result = await work();
  const after = snapshot(value);
  if (before.length !== after.length || before.some((fact, at) => !Object.is(fact, after[at]))) {
    throw new Error('The input was mutated.');
  }
  return result;
}

/** `JSON.stringify`, bigints aside. */
export const toJson = (value: unknown) =>
  JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}` : item));

/** A value as a failure should show it. */
export function describeValue(value: unknown): string {
  const name = Object.keys(HOSTILE).find((key) => HOSTILE[key] === value);
  if (name || !value || typeof value !== 'object' || types.isDate(value)) return name ?? inspect(value);
  const entries = Object.entries(value).map(([key, item]) => `${inspect(key)}: ${describeValue(item)}`);
  return Array.isArray(value) ? `[${entries.join(', ')}]` : `{ ${entries.join(', ')} }`;
}

/** Tries `test` on arbitrary values, and on each of `named`. A failure names the value. */
export async function forAnyValue<Extra>(
  { seed, numRuns, named = [] }: { seed: number; numRuns: number; named?: string[] },
  extra: fc.Arbitrary<Extra>,
  test: (value: unknown, extra: Extra) => unknown,
) {
  const attempt = async (make: () => unknown, more: Extra) => {
    const value = make();
    try {
      await leavingAlone(value, async () => void (await test(value, more)));
    } catch (cause) {
      throw new Error(`Failed for ${describeValue(value)}`, { cause });
    }
  };
  const extras = fc.sample(extra, { seed, numRuns: named.length });
  for (const [at, name] of named.entries()) await attempt(() => HOSTILE[name], extras[at]!);
  await fc.assert(fc.asyncProperty(anyValue, extra, attempt), { seed, numRuns });
}
