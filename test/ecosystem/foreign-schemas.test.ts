import { createFormStore, jane } from 'jane-forms';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as yup from 'yup';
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

describe.each([
  ['at once', (answer) => answer],
  ['later', async (answer) => answer],
])('a schema that answers %s', (_, give) => {
  const answering = (answer) => ({
    '~standard': { version: 1, vendor: 'app', validate: () => give(answer) },
  });

  test('with an empty list of issues refuses, with a message', async () => {
    const field = jane.field().schema(answering({ issues: [] }));
    expect((await field.run('a')).issues).toMatchObject([
      { code: 'schema.not.valid', userMessage: 'Check this value and try again.' },
    ]);
    expect(
      shown(
        await jane
          .field()
          .schema(answering({ issues: [] }), 'No.')
          .run('a'),
      ),
    ).toEqual(['$: No.']);
  });

  test('with an empty list of issues about a whole form blocks its submit, and not in silence', async () => {
    const form = jane.form({ name: jane.field() }).schema(answering({ issues: [] }));
    const store = createFormStore(form, { defaultValues: { name: 'Ada' } });
    expect(await store.submit()).toBe(false);
    expect(store.getStatus().userMessage).toBe('Check this value and try again.');
  });

  test.each([null, undefined])('with %s as its issues accepts', async (issues) => {
    const field = jane.field().schema(answering({ value: 'a', issues }));
    expect(await field.run('a')).toMatchObject({ ok: true, value: 'a' });
  });

  test.each([
    [['rows', 0], '$.rows[0]'],
    [['rows', '0'], '$.rows[0]'],
    [[{ key: 'rows' }, { key: '0' }], '$.rows[0]'],
    [[], '$'],
    [null, '$'],
  ])('with the path %j has its issue at %s', async (path, expected) => {
    const form = jane.form({ rows: jane.list(jane.field()) });
    const checked = form.schema(answering({ issues: [{ message: 'No.', path }] }));
    expect(shown(await checked.run({ rows: ['a'] }))).toEqual([`${expected}: No.`]);
  });
});

describe('a Yup schema', () => {
  const long = yup.string().min(2, 'Too short.');
  const texts = jane.list(jane.field());

  test('names a row by its index, at any depth', async () => {
    const form = jane
      .form({ t: texts, guests: jane.list(jane.group({ tags: texts })) })
      .schema(yup.object({ t: yup.array(long), guests: yup.array(yup.object({ tags: yup.array(long) })) }));
    const result = await form.run({ t: ['a', 'bb'], guests: [{ tags: [] }, { tags: ['aa', 'b'] }] });
    expect(shown(result).sort()).toEqual(['$.guests[1].tags[1]: Too short.', '$.t[0]: Too short.']);
  });

  test('on a list names its row', async () => {
    expect(shown(await jane.form({ t: texts.schema(yup.array(long)) }).run({ t: ['aa', 'b'] }))).toEqual([
      '$.t[1]: Too short.',
    ]);
  });

  test('leaves a key that only looks like an index as a key', async () => {
    const form = jane.form({ 2027: jane.field() }).schema(yup.object({ 2027: long }));
    expect((await form.run({ 2027: 'a' })).issues[0].path.segments).toEqual(['2027']);
  });

  test('shows its message under the row in a store', async () => {
    const form = jane.form({ t: texts }).schema(yup.object({ t: yup.array(long) }));
    const store = createFormStore(form, { defaultValues: { t: ['aa', 'b'] } });
    expect(await store.submit()).toBe(false);
    const { rows } = store.fields.t.getState();
    expect(rows.map(({ field }) => field.getState().userMessage)).toEqual([undefined, 'Too short.']);
  });
});
