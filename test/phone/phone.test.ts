import { createFormStore, jane } from 'jane-forms';
import { phone } from 'jane-forms/phone';
import { getCountries, getExampleNumber } from 'libphonenumber-js';
import examples from 'libphonenumber-js/mobile/examples';
import { expect, it } from 'vitest';

const field = jane.field().parse(phone);

it.each([
  ['en-GB', '020 7946 0018', '+442079460018'],
  ['en-GB', '(020) 7946\u20110018', '+442079460018'],
  ['ca-AD', '312 345', '+376312345'],
  ['de-DE', '0044 20 7946 0018', '+442079460018'],
  ['de-DE', '030 / 23125000', '+493023125000'],
  ['de-DE', '+49 33203/12345', '+493320312345'],
  ['de-DE', '0171/123/4567', '+491711234567'],
  ['ja-JP', '０３ー１２３４ー５６７８', '+81312345678'],
  ['hi-IN', '९८७६५ ४३२१०', '+919876543210'],
  ['en', '+44 (0)20 7946 0018', '+442079460018'],
  ['en', '(+44) 20 7946 0018', '+442079460018'],
  ['en', 'tel:+44-20-7946-0018', '+442079460018'],
  ['en', '\u202a+44 20 7946 0018\u202c', '+442079460018'],
])('in %s reads %j as %s, and that as itself anywhere', (locale, text, value) => {
  expect(field.check(text, { locale }).value).toBe(value);
  expect(field.check(value).value).toBe(value);
});

it("reads every country's example as that country writes it", () => {
  for (const country of getCountries()) {
    const example = getExampleNumber(country, examples)!;
    expect(phone(example.formatNational(), '$', { country })[0]?.nextValue, country).toBe(example.number);
  }
});

it.each([
  ['en-GB', '020 7946', 'phone'],
  ['en-GB', 'call 020 7946 0018', 'phone'],
  ['en-GB', '020 7946 0018 / 020 7946 0019', 'phone'],
  ['de-DE', '030 123456 / 654321', 'phone'],
  ['de-DE', '030 123456 654321', 'phone'],
  ['de-DE', '0171 1234567 / 8', 'phone'],
  ['de-DE', '030/123456/78', 'phone'],
  ['en-GB', '020 7946 0018 ext. 12', 'extension'],
  ['fr-FR', '01 99 00 12 34 poste 12', 'extension'],
  ['de', '030 23125000', 'country'],
  ['es-419', '55 1234 5678', 'country'],
])('in %s refuses %j, with the hint %s', (locale, text, hint) => {
  expect(field.check(text, { locale }).issues?.at(-1)?.metadata).toMatchObject({
    reason: 'unreadable',
    hint,
  });
});

it('prefers its country to the locale, and throws for one that does not exist', () => {
  expect(jane.field().parse(phone, { country: 'AD' }).check('312 345', { locale: 'en-GB' }).value).toBe(
    '+376312345',
  );
  expect(() => jane.field().parse(phone, { country: 'UK' })).toThrow(/Unknown country "UK"/);
});

it('keeps the meaning of a default', () => {
  const store = createFormStore(jane.form({ phone: field }), { defaultValues: { phone: '+442079460018' } });
  expect(store.fields.phone.getState()).toMatchObject({ value: '+442079460018', isDirty: false });
});
