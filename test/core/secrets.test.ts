import { boundaryRule, jane, sameAs, strictPolicy } from 'jane-forms';
import { inspect } from 'node:util';
import * as v from 'valibot';
import { expect, test } from 'vitest';

const SECRET = '  hunter 2  ';
const everything = (value) => inspect(value, { depth: null });
const boom = (value) => {
  throw new Error(`Cannot take ${JSON.stringify(value)}`);
};

test('a secret is never normalized, and spaces in it count', () => {
  const password = jane.field().secret().lowerCase().lax();
  expect(password.check(' A  b ').value).toBe(' A  b ');
  expect(password.check('   ').ok).toBe(true);
  expect(password.check('').ok).toBe(false);
});

test.each([
  ['scans and analysis', (field) => field.withPolicy(strictPolicy)],
  ['a failed parse', (field) => field.parse('json')],
  ['a rule that throws', (field) => field.refine(boom)],
  [
    'a rule that repeats it',
    (field) =>
      field.validate((text) => [
        { code: 'custom.x', message: text, userMessage: `No: ${text}`, metadata: { text } },
      ]),
  ],
])('a secret stands only in value, despite %s', async (_, extend) => {
  const records = [];
  const { value, ...rest } = await extend(
    jane
      .field()
      .secret()
      .withTelemetry((record) => records.push(record)),
  ).run(SECRET);
  expect(value).toBe(SECRET);
  expect(records).not.toEqual([]);
  expect(everything([rest, records])).not.toContain('hunter');
});

test('a parsed secret is not in the notice of its parse', async () => {
  const { value, ...rest } = await jane.field().secret().parse('integer').withExplain().run('918273');
  expect(value).toBe(918273);
  expect(everything(rest)).not.toContain('918273');
});

test.each([
  ['a built-in rule', sameAs('other', 'password')],
  ['a predicate that throws', boundaryRule(['password'], boom)],
  [
    'a rule that repeats it',
    ({ fields }) => [{ code: 'custom.x', message: fields.password.final, metadata: { fields } }],
  ],
])('a form rejected by %s holds no secret at any depth', async (_, rule) => {
  const password = jane.field().secret();
  const form = jane
    .form(
      {
        password,
        other: jane.field(),
        old: jane.list(jane.group({ password })),
        keys: jane.group({ a: jane.field() }).secret(),
      },
      { rules: [rule] },
    )
    .withReplay();
  const input = { password: SECRET, other: ' kept ', old: [{ password: SECRET }], keys: { a: SECRET } };
  const result = await form.run(input);
  expect(result.value).toEqual({ other: 'kept', old: [{}] });
  expect(everything([result, form.check(input)])).not.toContain('hunter');
});

test('an accepted form holds its secret in value alone', async () => {
  const { value, ...rest } = await jane
    .form({ password: jane.field().secret() })
    .withDiff()
    .run({ password: SECRET });
  expect(value).toEqual({ password: SECRET });
  expect(everything(rest)).not.toContain('hunter');
});

test.each([
  [
    'a short number',
    jane
      .field()
      .parse('integer')
      .schema(v.pipe(v.number(), v.minValue(1000))),
    '737',
    '737',
  ],
  [
    'part of an object',
    jane.custom().schema(v.object({ card: v.pipe(v.string(), v.creditCard()) })),
    { card: '4112' },
    '4112',
  ],
  ['its first letters', jane.field().schema(v.pipe(v.string(), v.startsWith('sk_'))), 'hunter2', 'hun'],
])("a schema's message does not give away %s", (_, field, input, part) => {
  const { issues } = field.secret().check(input);
  expect(issues.map(({ code }) => code)).toEqual(['schema.not.valid']);
  expect(everything(issues)).not.toContain(part);
});
