import { parameter, validators } from './describe.js';

export const textRules = [
  ...validators('string', ['42', 'type.not.valid'], {
    string: {
      about: 'Accepts any text, even empty.',
      code: 'type.not.valid',
      fails: ['42', 'null'],
      passes: ["'42'", "''"],
    },
    minLength: {
      about:
        'Sets the fewest characters. They are counted as a person would: an emoji or an accented letter is one.',
      parameters: [parameter('min', 'number', '8', 'The fewest characters allowed.')],
      code: 'string.too.short',
      fails: ["'secret'", "'👍🏽👍🏽👍🏽'"],
      passes: ["'long enough'"],
    },
    maxLength: {
      about:
        'Sets the most characters. They are counted as a person would: an emoji or an accented letter is one.',
      parameters: [parameter('max', 'number', '5', 'The most characters allowed.')],
      code: 'string.too.long',
      fails: ["'too long'"],
      passes: ["'short'", "'👍🏽👍🏽👍🏽'"],
    },
    charsEqual: {
      about: 'Sets an exact length, in characters as a person counts them.',
      parameters: [parameter('length', 'number', '6', 'The number of characters.')],
      code: 'string.has.invalid-length',
      fails: ["'12345'", "'1234567'"],
      passes: ["'123456'"],
    },
    oneOf: {
      about: 'Accepts only text from your list, in the same case. The message names the choices, up to ten.',
      parameters: [parameter('values', 'string[]', "['S', 'M', 'L']", 'What is allowed.')],
      code: 'string.not.allowed',
      fails: ["'XL'", "'m'"],
      passes: ["'M'"],
    },
    notOneOf: {
      about: 'Refuses text from your list, such as reserved names. Case matters.',
      parameters: [parameter('values', 'string[]', "['admin', 'root']", 'What is not allowed.')],
      code: 'string.is.disallowed',
      fails: ["'admin'"],
      passes: ["'guest'", "'Admin'"],
    },
    personName: {
      about: 'Accepts any name on one line with a letter in it. A control character, `@` or `://` fails.',
      code: 'string.not.person-name',
      fails: ["'ann@example.com'", "'12345'"],
      passes: [`"O'Brien"`, "'Anne-Marie'", "'María José'", "'李'"],
    },
    letters: {
      about: 'Accepts letters of any script, with their accents. Spaces, digits and punctuation fail.',
      code: 'string.not.letters',
      fails: ["'R2D2'", "'two words'"],
      passes: ["'Ærøskøbing'", "'東京'"],
    },
    alpha: {
      about: 'Accepts only A to Z, in either case. For words in other languages, use `letters`.',
      code: 'string.not.alpha',
      fails: ["'café'", "'abc1'"],
      passes: ["'Cafe'"],
    },
    alphanumeric: {
      about: 'Accepts only A to Z, in either case, and 0 to 9.',
      code: 'string.not.alphanumeric',
      fails: ["'AB-12'"],
      passes: ["'AB12'"],
    },
    numString: {
      about: 'Accepts only the digits 0 to 9. The value stays text, so a PIN keeps its leading zeros.',
      code: 'string.not.numeric',
      fails: ["'12.5'", "'-1'"],
      passes: ["'0042'"],
    },
    trimmed: {
      about: 'Refuses whitespace at either end. Outside strict mode, trimming has removed it by then.',
      code: 'string.not.trimmed',
      fails: ["' hello '"],
      passes: ["'hello there'"],
    },
    noLeadSpace: {
      about: 'Refuses whitespace at the start. Outside strict mode, trimming has removed it by then.',
      code: 'string.has.leading-whitespace',
      fails: ["' hello'"],
      passes: ["'hello '"],
    },
    noTrailSpace: {
      about: 'Refuses whitespace at the end. Outside strict mode, trimming has removed it by then.',
      code: 'string.has.trailing-whitespace',
      fails: ["'hello '", "'hello\\n'"],
      passes: ["' hello'"],
    },
    noRepeatSpace: {
      about: 'Refuses two whitespace characters in a row. CRLF counts as one.',
      code: 'string.has.repeating-whitespace',
      fails: ["'hello  there'"],
      passes: ["'hello there'", "'one\\r\\ntwo'"],
    },
    noSpace: {
      about: 'Refuses whitespace anywhere in the text.',
      code: 'string.has.whitespace',
      fails: ["'user name'", "'user\\u00a0name'"],
      passes: ["'user_name'"],
    },
  }),
  ...validators('string', ['42', 'string.not.string'], {
    nonEmpty: {
      about:
        'Asks for at least one character, of any kind. Fields are required already, so this is for bound values.',
      code: 'string.is.empty',
      fails: ["''"],
      passes: ["'a'", "' '"],
    },
    matches: {
      about:
        'Tests text against a regular expression. Give it your own message, as the default cannot describe the pattern.',
      parameters: [
        parameter(
          'pattern',
          'RegExp',
          '/^[A-Z]{2}-\\d{4}$/',
          'A `g` or `y` flag keeps no state between values.',
        ),
      ],
      code: 'string.is.not-match',
      fails: ["'ab-12'"],
      passes: ["'AB-1234'"],
    },
    startsWith: {
      about: 'Asks for a prefix, in the same case.',
      parameters: [parameter('prefix', 'string', "'INV-'", 'How the text must start.')],
      code: 'string.must.start-with',
      fails: ["'inv-042'"],
      passes: ["'INV-042'"],
    },
    endsWith: {
      about: 'Asks for a suffix, in the same case.',
      parameters: [parameter('suffix', 'string', "'@example.com'", 'How the text must end.')],
      code: 'string.must.end-with',
      fails: ["'name@example.org'"],
      passes: ["'name@example.com'"],
    },
    isAscii: {
      about: 'Accepts only the 128 ASCII characters, tabs and line breaks among them.',
      code: 'string.not.ascii',
      fails: ["'naïve'"],
      passes: ["'naive'", "'one\\ttwo'"],
    },
    isPrintable: {
      about: 'Accepts only visible ASCII and the space: no tab, line break or other control.',
      code: 'string.not.printable',
      fails: ["'one\\ttwo'", "'naïve'"],
      passes: ["'one, two!'"],
    },
  }),
];
