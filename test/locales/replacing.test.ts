import { createFormStore, createJane, jane, type Messages, type RunOptions } from 'jane-forms';
import de from 'jane-forms/locales/de';
import { expect, it, vi } from 'vitest';

const fields = { name: jane.field(), code: jane.field().label('PIN').minLength(4) };
const form = jane.form(fields);
const INPUT = { name: '', code: '1' };

const textsOf = (options?: RunOptions, definition = form) =>
  definition.check(INPUT, options).issues!.map(({ userMessage }) => userMessage);

it('replaces one message of a pack and keeps the rest', () => {
  expect(textsOf({ locale: 'de', messages: { ...de, 'value.is.required': 'Pflichtfeld.' } })).toEqual([
    'Pflichtfeld.',
    'Verwenden Sie mindestens 4 Zeichen.',
  ]);
});

it('replaces one English message and keeps the rest', () => {
  expect(textsOf({ messages: { 'value.is.required': 'Needed.' } })).toEqual([
    'Needed.',
    'Use at least 4 characters.',
  ]);
});

it('gives a replacement the parameters, the label and the format', () => {
  const messages: Messages = {
    ...de,
    'string.too.short': ({ label, min }, format) =>
      `${label}: ${format.plural(min, { one: '# Stelle', other: '# Stellen' })}`,
  };
  expect(textsOf({ locale: 'de', messages })[1]).toBe('PIN: 4 Stellen');
});

it("lays one call's messages over the instance's pack, message by message", () => {
  const german = createJane({ locale: 'de', messages: de }).form(fields);
  expect(textsOf({ messages: { 'value.is.required': 'Pflichtfeld.' } }, german)).toEqual([
    'Pflichtfeld.',
    'Verwenden Sie mindestens 4 Zeichen.',
  ]);
});

it("leaves a rule's own message alone", () => {
  const { issues } = jane.field().minLength(4, 'Too short.').check('1', { locale: 'de', messages: de });
  expect(issues![0]!.userMessage).toBe('Too short.');
});

it('falls back to English when a replacement throws', () => {
  const messages: Messages = { ...de, 'string.too.short': () => JSON.parse('') };
  expect(textsOf({ locale: 'de', messages })[1]).toBe('Use at least 4 characters.');
});

it('translates a shown message and keeps the meaning of a typed number when the locale changes', () => {
  const order = jane.form({ amount: jane.field().parse('numeric').max(1000) });
  const store = createFormStore(order);
  store.fields.amount.setInput('1,234.5');
  store.configure(order, { locale: 'de', messages: de });
  expect(store.fields.amount.getState()).toMatchObject({
    input: '1234,5',
    value: 1234.5,
    userMessage: 'Geben Sie höchstens 1.000 ein.',
  });
});

it('leaves a field clean, and its async check done, when the locale changes', async () => {
  const isInStock = vi.fn(async () => true);
  const order = jane.form({ amount: jane.field().parse('numeric').refineAsync(isInStock) });
  const defaultValues = { amount: 1234.5 };
  const store = createFormStore(order, { defaultValues });
  await store.validate();
  store.configure(order, { defaultValues, locale: 'de', messages: de });
  expect(store.fields.amount.getState()).toMatchObject({ input: '1234,5', isDirty: false, status: 'valid' });
  expect(isInStock).toHaveBeenCalledOnce();
});
