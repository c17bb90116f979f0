import { NAMED_VALUES } from './named-values.js';

// Above the library's own limits, so that those can be tried, and below what would freeze the page.
const MAX_CHARACTERS = 2_000_000;
const MAX_ITEMS = 200_000;
const MAX_BYTES = 100_000_000;
const MAX_DIGITS = 20_000;

function atMost(size: number, limit: number): number {
  if (size > limit)
    throw new RangeError(`That is too large to build here. Stay within ${limit.toLocaleString('en')}.`);
  return size;
}

type Callable = (...args: never[]) => unknown;

/** The names that stand for a value. */
export const CONSTANTS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ...Object.entries(NAMED_VALUES).map(([name, { value }]) => [name, value] as const),
]);

/** The only functions that the notation can call. */
export const FUNCTIONS = new Map<string, Callable>([
  ['new Date', (...args: [string]) => new Date(...args)],
  ['new Map', (entries?: [unknown, unknown][]) => new Map(entries)],
  ['new Set', (items?: unknown[]) => new Set(items)],
  ['new URL', (address: string) => new URL(address)],
  ['new File', (...args: ConstructorParameters<typeof File>) => new File(...args)],
  ['new Uint8Array', (size: number) => new Uint8Array(atMost(+size, MAX_BYTES))],
  ['Array', (size: number) => Array<unknown>(atMost(+size, MAX_ITEMS))],
  ['BigInt', (digits: string) => (atMost(`${digits}`.length, MAX_DIGITS), BigInt(digits))],
  ['Symbol', (description?: string) => Symbol(description)],
  ['JSON.parse', (text: string): unknown => JSON.parse(text)],
]);

/** The only methods that the notation can call. */
export function callMethod(target: unknown, name: string, [argument]: readonly unknown[]): unknown {
  if (name === 'fill' && Array.isArray(target)) return target.fill(argument);
  if (name !== 'repeat' || typeof target !== 'string')
    throw new SyntaxError('Only .repeat() on text and .fill() on an array can be called here.');
  atMost(target.length * Number(argument), MAX_CHARACTERS);
  return target.repeat(Number(argument));
}
