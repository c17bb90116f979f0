import { jane } from 'jane-forms';
import * as rules from 'jane-forms/rules';
import { describe, expect, test } from 'vitest';

const { atMostOne, boundaryRule, conditionallyRequired, dateRange, exactlyOne } = rules;
const { mutuallyExclusive, noUnknownFields, requireAll, requireOne, sameAs } = rules;

const BAD = Symbol('rejected');
const places = (events = []) =>
  events
    .filter(({ phase }) => phase === 'decide')
    .map(({ code, path }) => `${code.replace('boundary.', '')} ${path}`);

const direct = (rule, values) =>
  rule({
    fields: Object.fromEntries(
      Object.entries(values).map(([key, final]) => [
        key,
        { final, decision: { code: final === BAD ? 'reject' : 'accept' } },
      ]),
    ),
  });

async function throughBoundary(rule, values) {
  const bound = Object.entries(values).map(([key, value]) => [
    key,
    value === BAD ? jane('x').email() : jane(value),
  ]);
  return (await jane.boundary(Object.fromEntries(bound), { rules: [rule] })).issues;
}

const [january, february] = [new Date('2024-01-01'), new Date('2024-02-01')];

describe.each([
  ['called directly', direct],
  ['in a boundary', throughBoundary],
])('%s', (_, run) => {
  test.each([
    [requireOne('email', 'phone'), { email: 'a' }, []],
    [requireOne('email', 'phone'), { phone: 'a' }, []],
    [requireOne('email', 'phone'), { email: 'a', phone: 'b' }, []],
    [requireOne('email', 'phone'), { phone: BAD }, ['does.require-one $']],
    [requireOne('a', 'b'), { a: BAD }, ['does.require-one $']],
    [atMostOne('email', 'phone'), { email: 'a' }, []],
    [atMostOne('email', 'phone'), { phone: 'a' }, []],
    [atMostOne('email', 'phone'), {}, []],
    [atMostOne('email', 'phone'), { email: 'a', phone: 'b' }, ['does.at-most-one $']],
    [mutuallyExclusive('email', 'phone'), { email: 'a' }, []],
    [mutuallyExclusive('email', 'phone'), { phone: 'a' }, []],
    [mutuallyExclusive('email', 'phone'), {}, []],
    [mutuallyExclusive('email', 'phone'), { email: 'a', phone: 'b' }, ['does.mutual-exclusion $']],
    [exactlyOne('a', 'b'), { a: 1 }, []],
    [exactlyOne('a', 'b'), {}, ['does.exactly-one $']],
    [exactlyOne('a', 'b'), { a: 1, b: 2 }, ['does.exactly-one $']],
    [requireAll('street', 'city', 'zip'), { street: 'a', city: 'b', zip: 'c' }, []],
    [
      requireAll('street', 'city', 'zip'),
      { street: 'a', zip: BAD },
      ['does.require-all $.city', 'does.require-all $.zip'],
    ],
    [requireAll('a', 'b'), { a: 1 }, ['does.require-all $.b']],
    [dateRange('start', 'end'), { start: january, end: february }, []],
    [dateRange('start', 'end'), { start: january, end: january }, []],
    [dateRange('start', 'end'), { start: february, end: january }, ['does.require-date-range $']],
    [dateRange('start', 'end'), { start: undefined, end: january }, []],
    [conditionallyRequired('type', 'firm', 'vat'), { type: 'firm' }, ['does.require-field $.vat']],
    [conditionallyRequired('type', 'firm', 'vat'), { type: 'person' }, []],
    [noUnknownFields('a'), { a: 1, b: 2 }, ['cannot.allow-unknown $.b']],
    [sameAs('again', 'password'), { again: 'a', password: 'a' }, []],
    [sameAs('again', 'password'), { again: 'a', password: 'b' }, ['does.require-same $.again']],
    [sameAs('again', 'password'), { password: 'b' }, ['does.require-same $.again']],
    [boundaryRule(['a', 'b'], ({ a, b }) => a < b, { at: 'b' }), { a: 2, b: 1 }, ['not.valid $.b']],
    [boundaryRule(['a', 'b'], ({ a, b }) => a < b), { a: 2, b: BAD }, []],
  ])('a rule gives its documented events (%#)', async (rule, values, expected) => {
    expect(places(await run(rule, values))).toEqual(expected);
  });
});

test('an event names the keys for developers and the labels for people', () => {
  expect(direct(atMostOne('email', 'phone'), { email: 'a', phone: 'b' })).toMatchObject([
    {
      kind: 'error',
      path: '$',
      message: 'At most one of [email, phone] may be present',
      metadata: { keys: ['email', 'phone'] },
    },
  ]);
  const fields = { a: jane.field().label('Work email').optional(), homePhone: jane.field().optional() };
  const messageOf = (rule) => jane.form(fields, { rules: [rule] }).check({}).issues[0].userMessage;
  expect(messageOf(requireOne('a', 'homePhone'))).toBe('Fill in at least one of Work email or Home phone.');
  expect(messageOf(requireOne('a', 'homePhone').userMessage('Leave a contact.'))).toBe('Leave a contact.');
});

test('a blank, an unticked checkbox and empty choices are absent, but a chosen false is not', () => {
  const form = jane.form(
    {
      text: jane.field().optional(),
      box: jane.checkbox(),
      many: jane.choices([1]),
      one: jane.choice([false]).optional(),
    },
    { rules: [requireOne('text', 'box', 'many', 'one')] },
  );
  expect([form.check({ text: ' ' }).ok, form.check({ one: false }).ok]).toEqual([false, true]);
});

test('a condition may ask for an unticked checkbox', () => {
  const form = jane.form(
    { agrees: jane.checkbox(), reason: jane.field().optional() },
    { rules: [conditionallyRequired('agrees', false, 'reason')] },
  );
  expect(places(form.check({}).issues)).toEqual(['does.require-field $.reason']);
});

test('a rule runs although other fields failed, and a failed rule rejects', async () => {
  const custom = ({ fields }) => (fields.a?.final === 'x' ? [{ code: 'custom.x', path: '$.a' }] : []);
  const form = jane.form({ a: jane.field(), b: jane.field() }, { rules: [custom] });
  expect(form.check({ a: 'x' }).issues.map(({ code, path }) => `${code} ${path}`)).toEqual([
    'value.is.required $.b',
    'custom.x $.a',
  ]);
  expect((await jane.boundary({ a: jane('x') }, { rules: [custom] })).ok).toBe(false);
});
