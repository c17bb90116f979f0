import { build } from 'esbuild';
import { createFormStore, createJane as createFull, jane as full } from 'jane-forms';
import de from 'jane-forms/locales/de';
import { createJane, file, files, list, variant } from 'jane-forms/mini';
import * as rules from 'jane-forms/rules';
import { describe, expect, test, vi } from 'vitest';

const { arrayMinItems, email, isUrl, lowerCase, min, minLength, parseNumeric, trimChars } = rules;
const isEven = (value) => (value % 2 ? [{ code: 'custom.odd', userMessage: 'Use an even number.' }] : []);
const messagesOf = ({ issues }) => issues?.map(({ userMessage }) => userMessage);

describe.each([
  ['mini', createJane],
  ['the full entry', createFull],
])('createJane from %s', (_, create) => {
  test('makes a method of each validator, with its arguments, options and message', () => {
    const jane = create({ use: { mail: email, atLeast: minLength, isUrl } });
    expect(messagesOf(jane.field().mail('Check it.').atLeast(3, 'Longer.').check('a'))).toEqual([
      'Check it.',
      'Longer.',
    ]);
    expect(
      jane
        .field()
        .isUrl({ protocols: ['ftp'] })
        .check('ftp://example.com').ok,
    ).toBe(true);
  });

  test('makes a method of each normalizer', () => {
    const jane = create({ use: { lower: lowerCase, strip: trimChars } });
    expect(jane.field().strip('#').lower().check(' #FFF ').value).toBe('fff');
  });

  test('knows a parser by the name that it is given, with its options', () => {
    const jane = create({ use: { amount: parseNumeric, min } });
    const price = jane.field().parse('amount', { currency: 'USD' }).min(0.5);
    expect(price.check('$1,200').value).toBe(1200);
    expect(messagesOf(price.check('0'))).toEqual([expect.stringContaining('$0.50')]);
  });

  test("takes a plain function for a validator of the app's own, and calls it only with a value", () => {
    const even = vi.fn(isEven);
    const count = create({ use: { even, numeric: parseNumeric } })
      .field()
      .parse('numeric');
    const fields = [count.even(), count.even('Pairs only.')];
    expect(even).not.toHaveBeenCalled();
    expect(fields.map((field) => messagesOf(field.check('3')))).toEqual([
      ['Use an even number.'],
      ['Pairs only.'],
    ]);
  });

  test('gives such a validator its own arguments, text too', async () => {
    const notIn = async (value, _path, taken) => (value === taken ? [{ code: 'custom.taken' }] : []);
    const name = create({ use: { notIn } }).field();
    expect((await name.notIn('root').run('root')).issues).toMatchObject([{ code: 'custom.taken' }]);
    expect(messagesOf(await name.notIn('root', 'Taken.').run('root'))).toEqual(['Taken.']);
  });

  test('starts lists, variants and files that have its methods, its locale and its limits', async () => {
    const use = { arrayMinItems, list, variant, file, files, numeric: parseNumeric };
    const jane = create({ use, locale: 'de', messages: de, limits: { rows: 2 } });
    const form = jane.form({
      rows: jane
        .list(
          jane.variant('by', { cash: { sum: jane.field().parse('numeric') }, scan: { page: jane.file() } }),
        )
        .arrayMinItems(1),
      more: jane.files().optional(),
    });
    const row = { by: 'cash', sum: '1.234,5' };
    expect(form.check({ rows: [row] }).value).toEqual({ rows: [{ by: 'cash', sum: 1234.5 }] });
    expect(form.check({ rows: [row, row, row] }).issues[0].code).toBe('value.is.too-large');
    expect(messagesOf(form.check({}))).toEqual([expect.stringMatching(/mindestens/i)]);

    const onSubmit = vi.fn();
    const store = createFormStore(form, { onSubmit });
    store.fields.rows.append(row);
    await store.submit();
    expect(onSubmit).toHaveBeenCalledWith({ rows: [{ by: 'cash', sum: 1234.5 }] });
  });

  test('keeps its methods through every modifier, and from every other instance', () => {
    const jane = create({ use: { even: isEven } });
    expect(jane.form({ a: jane.field() }).shape.a.optional().label('A').even).toBeTypeOf('function');
    expect([create({}).field().even, full.field().even]).toEqual([undefined, undefined]);
  });

  test.each([
    [() => create({ use: { email: undefined } }), /use.email is no rule/],
    [() => create({ use: { optional: email } }), /another name/],
    [() => create({}).field().parse('amount'), /Unknown parser "amount".*createJane/],
    [() => create({ use: { minLength } }).field().minLength(-1), /minLength/],
    [() => create({ locale: 'not a tag' }), /Unknown locale/],
    [() => create({ limits: { lines: 1 } }), /Unknown limit/],
  ])('names the fix for a mistake (%#)', (mistake, message) => {
    expect(mistake).toThrow(message);
  });
});

test('the full one keeps the catalog beside what it is given', () => {
  const jane = createFull({ use: { even: isEven } });
  expect(jane.field().parse('integer').min(2).even().check('4').value).toBe(4);
  expect(jane.value(3).even().check().ok).toBe(false);
});

test('a bundle has the rules that are named, and no others', async () => {
  async function bundle(use, imports) {
    const contents = `import { createJane, list } from 'jane-forms/mini'; import { ${imports} } from 'jane-forms/rules';
      export const jane = createJane({ use: { ${use} } });`;
    const options = {
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
      metafile: true,
    };
    const [{ inputs }] = Object.values((await build(options)).metafile.outputs);
    return Object.keys(inputs)
      .filter((file) => inputs[file].bytesInOutput)
      .join();
  }
  const small = await bundle('email', 'email');
  expect(small).toContain('validate/email');
  expect(small).not.toMatch(/rules\/parse|fluent|analysis|judge|quick-check|shortcut|src\/(dom|react)/);
  expect(await bundle('list, numeric: parseNumeric', 'parseNumeric')).toMatch(
    /parse\/number.*kinds\/list|kinds\/list.*parse\/number/,
  );
});
