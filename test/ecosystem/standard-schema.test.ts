import { createJane, jane } from 'jane-forms';
import { field, form, list } from 'jane-forms/mini';
import { expect, test } from 'vitest';

test.each([
  ['a field', jane.field(), ' a ', 'a'],
  ['a checkbox', jane.checkbox(), 'on', true],
  ['a choice', jane.choice([0, 1]), '0', 0],
  ['a list', jane.list(jane.field().parse('numeric')), ['1'], [1]],
  ['a mini form', form({ tags: list(field()) }), { tags: [' a '] }, { tags: ['a'] }],
])('%s is a Standard Schema that answers at once', (_, definition, input, value) => {
  const { version, vendor, validate } = definition['~standard'];
  expect({ version, vendor }).toEqual({ version: 1, vendor: 'jane-forms' });
  expect(validate(input)).toStrictEqual({ value });
});

test('a definition answers with a promise when it has an async check to run', async () => {
  const name = jane.field().refineAsync(async () => false, 'Taken.');
  const answer = name['~standard'].validate('root');
  expect(answer).toBeInstanceOf(Promise);
  expect(await answer).toEqual({ issues: [{ message: 'Taken.', path: [] }] });
});

test('the locale and messages of createJane apply', () => {
  const german = createJane({ locale: 'de', messages: { 'value.is.required': 'Pflichtfeld.' } });
  const { validate } = german.field().parse('numeric')['~standard'];
  expect(validate('1.234,5')).toEqual({ value: 1234.5 });
  expect(validate('').issues[0].message).toBe('Pflichtfeld.');
});
