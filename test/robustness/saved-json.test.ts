import { jane } from 'jane-forms';
import { expect, it } from 'vitest';

const payload = jane.field().parse('json').deep({ keys: true });
const order = jane.form({
  name: jane.field(),
  price: jane.field().parse('numeric'),
  due: jane.field().parse('date'),
  note: jane.field(),
  lines: jane.list(jane.group({ count: jane.field().parse('integer') })),
});

function read(text: string) {
  const json = payload.check(text);
  return json.ok ? order.check(json.value) : json;
}

const CLEAN = String.raw`{
  "name": "Zoë",
  "price": 1234.5,
  "due": "2024-05-03",
  "note": "Ring.\nWait.",
  "lines": [{ "count": 12 }]
}`;

function edit(from: string, to: string) {
  if (!CLEAN.includes(from)) throw new Error(`The sample has no ${from}.`);
  return CLEAN.replace(from, to);
}

const savedAs = (encoding: BufferEncoding, text: string) => Buffer.from(text, encoding).toString('utf8');

it.each([
  ['nothing odd', CLEAN],
  ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}\r\n`],
  ['CRLF inside a value', edit('\\n', '\\r\\n')],
  ['a padded key', edit('"name"', '"\ufeff name\u00a0"')],
  ['a padded key in a row', edit('"count"', '" count "')],
  ['a padded value', edit('"Zoë"', '" Zoë\\t"')],
  ['an escaped letter', edit('ë', '\\u00eb')],
  ['an exponent', edit('1234.5', '1.2345E+3')],
  ['a whole number with a point', edit('12 }', '12.0 }')],
  ['a grouped number as text', edit('1234.5', '" 1,234.50 "')],
  ['a date with slashes', edit('2024-05-03', '2024/5/3')],
  ['a date with a month name', edit('2024-05-03', '3 May 2024')],
  ['a date with an offset', edit('2024-05-03', '2024-05-03 05:30:00+0530')],
  [
    'long numbers that lose nothing',
    edit('{', '{"id":"9007199254740993","a":[0.12345678901234567890,9007199254740992],'),
  ],
])('reads JSON with %s as the clean order', (_, text) => {
  expect(read(text).value).toEqual({
    name: 'Zoë',
    price: 1234.5,
    due: new Date('2024-05-03'),
    note: 'Ring.\nWait.',
    lines: [{ count: 12 }],
  });
});

it.each([
  ['UTF-16', savedAs('utf16le', `\ufeff${CLEAN}`), '$', /as UTF-8/],
  ['UTF-16 without a mark', savedAs('utf16le', edit('ë', 'e')), '$', /as UTF-8/],
  ['a Windows code page', savedAs('latin1', CLEAN), '$', /as UTF-8/],
  ['a code fence', `\`\`\`json\n${CLEAN}\n\`\`\``, '$', /valid JSON.*backticks/],
  ['a comment', `// An order\n${CLEAN}`, '$', /valid JSON.*comments/],
  ['a last comma', edit('}]', '}],'), '$', /valid JSON.*comma/],
  ['curly quotes', edit('"Zoë"', '“Zoë”'), '$', /valid JSON.*double quotes/],
  ['a bare key', edit('"name"', 'name'), '$', /valid JSON.*double quotes/],
  ['NaN', edit('1234.5', 'NaN'), '$', /valid JSON.*finite number/],
  ['a slip that is only inside a string', '{"a": "NaN, ] // \\" ,]" ', '$', /^Enter valid JSON\.$/],
  ['an ID that would be rounded', edit('12 }', '9007199254740993 }'), '$', /too many digits/],
  ['a number that would be infinite', edit('1234.5', '1e999'), '$', /too many digits/],
  ['keys that differ only in padding', edit('{', '{ "name ": "Ada",'), '$.name', /same name/],
  ['a decimal comma', edit('1234.5', '"1234,5"'), '$.price', /separators/],
  ['an ambiguous date', edit('2024-05-03', '03/05/2024'), '$.due', /either way round/],
  ['a short year', edit('2024-05-03', '3 May 24'), '$.due', /four-digit year/],
])('names the cause for JSON with %s', (_, text, path, cause) => {
  const issue = read(text).issues?.find(({ code }) => code !== 'type.not.valid');
  expect(`${issue?.path}`).toBe(path);
  expect(issue?.userMessage).toMatch(cause);
});

it('reads a replacement character that was written on purpose', () => {
  expect(payload.check('["\\ufffd"]').value).toEqual(['\ufffd']);
});
