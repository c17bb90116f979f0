import { jane, type Definition, type Messages } from 'jane-forms';
import es from 'jane-forms/locales/es';
import { expect, it } from 'vitest';
import { realEvents } from './real-events.js';

const text = jane.field();
const colours = jane.choices(['red', 'green', 'blue']);
const file = new File(['a'], 'a.exe');
const said = (field: Definition, input: unknown, messages?: Messages) =>
  field.check(input, { messages }).issues?.at(-1)?.userMessage;

it('asks in a pack to tick, choose or attach', () => {
  const fields = [text, jane.checkbox().required(), jane.choice(['red']), jane.file()];
  expect(fields.map((field) => said(field, undefined, es))).toEqual([
    'Rellene este campo.',
    'Marque esta casilla para continuar.',
    'Elija una opción.',
    'Adjunte un archivo.',
  ]);
  expect(said(colours.arrayMinItems(2), ['red'], es)).toBe('Elija al menos 2 opciones.');
});

it.each<[string, Definition, unknown]>([
  ['Choose at least 2 options.', colours.arrayMinItems(2), ['red']],
  ['Choose at most 1 option.', colours.arrayMaxItems(1), ['red', 'blue']],
  ['Choose at least one option.', colours.nonEmptyArray(), []],
  ['Ours.', colours.arrayMinItems(2, 'Ours.'), []],
  ['Attach exactly 2 files.', jane.files().arrayLength(2), [file]],
  [
    'Choose a file of type PDF, SVG, or image.',
    jane.file().accept('application/pdf,image/svg+xml,image/*'),
    file,
  ],
  [
    'Choose a file of type Word or ZIP.',
    jane
      .file()
      .accept([
        'application/msword',
        'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
        'application/x-zip-compressed',
      ]),
    file,
  ],
  ['Enter 1900 or more.', text.parse('numeric').integer().min(1900), '5'],
  ['Enter 2100 or less.', text.parse('numericString').max(2100).integer(), '2200'],
  ['Enter 19,000 or more.', text.parse('numeric').integer().min(19_000), '5'],
  ['Enter $1,900 or more.', text.parse('numeric', { currency: 'USD' }).integer().min(1900), '5'],
  ['Enter the phone number without its extension.', text.isPhone(), '020 7946 0018 ext. 12'],
  ['Enter the phone number without its extension.', text.isPhoneStrict(), '+442079460018x12'],
  ['Enter an email address like name@example.com.', text.email(), 'a@example.com, b@example.com'],
])('says "%s"', (message, field, input) => {
  expect(said(field, input)).toBe(message);
});

it.each<[Definition, string]>([
  [text.email(), 'an#n@example.com'],
  [text.isEmailStrict(), 'ann@#example.com'],
  [text.parse('email'), 'Ann <ann#@example.com>'],
  [text.isUrl(), 'https://exa#mple.com/a\u200bb'],
])('names a space or a hidden character in an address', (field, typed) => {
  expect(said(field, typed.replace('#', ' '))).toContain('space');
  expect(said(field, typed.replace('#', '\u00ad'))).toContain('hidden character');
});

it("uses no programmer's word", async () => {
  for (const { code, userMessage } of await realEvents('en')) {
    // A field that asks for JSON has to say so.
    if (!userMessage!.includes('JSON'))
      expect(userMessage, code).not.toMatch(
        /\b(boolean|json|bigint|finite|array|object|string|url|null|named values|circular|nest)\b/i,
      );
  }
});
