import { checks, parameter, validators } from './describe.js';

const file = (name: string, type: string, bytes: string) =>
  `new File([new Uint8Array(${bytes})], '${name}', { type: '${type}' })`;

export const otherRules = [
  ...validators('boolean', ["'true'", 'boolean.not.boolean'], {
    isTrue: {
      about: 'Asks for `true`. On a checkbox, it makes the tick mandatory, as for terms or consent.',
      code: 'boolean.not.true',
      fails: ['false'],
      passes: ['true'],
    },
    isFalse: {
      about: 'Asks for `false`. On a checkbox, it forbids the tick.',
      code: 'boolean.not.false',
      fails: ['true'],
      passes: ['false'],
    },
  }),
  ...validators('file', ["'photo.png'", 'type.not.valid'], {
    maxSize: {
      about: 'Limits the size of an uploaded file, or of each of several.',
      parameters: [parameter('bytes', 'number', '500_000', 'The largest size allowed.')],
      code: 'file.too.large',
      fails: [file('photo.png', 'image/png', '800_000')],
      passes: [file('icon.png', 'image/png', '2_000')],
    },
    accept: {
      about:
        'Limits the type of an uploaded file, or of each of several. It trusts the name and type that were sent, and does not open the file.',
      parameters: [
        parameter(
          'allowed',
          'string | string[]',
          "['image/*', '.pdf']",
          'Extensions or MIME types, as in the `accept` attribute.',
        ),
      ],
      code: 'file.not.accepted',
      fails: [file('notes.txt', 'text/plain', '100')],
      passes: [file('photo.png', 'image/png', '100'), file('SCAN.PDF', 'application/pdf', '100')],
    },
  }),
  ...checks(
    { stage: 'validate', types: ['any'] },
    {
      isNull: {
        about: 'Accepts only `null`.',
        code: 'value.not.null',
        fails: ['undefined', "''"],
        passes: ['null'],
      },
      isUndefined: {
        about: 'Accepts only `undefined`.',
        code: 'value.not.undefined',
        fails: ['null', '0'],
        passes: ['undefined'],
      },
      isNullOrUndefined: {
        about: 'Accepts `null` and `undefined`, and no other empty value.',
        code: 'value.not.null-or-undefined',
        fails: ["''", '0'],
        passes: ['null', 'undefined'],
      },
    },
  ),
];
