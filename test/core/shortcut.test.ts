import fc from 'fast-check';
import { jane, requireOne } from 'jane-forms';
import { expect, test } from 'vitest';

const text = jane.field();
const FIELDS = [
  text,
  text.optional().minLength(2).maxLength(4),
  text.optional().withPolicy({ accept: 'all' }),
  text.secret().minLength(3),
  text.email(),
  text.lax().upperCase().trimChars('-'),
  text.strict().scan(false).noSpace(),
  text.parse('numeric').integer().min(2),
  text.parse('numeric').minLength(1),
  text.maxLength(2).parse('integer'),
  text.parse('date').optional(),
  text.parse('json').withPolicy({ limits: { depth: 1 } }),
  text.withPolicy({ limits: { characters: 3 } }),
  text.withPolicy({ decide: { reject: ['string.now.trimmed'] } }),
  text.refine((value) => value !== 'abc'),
  jane.choice(['abc', 1, ' ']),
  jane.choice(['abc']).optional().minLength(4),
];
const INPUTS = [
  undefined,
  null,
  '',
  ' ',
  '--',
  ' abc ',
  'abc',
  'a\r\nb',
  'a@b.example',
  '1',
  '1,5',
  ' 12',
  12,
  '[[1]]',
  '3/5/2024',
  [],
];

test('check in a form, which takes shortcuts, gives what run gives', async () => {
  const part = fc.tuple(fc.constantFrom(...FIELDS), fc.constantFrom(...INPUTS));
  const property = fc.asyncProperty(
    part,
    part,
    fc.boolean(),
    fc.constantFrom(undefined, 'de'),
    async (a, b, hasRule, locale) => {
      const form = jane.form(
        { a: a[0], b: b[0] },
        hasRule ? { rules: [requireOne('b')] } : { policy: { accept: locale && 'any' } },
      );
      const input = { a: a[1], b: b[1] };
      const { ok, value, issues } = await form.run(input, { locale });
      expect(form.check(input, { locale })).toStrictEqual({ ok, value, issues });
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 2000 });
});
