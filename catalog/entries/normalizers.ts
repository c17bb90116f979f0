import type { MessageCode } from 'jane-forms';
import type { Entry, Source, ValueType } from '../entry.js';
import { entry, parameter } from './describe.js';

interface Normalizer extends Partial<Pick<Entry, 'parameters'>> {
  readonly type: ValueType;
  readonly about: string;
  readonly code: MessageCode;
  readonly changes: readonly (readonly [from: Source, to: Source, ...args: Source[]])[];
  readonly leaves: readonly Source[];
}

const normalizersOf = (
  shared: Pick<Entry, 'modes' | 'isRequested'>,
  byName: Record<string, Normalizer>,
): Entry[] =>
  Object.entries(byName).map(([name, { type, code, changes, leaves, ...facts }]) =>
    entry({ name, stage: 'normalize', types: [type], codes: [code], ...shared, ...facts }, [
      ...changes.map(([value, output, ...args]) => ({ value, output, args, code })),
      ...leaves.map((value) => ({ value })),
    ]),
  );

export const normalizers = [
  ...normalizersOf(
    { modes: ['moderate', 'lax'] },
    {
      trim: {
        type: 'string',
        about: 'Strips whitespace from both ends, along with the invisible marks that pasted text brings.',
        code: 'string.now.trimmed',
        changes: [
          ["'  hello '", "'hello'"],
          ["'\\ufeffhello\\u200b\\n'", "'hello'"],
        ],
        leaves: ["'hello  there'"],
      },
      normalizeLineBreaks: {
        type: 'string',
        about:
          'Makes every line break an LF, so a textarea has the same value in the browser and on the server.',
        code: 'string.now.line-feeds',
        changes: [["'one\\r\\ntwo\\rthree'", "'one\\ntwo\\nthree'"]],
        leaves: ["'one\\ntwo'"],
      },
      compactSparseArray: {
        type: 'array',
        about: 'Closes the holes in an array. An item that is `undefined` stays.',
        code: 'array.now.compacted',
        changes: [['[1, , 3]', '[1, 3]']],
        leaves: ['[1, undefined, 3]'],
      },
    },
  ),
  ...normalizersOf(
    { modes: ['moderate', 'lax'], isRequested: true },
    {
      trimChars: {
        type: 'string',
        about: 'Strips the characters or tokens that you name from the ends of text.',
        code: 'string.without.edge-chars',
        parameters: [
          parameter(
            'chars?',
            'string | string[]',
            "'-_'",
            'A string is a set of characters; an array is whole tokens. Without it, whitespace.',
          ),
          parameter(
            'options?',
            '{ side?, caseSensitive?, repeat? }',
            '',
            "`side` is `'start'`, `'end'` or `'both'`. The other two are on unless `false`.",
          ),
        ],
        changes: [
          ["'-_draft-1_-'", "'draft-1'"],
          ["'00420'", "'420'", "'0'", "{ side: 'start' }"],
          ["'RE: Re: Lunch'", "'Lunch'", "['re: ']", '{ caseSensitive: false }'],
        ],
        leaves: ["'draft-1'"],
      },
      collapseSpaces: {
        type: 'string',
        about: 'Trims, and leaves a single space between words.',
        code: 'string.now.single-spaced',
        changes: [["' New   York '", "'New York'"]],
        leaves: ["'New York'"],
      },
      lowerCase: {
        type: 'string',
        about: 'Puts the value in lower case, whatever the locale. The box keeps what was typed.',
        code: 'string.now.lower-case',
        changes: [["'Name@Example.COM'", "'name@example.com'"]],
        leaves: ["'name@example.com'"],
      },
      plainText: {
        type: 'string',
        about:
          'Composes accents, folds full-width forms and odd spaces, and drops hidden and control characters. Line breaks stay, and so do the joiners that scripts and emoji need.',
        code: 'string.now.plain',
        changes: [
          ["'１２３－４５６７'", "'123-4567'"],
          ["'Ann\\u00a0Le\\u200be'", "'Ann Lee'"],
        ],
        leaves: ["'Zürich'"],
      },
      upperCase: {
        type: 'string',
        about: 'Puts the value in upper case, whatever the locale. The box keeps what was typed.',
        code: 'string.now.upper-case',
        changes: [
          ["'sw1a 1aa'", "'SW1A 1AA'"],
          ["'Straße'", "'STRASSE'"],
        ],
        leaves: ["'GB'"],
      },
    },
  ),
  ...normalizersOf(
    { modes: ['lax'] },
    {
      collapseWhitespace: {
        type: 'string',
        about: 'Shrinks each gap inside text to one space. Line breaks count as gaps.',
        code: 'string.now.collapsed',
        changes: [
          ["'New   York'", "'New York'"],
          ["'one\\ntwo'", "'one two'"],
        ],
        leaves: ["'New York'"],
      },
      emptyToUndefined: {
        type: 'string',
        about: 'Treats empty text as no value.',
        code: 'string.now.undefined',
        changes: [["''", 'undefined']],
        leaves: ["'0'"],
      },
      nanToUndefined: {
        type: 'number',
        about: 'Treats `NaN` as no value.',
        code: 'number.now.undefined',
        changes: [['NaN', 'undefined']],
        leaves: ['0'],
      },
      infinityToUndefined: {
        type: 'number',
        about: 'Treats either infinity as no value.',
        code: 'number.now.undefined',
        changes: [
          ['Infinity', 'undefined'],
          ['-Infinity', 'undefined'],
        ],
        leaves: ['1e308'],
      },
      invalidDateToUndefined: {
        type: 'date',
        about: 'Treats an invalid `Date` as no value.',
        code: 'date.now.undefined',
        changes: [["new Date('soon')", 'undefined']],
        leaves: ["new Date('2024-05-03')"],
      },
      flattenOneLevel: {
        type: 'array',
        about: 'Spreads the inner arrays into the outer one, a single level deep.',
        code: 'array.now.flattened',
        changes: [
          ['[1, [2, 3]]', '[1, 2, 3]'],
          ['[[1, [2]]]', '[1, [2]]'],
        ],
        leaves: ['[1, 2, 3]'],
      },
      removeEmptyStringItems: {
        type: 'array',
        about: 'Takes empty text out of an array.',
        code: 'array.without.empty-strings',
        changes: [["['a', '', 'b']", "['a', 'b']"]],
        leaves: ["['a', ' ']"],
      },
      removeNullItems: {
        type: 'array',
        about: 'Takes `null` out of an array.',
        code: 'array.without.null-items',
        changes: [['[1, null, 2]', '[1, 2]']],
        leaves: ['[0, false]'],
      },
      removeUndefinedItems: {
        type: 'array',
        about: 'Takes `undefined` and holes out of an array.',
        code: 'array.without.undefined-items',
        changes: [
          ['[1, undefined, 2]', '[1, 2]'],
          ['[1, , 2]', '[1, 2]'],
        ],
        leaves: ['[1, null]'],
      },
      removeUndefinedKeys: {
        type: 'object',
        about: 'Deletes the keys whose value is `undefined`.',
        code: 'object.without.undefined-keys',
        changes: [['{ id: 1, note: undefined }', '{ id: 1 }']],
        leaves: ['{ id: 1, note: null }'],
      },
      removeNullKeys: {
        type: 'object',
        about: 'Deletes the keys whose value is `null`.',
        code: 'object.without.null-keys',
        changes: [['{ id: 1, note: null }', '{ id: 1 }']],
        leaves: ['{ id: 0 }'],
      },
      removeEmptyStringKeys: {
        type: 'object',
        about: 'Deletes the keys whose value is empty text.',
        code: 'object.without.empty-strings',
        changes: [["{ id: 1, note: '' }", '{ id: 1 }']],
        leaves: ["{ note: ' ' }"],
      },
      removeEmptyArrayKeys: {
        type: 'object',
        about: 'Deletes the keys whose value is `[]`.',
        code: 'object.without.empty-arrays',
        changes: [['{ id: 1, tags: [] }', '{ id: 1 }']],
        leaves: ["{ tags: ['a'] }"],
      },
      removeEmptyObjectKeys: {
        type: 'object',
        about: 'Deletes the keys whose value is `{}`.',
        code: 'object.without.empty-objects',
        changes: [['{ id: 1, address: {} }', '{ id: 1 }']],
        leaves: ["{ address: { city: 'Oslo' } }"],
      },
    },
  ),
];
