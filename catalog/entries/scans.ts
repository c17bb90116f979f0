import type { ValueType } from '../entry.js';
import { checks, type Check } from './describe.js';

const scansOf = (type: ValueType, byName: Record<string, Check>) =>
  checks({ stage: 'scan', types: [type], modes: ['strict'] }, byName);

export const scans = [
  ...scansOf('string', {
    stringHasUnsafeUnicode: {
      about: 'Warns of hidden direction controls, which can make one text look like another.',
      code: 'string.has.unsafe-unicode',
      fails: ["'invoice\\u202efdp.exe'"],
      passes: ["'invoice.pdf'", "'שלום'"],
    },
    stringHasWhitespaceEdges: {
      about: 'Warns of spaces or invisible marks at either end: whatever `trim` would remove.',
      code: 'string.has.whitespace-edges',
      fails: ["' hello '", "'hello\\u00a0'"],
      passes: ["'hello there'"],
    },
    stringIsLong: {
      about: 'Warns of text longer than 10,000 UTF-16 code units.',
      code: 'string.is.long',
      fails: ["'a'.repeat(10_001)"],
      passes: ["'a'.repeat(10_000)"],
    },
  }),
  ...scansOf('number', {
    numberIsNaN: {
      about: 'Warns of `NaN`, the usual trace of a failed conversion.',
      code: 'number.not.number',
      fails: ['NaN'],
      passes: ['0', 'Infinity'],
    },
    numberIsInfinite: {
      about: 'Warns of a number that is not finite: either infinity, or `NaN`.',
      code: 'number.not.finite',
      fails: ['Infinity', '-Infinity', 'NaN'],
      passes: ['1e308'],
    },
    numberIsUnsafeInteger: {
      about: 'Warns of a whole number so large that it may have been rounded: beyond ±(2^53 − 1).',
      code: 'number.not.safe-integer',
      fails: ['9007199254740992'],
      passes: ['9007199254740991', '1.5'],
    },
    numberIsTooLarge: {
      about: 'Warns of a number further than 10^15 from zero.',
      code: 'number.is.too-large',
      fails: ['2e15', '-2e15'],
      passes: ['1e15'],
    },
  }),
  ...scansOf('bigint', {
    bigintNotSafe: {
      about: 'Warns of a bigint that would change if it were converted to a number.',
      code: 'bigint.not.safe',
      fails: ['9007199254740992n'],
      passes: ['9007199254740991n'],
    },
    bigintIsLarge: {
      about: 'Warns of a bigint that takes more than 2,048 bits.',
      code: 'bigint.is.large',
      fails: ["BigInt('9'.repeat(700))"],
      passes: ["BigInt('9'.repeat(600))"],
    },
  }),
  ...scansOf('date', {
    dateIsInvalid: {
      about: 'Warns of a `Date` that holds no time.',
      code: 'date.is.invalid',
      fails: ["new Date('soon')"],
      passes: ["new Date('2024-05-03')"],
    },
    dateIsBeforeEpoch: {
      about: 'Warns of a date before 1970, whose timestamp is negative.',
      code: 'date.is.before-epoch',
      fails: ["new Date('1969-12-31')"],
      passes: ["new Date('1970-01-01')"],
    },
    dateIsFarFuture: {
      about: 'Warns of a date later than the first moment of 2100, which is often a mistyped year.',
      code: 'date.is.far-future',
      fails: ["new Date('2204-05-03')"],
      passes: ["new Date('2100-01-01')"],
    },
  }),
  ...scansOf('array', {
    arrayIsHeterogeneous: {
      about: 'Warns of items of more than one type. Holes do not count.',
      code: 'array.is.heterogeneous',
      fails: ["[1, '2', 3]", '[1, null]'],
      passes: ['[1, 2, 3]', '[1, , 3]'],
    },
    arrayIsLarge: {
      about: 'Warns of more than 10,000 items.',
      code: 'array.is.large',
      fails: ['Array(10_001).fill(0)'],
      passes: ['Array(10_000).fill(0)'],
    },
    arrayIsDeep: {
      about: 'Warns of arrays nested more than 20 deep, going down through first items.',
      code: 'array.is.deep',
      fails: ["JSON.parse('['.repeat(21) + ']'.repeat(21))"],
      passes: ['[[[1]]]'],
    },
  }),
  ...scansOf('object', {
    objectHasManyKeys: {
      about: 'Warns of more than 500 keys.',
      code: 'object.has.many-keys',
      fails: ['{ ...Array(501).fill(0) }'],
      passes: ['{ ...Array(500).fill(0) }'],
    },
    objectIsDeep: {
      about: 'Warns of more than 50 levels of objects and arrays.',
      code: 'object.is.deep',
      fails: [`JSON.parse('{"a":'.repeat(51) + '1' + '}'.repeat(51))`],
      passes: ['{ a: { b: { c: 1 } } }'],
    },
    objectHasCircularReferences: {
      about: 'Warns of an object that contains itself. Holding the same object twice is no cycle.',
      code: 'object.has.circular-references',
      fails: ['circular'],
      passes: ["{ name: 'loop', self: {} }"],
    },
  }),
  ...scansOf('any', {
    scanForSentinels: {
      about:
        'Gives a fatal event for each part that containment swaps for a marker: a cycle, getter, function, symbol, `Map`, `Set` or unreadable proxy.',
      code: 'value.was.contained',
      fails: ["{ tags: new Set(['a']) }", '[Symbol()]', 'circular'],
      passes: ["{ tags: ['a'] }", "'[Circular]'"],
    },
    unknownNotScannable: {
      about:
        'Warns of a value that is not plain data, such as an instance of a class. Files are let through.',
      code: 'unknown.not.scannable',
      fails: ["new URL('https://example.com')", '/a+/'],
      passes: ["{ href: 'https://example.com' }", "new File(['hello'], 'notes.txt')"],
    },
  }),
];
