import { parseDate, parseIntegerString } from 'jane-forms/rules';
import { describe, expect, test } from 'vitest';
import { answersOf, ENTRY_POINTS, places, posted, thrice } from './builders.js';

describe.each(ENTRY_POINTS)('uniqueBy in %s', (_, j) => {
  const person = j.group({ email: j.field().optional(), name: j.field().optional() });
  const itself = (row) => row;
  const repeats = (list, rows) => places(list.check(rows)) ?? [];

  test('each later repeat has an issue under the key, and a blank is no repeat', async () => {
    const form = j.form({ people: j.list(person).uniqueBy('email', 'Invited already.') });
    const data = posted(['a', '', 'b', ' a', '', 'a'].map((text, at) => [`people[${at}].email`, text]));
    expect(await answersOf(form, data)).toEqual(thrice(['people.3.email', 'people.5.email']));
    expect(form.check(data).issues[0]).toMatchObject({
      code: 'array.item.repeated',
      userMessage: 'Invited already.',
    });
  });

  test('a repeat is found while other cells fail', () => {
    const list = j.list(person.extend({ name: j.field() })).uniqueBy('email');
    expect(repeats(list, [{ email: 'a' }, { email: 'a' }])).toContain('$[1].email array.item.repeated');
  });

  test('it compares meanings, and not text that does not parse', () => {
    const numbers = j.list(j.field().parse(parseIntegerString)).uniqueBy(itself);
    expect(repeats(numbers, ['0', '+0'])).toEqual(['$[1] array.item.repeated']);
    expect(repeats(numbers, ['x', 'x']).join()).not.toContain('repeated');
    const days = j.list(j.field().parse(parseDate)).uniqueBy(itself);
    expect(repeats(days, ['2024-05-03', new Date('2024-05-03'), '2024-05-04'])).toHaveLength(1);
  });

  test('a function may give several parts, and puts the issue on the row', () => {
    const list = j.list(person).uniqueBy(({ email, name }) => [email?.toLowerCase(), name]);
    const rows = [{ email: 'a', name: 'A' }, { email: 'A', name: 'A' }, { name: 'B' }, { name: 'B' }];
    expect(repeats(list, rows)).toEqual(['$[1] array.item.repeated']);
  });

  test('rows with nothing in them are no repeats, whatever the function makes of them', () => {
    const list = j.list(person.extend({ name: j.field().nullable() })).uniqueBy((row) => `${row.email}`);
    expect(repeats(list, [{}, {}])).toEqual([]);
    expect(repeats(j.list(person.nullable()).uniqueBy('email'), [null, null])).toEqual([]);
  });

  test('choices with nothing chosen are blank', () => {
    const list = j.list(person.extend({ days: j.choices([1, 2]) })).uniqueBy('days');
    expect(repeats(list, [{ name: 'A' }, { name: 'B' }])).toEqual([]);
  });

  test('a default counts, since the output would repeat it', () => {
    const list = j.list(j.group({ slot: j.field().default('main') })).uniqueBy('slot');
    expect(repeats(list, [{}, {}])).toEqual(['$[1].slot array.item.repeated']);
  });

  test('in variants it reads the chosen branch, and each of several keys is checked', () => {
    const row = j.variant('by', { mail: { to: j.field() }, text: { to: j.field() }, none: {} });
    const rows = ['mail', 'none', 'text', 'none'].map((by) => ({ by, to: 'a' }));
    expect(repeats(j.list(row).uniqueBy('to').uniqueBy('by'), rows)).toEqual([
      '$[2].to array.item.repeated',
      '$[3].by array.item.repeated',
    ]);
  });

  test('a secret that repeats is not given away', async () => {
    const list = j.list(j.group({ pin: j.field().secret() })).uniqueBy('pin');
    const result = await list.run([{ pin: 'hunter2' }, { pin: 'hunter2' }]);
    expect([result.ok, JSON.stringify(result).includes('hunter2')]).toEqual([false, false]);
  });

  test('what the function throws is an issue', () => {
    const list = j.list(person).uniqueBy(({ email }) => email.length);
    expect(repeats(list, [{ name: 'A' }])).toEqual(['$ rule.did.throw']);
  });

  test('a mistake throws at once and names the fix', () => {
    expect(() => j.list(person).uniqueBy('mail')).toThrow('Use one of: email, name.');
    expect(() => j.list(j.field()).uniqueBy('email')).toThrow('Use uniqueBy((row) => row).');
  });
});
