import { parameter, validators } from './describe.js';

const keys = (name: string, about: string) => [parameter(name, 'string[]', "['id', 'name']", about)];

export const objectRules = [
  ...validators('object', ['[1, 2]', 'object.not.plain-object'], {
    plainObject: {
      about: 'Accepts an object literal, or an object without a prototype. Arrays, dates and instances fail.',
      code: 'object.not.plain-object',
      fails: ['[1, 2]', 'new Map()', 'null'],
      passes: ['{ id: 1 }', '{}'],
    },
    nonEmptyObject: {
      about: 'Asks for an object with at least one key.',
      code: 'object.is.empty',
      fails: ['{}'],
      passes: ['{ id: 1 }'],
    },
    hasKey: {
      about: 'Asks for one key, whatever its value. An inherited key does not count.',
      parameters: [parameter('key', 'string', "'id'", 'The key that must be there.')],
      code: 'object.has.missing-key',
      fails: ["{ name: 'Tea' }"],
      passes: ['{ id: 1 }', '{ id: undefined }'],
    },
    hasKeys: {
      aliases: ['missingKey'],
      about: 'Asks for all of several keys, and lists the absent ones in `metadata.missing`.',
      parameters: keys('required', 'The keys that must be there.'),
      code: 'object.has.missing-key',
      fails: ['{ id: 1 }'],
      passes: ["{ id: 1, name: 'Tea', price: 3 }"],
    },
    onlyKeys: {
      about: 'Refuses keys outside your list, and lists them in `metadata.extra`.',
      parameters: keys('allowed', 'The keys that may be there.'),
      code: 'object.has.extra-key',
      fails: ['{ id: 1, price: 3 }'],
      passes: ['{ id: 1 }'],
    },
    keysEqual: {
      about: 'Asks for exactly your keys, in any order.',
      parameters: keys('expected', 'All of the keys.'),
      code: 'object.has.invalid-key',
      fails: ['{ id: 1 }', "{ id: 1, name: 'Tea', price: 3 }"],
      passes: ["{ name: 'Tea', id: 1 }"],
    },
    minKeys: {
      about: 'Sets the fewest keys.',
      parameters: [parameter('min', 'number', '2', 'The fewest keys allowed.')],
      code: 'object.too.few-keys',
      fails: ['{ a: 1 }'],
      passes: ['{ a: 1, b: 2 }'],
    },
    maxKeys: {
      about: 'Sets the most keys.',
      parameters: [parameter('max', 'number', '2', 'The most keys allowed.')],
      code: 'object.too.many-keys',
      fails: ['{ a: 1, b: 2, c: 3 }'],
      passes: ['{ a: 1, b: 2 }'],
    },
    noNullValues: {
      about: 'Refuses an object in which a key holds `null`. It looks one level deep.',
      code: 'object.has.null-value',
      fails: ['{ note: null }'],
      passes: ["{ note: '' }", '{ inner: { note: null } }'],
    },
    noUndefinedValues: {
      about: 'Refuses an object in which a key holds `undefined`. It looks one level deep.',
      code: 'object.has.undefined-value',
      fails: ['{ note: undefined }'],
      passes: ['{ note: null }'],
    },
    noEmptyArrayValues: {
      about: 'Refuses an object in which a key holds `[]`. It looks one level deep.',
      code: 'object.has.empty-array',
      fails: ['{ tags: [] }'],
      passes: ["{ tags: ['a'] }"],
    },
    noEmptyObjectValues: {
      about: 'Refuses an object in which a key holds `{}`. It looks one level deep.',
      code: 'object.has.empty-object',
      fails: ['{ address: {} }'],
      passes: ["{ address: { city: 'Oslo' } }"],
    },
  }),
  ...validators('object', ['new Map()', 'object.not.plain-object'], {
    deepEquals: {
      types: ['object', 'array', 'string', 'number', 'bigint', 'boolean'],
      about: 'Asks for the same contents as a value of yours, at every depth. The order of keys is free.',
      parameters: [parameter('expected', 'unknown', "{ id: 1, tags: ['a'] }", 'What to compare with.')],
      code: 'object.not.deeply-equal',
      fails: ["{ id: 1, tags: ['b'] }"],
      passes: ["{ tags: ['a'], id: 1 }"],
    },
  }),
  ...validators('object', ["'admin'", 'object.has.missing-value'], {
    hasValue: {
      types: ['object', 'array'],
      about: 'Looks for a value anywhere inside an object or array, comparing by contents.',
      parameters: [parameter('target', 'unknown', "'admin'", 'What to look for.')],
      code: 'value.not.found',
      fails: ["{ roles: ['editor'] }"],
      passes: ["{ roles: ['editor', 'admin'] }"],
    },
  }),
];
