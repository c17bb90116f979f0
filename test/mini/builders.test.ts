import { createFormStore, jane, requireOne } from 'jane-forms';
import { checkbox, choice, choices, custom, field, file, files, form, group, list } from 'jane-forms/mini';
import { arrayMinItems, isEmail, isTrue, lowerCase, min, minLength, parseNumeric } from 'jane-forms/rules';
import { expect, test } from 'vitest';

const rules = [requireOne('email', 'cv')];
const small = form(
  {
    name: field().validate(minLength(2, 'Longer.')),
    email: field().normalize(lowerCase).validate(isEmail).optional(),
    rows: list(group({ age: field().parse(parseNumeric).validate(min(18)) })).validate(arrayMinItems(1)),
    terms: checkbox().validate(isTrue),
    size: choice([1, 2]).when('terms', true),
    tags: choices(['a']),
    cv: file().optional(),
    photos: files().optional(),
    place: custom().optional(),
  },
  { rules },
);
const full = jane.form(
  {
    name: jane.field().minLength(2, 'Longer.'),
    email: jane.field().lowerCase().email().optional(),
    rows: jane.list(jane.group({ age: jane.field().parse('numeric').min(18) })).arrayMinItems(1),
    terms: jane.checkbox().isTrue(),
    size: jane.choice([1, 2]).when('terms', true),
    tags: jane.choices(['a']),
    cv: jane.file().optional(),
    photos: jane.files().optional(),
    place: jane.custom().optional(),
  },
  { rules },
);
const good = {
  name: ' A\r\nb ',
  email: 'A@B.example',
  rows: [{ age: '1,000' }],
  terms: 'on',
  size: '2',
  place: { x: 1 },
};

test.each([{}, good, { ...good, name: 'A', rows: [{ age: '1,5' }], size: 3 }])(
  'mini gives what jane gives (%#)',
  (input) => {
    expect(small.check(input)).toEqual(full.check(input));
  },
);

test('it works with the same store', () => {
  expect(createFormStore(small, { defaultValues: good }).getState().isValid).toBe(true);
});

test('it takes limits', () => {
  const limited = form({ a: field() }, { policy: { limits: { characters: 1 } } });
  expect(limited.check({ a: 'ab' }).issues[0].code).toBe('value.is.too-large');
});

test('a rule by name says what to do instead', () => {
  expect(() => field().validate('email')).toThrow(/jane-forms\/rules/);
});
