import type { Source } from '../entry.js';
import { callMethod, CONSTANTS, FUNCTIONS } from './built-ins.js';

/** One link of a chain, such as `.min(18)`. */
export interface Call {
  readonly method: string;
  readonly args: readonly unknown[];
}

const SPACE = /\s*/y;
const STRING = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"/y;
const BIGINT = /-?\d[\d_]*n/y;
const NUMBER = /-Infinity|-?(?:\d[\d_]*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const PATTERN = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/[a-z]*/y;
const KEY = /[\p{ID_Continue}$]+/uy;
const NAME = /(?:new +|JSON\.)?[\p{ID_Continue}$]+/uy;
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/g;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

const unquote = (literal: string): string =>
  literal.slice(1, -1).replace(ESCAPE, (_, point?: string, unit?: string, byte?: string, letter = '') => {
    const hex = point ?? unit ?? byte;
    return hex ? String.fromCodePoint(parseInt(hex, 16)) : (ESCAPED[letter] ?? letter);
  });

/** Reads the part of JavaScript that spells values. It runs nothing but what `built-ins.ts` lists. */
class Reader {
  private position = 0;

  constructor(private readonly source: Source) {}

  private match(pattern: RegExp): string | undefined {
    this.skipSpace();
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.source)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  private skipSpace(): void {
    SPACE.lastIndex = this.position;
    SPACE.test(this.source);
    this.position = SPACE.lastIndex;
  }

  /** Moves past `mark` if it is next. The empty mark is the end of the source. */
  private take(mark: string): boolean {
    this.skipSpace();
    const isNext = mark ? this.source.startsWith(mark, this.position) : this.position === this.source.length;
    if (isNext) this.position += mark.length;
    return isNext;
  }

  private fail(expected: string): never {
    const rest = this.source.slice(this.position, this.position + 12);
    throw new SyntaxError(`Expected ${expected} ${rest ? `at "${rest}"` : 'at the end'}.`);
  }

  private separated(close: string, readItem: () => void): void {
    while (!this.take(close)) {
      readItem();
      if (this.take(close)) return;
      if (!this.take(',')) this.fail(close ? `a comma or ${close}` : 'a comma');
    }
  }

  end(): void {
    if (!this.take('')) this.fail('nothing more');
  }

  list(close: string): unknown[] {
    const items: unknown[] = [];
    this.separated(close, () => {
      this.skipSpace();
      if (close === ']' && this.source[this.position] === ',') items.length++;
      else items.push(this.value());
    });
    return items;
  }

  calls(): Call[] {
    const calls: Call[] = [];
    while (this.take('.')) {
      const method = this.match(KEY) ?? this.fail('the name of a method');
      calls.push({ method, args: this.take('(') ? this.list(')') : this.fail('(') });
    }
    return calls;
  }

  value(): unknown {
    let value = this.term();
    while (typeof value === 'string' && this.take('+')) value += String(this.term());
    return value;
  }

  private term(): unknown {
    const start = this.literal();
    return this.calls().reduce((value, { method, args }) => callMethod(value, method, args), start);
  }

  private literal(): unknown {
    if (this.take('[')) return this.list(']');
    if (this.take('{')) return this.object();
    let text: string | undefined;
    if ((text = this.match(STRING))) return unquote(text);
    if ((text = this.match(BIGINT))) return BigInt(text.replace(/[_n]/g, ''));
    if ((text = this.match(NUMBER))) return Number(text.replaceAll('_', ''));
    if ((text = this.match(PATTERN))) {
      const end = text.lastIndexOf('/');
      return new RegExp(text.slice(1, end), text.slice(end + 1));
    }
    if ((text = this.match(NAME))) return this.named(text.replace(/ +/, ' '));
    if (this.take("'") || this.take('"')) throw new SyntaxError('The text has no closing quote.');
    return this.fail('a value');
  }

  private named(name: string): unknown {
    if (CONSTANTS.has(name)) return CONSTANTS.get(name);
    const known = FUNCTIONS.get(name);
    if (this.take('(')) {
      if (known) return known(...(this.list(')') as never[]));
      throw new SyntaxError(
        `${name}() cannot be called here. Use one of: ${[...FUNCTIONS.keys()].join(', ')}.`,
      );
    }
    if (known) this.fail('(');
    throw new SyntaxError(`${name} is not a value. For text, put it in quotes: '${name}'.`);
  }

  private object(): object {
    let entries: [string, unknown][] = [];
    this.separated('}', () => {
      if (this.take('...')) {
        entries = entries.concat(Object.entries(this.value() ?? {}));
        return;
      }
      const quoted = this.match(STRING);
      const key = quoted ? unquote(quoted) : (this.match(KEY) ?? this.fail('a key'));
      entries.push([key, this.take(':') ? this.value() : this.fail('a colon')]);
    });
    return Object.fromEntries(entries);
  }
}

function readWhole<T>(source: Source, read: (reader: Reader) => T): T {
  const reader = new Reader(source);
  const result = read(reader);
  reader.end();
  return result;
}

/** One value, such as `NaN`, `10n` or `{ tags: ['a'] }`. A mistake throws an error that says what was expected. */
export const readValue = (source: Source): unknown => readWhole(source, (reader) => reader.value());

/** Values with commas between them. */
export const readArguments = (source: Source): unknown[] => readWhole(source, (reader) => reader.list(''));

/** A chain such as `.parse('numeric').min(18)`. */
export const readCalls = (source: Source): Call[] => readWhole(source, (reader) => reader.calls());
