import { parameter, validators } from './describe.js';

export const arrayRules = validators('array', ["'a, b'", 'array.not.array'], {
  array: {
    about: 'Accepts any array.',
    code: 'array.not.array',
    fails: ["'a, b'", '{ length: 0 }'],
    passes: ["['a', 'b']", '[]'],
  },
  nonEmptyArray: {
    about: 'Asks for a list with something in it.',
    code: 'array.is.empty',
    fails: ['[]'],
    passes: ["['a']"],
  },
  arrayMinItems: {
    about: 'Sets the fewest items, rows or ticked boxes.',
    parameters: [parameter('min', 'number', '2', 'The fewest items allowed.')],
    code: 'array.too.short',
    fails: ["['a']"],
    passes: ["['a', 'b']"],
  },
  arrayMaxItems: {
    about: 'Sets the most items, rows or ticked boxes.',
    parameters: [parameter('max', 'number', '2', 'The most items allowed.')],
    code: 'array.too.long',
    fails: ["['a', 'b', 'c']"],
    passes: ["['a', 'b']"],
  },
  arrayLength: {
    aliases: ['itemsEqual'],
    about: 'Asks for an exact number of items. It does not compare them.',
    parameters: [parameter('length', 'number', '2', 'The number of items.')],
    code: 'array.has.invalid-length',
    fails: ['[1]', '[1, 2, 3]'],
    passes: ['[1, 2]'],
  },
  hasUniqueItems: {
    about: 'Refuses duplicates in a list. Two objects differ unless they are the same object.',
    code: 'array.not.unique',
    fails: ["['a', 'b', 'a']", '[NaN, NaN]'],
    passes: ["['a', 'A']", '[{ id: 1 }, { id: 1 }]'],
  },
  includes: {
    about: 'Asks for one item to be in the list. To compare objects by their contents, use `hasValue`.',
    parameters: [parameter('item', 'unknown', "'terms'", 'What must be there.')],
    code: 'array.is.missing-value',
    fails: ["['news']"],
    passes: ["['news', 'terms']"],
  },
  excludes: {
    about: 'Keeps one item out of the list.',
    parameters: [parameter('item', 'unknown', "'admin'", 'What must not be there.')],
    code: 'array.has.invalid-value',
    fails: ["['editor', 'admin']"],
    passes: ["['editor']"],
  },
  noNullItems: {
    about: 'Refuses a list with `null` in it.',
    code: 'array.has.null-items',
    fails: ['[1, null]'],
    passes: ['[1, 0]', '[1, undefined]'],
  },
  noUndefinedItems: {
    about: 'Refuses a list with `undefined` or a hole in it.',
    code: 'array.has.undefined-items',
    fails: ['[1, undefined]', '[1, , 3]'],
    passes: ['[1, null]'],
  },
  noEmptyStrings: {
    aliases: ['noEmptyStringItems'],
    about: 'Refuses a list with empty text in it.',
    code: 'array.has.empty-strings',
    fails: ["['a', '']"],
    passes: ["['a', 'b']"],
  },
  notSparse: {
    about: 'Refuses an array with holes. Outside strict mode, normalization has closed them by then.',
    code: 'array.is.sparse',
    fails: ['[1, , 3]', 'Array(3)'],
    passes: ['[1, undefined, 3]'],
  },
});
