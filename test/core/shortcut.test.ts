import fc from 'fast-check';
import { jane, requireOne } from 'jane-forms';
import de from 'jane-forms/locales/de';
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
  text.minLength(4, 'Longer.').email().userMessage('No.'),
  text.userMessage('No.').secret().minLength(4).maxLength(1),
  text.parse('isoDate').notBefore(new Date('2025-01-01')),
  text.parse('numeric', { currency: 'EUR' }).min(20).max(0),
  text.isUrl().minLength(9),
  text.nullable().minLength(4),
  text.withPolicy({ hideIssues: ['*'] }).minLength(4),
  jane.checkbox().isTrue(),
  jane.group({ inner: text.secret() }).optional(),
  jane.list(text.minLength(2)),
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
  '2024-05-03',
  { inner: 'x' },
  ['x'],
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

test('a form with many checks behind it still gives what run gives, in any order of keys and any language', async () => {
  const form = jane.form(Object.fromEntries(FIELDS.map((field, at) => [`f${at}`, field])));
  const entry = fc.tuple(fc.nat(FIELDS.length), fc.constantFrom(...INPUTS));
  const options = fc.constantFrom(undefined, { locale: 'de' }, { locale: 'de', messages: de });
  const property = fc.asyncProperty(
    fc.array(entry, { size: 'medium' }),
    fc.boolean(),
    options,
    async (entries, isSorted, how) => {
      if (isSorted) entries.sort(([a], [b]) => a - b);
      const input = Object.fromEntries(entries.map(([at, value]) => [`f${at}`, value]));
      const { ok, value, issues } = await form.run(input, how);
      const result = form.check(input, how);
      expect(result).toStrictEqual({ ok, value, issues });
      // What an app does to an issue must not show in the next one.
      for (const issue of result.issues ?? []) Object.assign(issue, { userMessage: '' }).metadata.seen = true;
    },
  );
  await fc.assert(property, { seed: 6, numRuns: 300 });
});

test('check reads no key that the input only inherits', () => {
  Object.prototype.name = 'Ada';
  try {
    expect(jane.form({ name: text }).check({}).ok).toBe(false);
  } finally {
    delete Object.prototype.name;
  }
});
