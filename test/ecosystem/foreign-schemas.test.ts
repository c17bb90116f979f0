import { createFormStore, jane } from 'jane-forms';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const isFree = async (name) => name !== 'root';
const quoting = ({ input }) => `${JSON.stringify(input)} will not do.`;

const zod = {
  even: z.number().multipleOf(2, 'Use an even number.'),
  length: z.string().transform((text) => text.length),
  free: z.string().refine(isFree, 'Taken.'),
  party: z.object({ guests: z.array(z.object({ name: z.string().min(2, 'Too short.') })) }),
  account: z.object({ name: z.string().refine(isFree, 'Taken.') }),
  quotesText: z.string().min(99, { error: quoting }),
  quotesTextLater: z.string().refine(async () => false, { error: quoting }),
  quotesField: z.object({ password: z.string().min(99, { error: quoting }) }),
  quotesGroup: z.any().refine(() => false, { error: quoting }),
};

const valibot = {
  even: v.pipe(v.number(), v.multipleOf(2, 'Use an even number.')),
  length: v.pipe(
    v.string(),
    v.transform((text) => text.length),
  ),
  free: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken.')),
  party: v.object({ guests: v.array(v.object({ name: v.pipe(v.string(), v.minLength(2, 'Too short.')) })) }),
  account: v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken.')) }),
  // Valibot's own messages quote what they received.
  quotesText: v.pipe(v.string(), v.email()),
  quotesTextLater: v.pipeAsync(
    v.string(),
    v.checkAsync(async () => false),
  ),
  quotesField: v.object({ password: v.pipe(v.string(), v.email()) }),
  quotesGroup: v.custom(() => false, quoting),
};

const shown = ({ issues }) => issues?.map(({ path, userMessage }) => `${path}: ${userMessage}`);

describe.each([
  ['Zod', zod],
  ['Valibot', valibot],
])('a %s schema', (_, schemas) => {
  const even = jane.field().parse('numeric').schema(schemas.even);
  const party = jane.group({ guests: jane.list(jane.group({ name: jane.field() })) }).schema(schemas.party);

  test('checks the parsed value and gives its own message', () => {
    expect(even.check(' 1,200 ')).toMatchObject({ ok: true, value: 1200 });
    expect(even.check('3').issues).toMatchObject([
      { code: 'schema.not.valid', userMessage: 'Use an even number.' },
    ]);
  });

  test('never sees a blank, or text that did not parse', () => {
    expect(even.optional().check('').ok).toBe(true);
    expect(even.check('x').issues.map(({ code }) => code)).toEqual(['type.not.valid', 'fail.to.parse']);
  });

  test('yields to a message given with it', () => {
    const field = jane.field().parse('numeric').schema(schemas.even, 'Pairs only.');
    expect(shown(field.check('3'))).toEqual(['$: Pairs only.']);
  });

  test('does not change the value', () => {
    expect(jane.field().schema(schemas.length).check('four').value).toBe('four');
  });

  test('that is async is awaited by run and refused by check', async () => {
    const name = jane.field().schema(schemas.free);
    expect(shown(await name.run('root'))).toEqual(['$: Taken.']);
    expect((await name.run('ada')).ok).toBe(true);
    expect(() => name.check('ada')).toThrow(/run/);
  });

  test('on a group puts its issues on the fields', async () => {
    const form = jane.form({ party, account: jane.group({ name: jane.field() }).schema(schemas.account) });
    const input = { party: { guests: [{ name: 'Bo' }, { name: 'B' }] }, account: { name: 'root' } };
    expect(shown(await form.run(input))).toEqual([
      '$.party.guests[1].name: Too short.',
      '$.account.name: Taken.',
    ]);
  });

  test('on a group shows its message under the field in a store, until that is mended', async () => {
    const store = createFormStore(party, { defaultValues: { guests: [{ name: 'B' }] } });
    const { name } = store.fields.guests.getState().rows[0].field;
    await store.submit();
    expect(name.getState().userMessage).toBe('Too short.');
    name.setInput('Bo');
    expect(name.getState().userMessage).toBeUndefined();
  });

  test('that is async holds up the submit of a store', async () => {
    const sent = [];
    const store = createFormStore(jane.form({ name: jane.field() }).schema(schemas.account), {
      defaultValues: { name: 'root' },
      onSubmit: (value) => void sent.push(value),
    });
    await store.submit();
    expect(store.fields.name.getState().userMessage).toBe('Taken.');
    store.fields.name.setInput('ada');
    await store.submit();
    expect(sent).toEqual([{ name: 'ada' }]);
  });

  describe.each(['hunter2-qzx', 'qzx', 'say "qzx" \\ now', ' qzx\n'])('quoting the secret %j', (secret) => {
    const password = jane.field().secret();
    test.each([
      ['on the field', jane.form({ password: password.schema(schemas.quotesText) })],
      ['on the field, later', jane.form({ password: password.schema(schemas.quotesTextLater) })],
      ['from a key of the group', jane.form({ password }).schema(schemas.quotesField)],
      ['from the whole group', jane.form({ password }).schema(schemas.quotesGroup)],
    ])('%s rejects it without giving it away', async (_, form) => {
      const result = await form.withExplain().run({ password: secret });
      expect(result.issues).toMatchObject([{ code: 'schema.not.valid' }]);
      expect(JSON.stringify(result)).not.toContain('qzx');
      expect(JSON.stringify(await form['~standard'].validate({ password: secret }))).not.toContain('qzx');
    });
  });
});
