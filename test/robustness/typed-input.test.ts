import { jane, type Definition } from 'jane-forms';
import { expect, it } from 'vitest';

const valueOf = (field: Definition, typed: unknown) => {
  const { ok, value, issues } = field.check(typed);
  return ok ? value : issues.map(({ code }) => code);
};

it('reads the usual words for yes and no', () => {
  const field = jane.field().parse('boolean');
  for (const word of ['TRUE', 'yes', 'on', '1', ' Yes ']) expect(valueOf(field, word)).toBe(true);
  for (const word of ['False', 'no', 'off', '0', 'OFF\n']) expect(valueOf(field, word)).toBe(false);
});

it('trims unusual spaces and pasted marks, and keeps joiners', () => {
  for (const edge of ['\u00a0', '\u3000', '\u200b', '\ufeff', '\u200e', '\u202a\u202c']) {
    for (const word of ['Ada', '👩\u200d🔧', 'می\u200cروم'])
      expect(valueOf(jane.field().lax(), edge + word + edge)).toBe(word);
  }
});

it.each(['\u00e9', 'e\u0301', '👨\u200d👩\u200d👧', '🇩🇪'])('counts %s as one character', (character) => {
  expect(valueOf(jane.field().minLength(3).maxLength(3).charsEqual(3), character.repeat(3))).toBe(
    character.repeat(3),
  );
  expect(valueOf(jane.field().minLength(2), character)).toEqual(['string.too.short']);
});

it('gives posted line breaks the verdict and value that they have in the browser', () => {
  const form = jane.form({ note: jane.field().maxLength(3) });
  for (const lineBreak of ['\n', '\r\n']) {
    expect(valueOf(form, new URLSearchParams({ note: `a${lineBreak}b` }))).toEqual({ note: 'a\nb' });
    expect(valueOf(form, new URLSearchParams({ note: `a${lineBreak}bc` }))).toEqual(['string.too.long']);
  }
});

it('accepts real email addresses unchanged, and refuses slips', () => {
  const field = jane.field().email();
  for (const good of ['First.Last+tag@Example.co.uk', "o'neil@example.ie", 'josé@münchen.example'])
    expect(valueOf(field, good)).toBe(good);
  for (const bad of ['a@example,com', 'a@example.com.', 'a b@example.com', 'a@example.com, b@example.com'])
    expect(valueOf(field, bad)).toEqual(['string.not.email']);
});

it('accepts phone numbers as they are written, but no words', () => {
  const field = jane.field().isPhone();
  for (const good of ['+44 (0)20 7946 0018', '030/1234567', '555.010.0199', '０３－１２３４－５６７８'])
    expect(valueOf(field, good)).toBe(good);
  expect(valueOf(field, 'call 5550100199')).toEqual(['string.not.phone']);
});

it('asks for the scheme of a URL, or adds it when parsing', () => {
  expect(jane.field().isUrl().check('example.com').issues?.[0]?.userMessage).toContain('start with https://');
  expect(valueOf(jane.field().isUrl(), 'javascript:alert(1)')).toEqual(['string.not.url']);
  expect(valueOf(jane.field().parse('url').isUrl(), 'example.com/a')).toBe('https://example.com/a');
});

it('reads JSON after a byte-order mark, also in strict mode, and says when it is not valid', () => {
  expect(valueOf(jane.field().parse('json').strict(), '\ufeff{"a":1}')).toEqual({ a: 1 });
  expect(jane.field().parse('json').check('{"a":').issues?.at(-1)?.userMessage).toBe('Enter valid JSON.');
});

it.each(['', 'application/vnd.ms-excel'])('accepts DATA.CSV of type "%s" by its extension', (type) => {
  const file = new File(['a'], 'DATA.CSV', { type });
  expect(valueOf(jane.file().accept(['.csv']), file)).toBe(file);
});

it('keeps alpha to A to Z, and takes any script as letters', () => {
  expect(valueOf(jane.field().alpha(), 'Zoë')).toEqual(['string.not.alpha']);
  for (const name of ['Zoë', 'Zoe\u0308', 'Ζωή', 'प्रिया'])
    expect(valueOf(jane.field().letters(), name)).toBe(name);
});

it('trims characters that stand behind a space in one pass', () => {
  expect(valueOf(jane.field().trimChars('-'), '- -a-b - ')).toBe('a-b');
});
