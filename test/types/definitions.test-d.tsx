import type { StandardSchemaV1 } from '@standard-schema/spec';
import { boundaryRule, jane, requireOne, type Input, type JaneIssue, type Output } from 'jane-forms';
import * as mini from 'jane-forms/mini';
import {
  useJaneField,
  useJaneForm,
  useJaneFormState,
  useJaneList,
  type FieldHandle,
  type Handle,
} from 'jane-forms/react';
import { isEmail, isUrl, min, minLength, parseNumeric } from 'jane-forms/rules';
import { expectTypeOf, test } from 'vitest';

const line = jane.group({ item: jane.field(), count: jane.field().parse('integer').min(1) });
const order = jane.form({
  name: jane.field().label('Name').minLength(2),
  age: jane.field().parse('numeric').integer(),
  day: jane.field().parse('date').notPast().optional(),
  company: jane.checkbox().optional(),
  vat: jane.field().when('company', true).required(),
  floor: jane.choice([0, 1]),
  extras: jane.choices(['cot', 'desk']).arrayMaxItems(1),
  cv: jane.file().maxSize(1000).accept(['.pdf']),
  photos: jane.files().optional(),
  place: jane.custom<{ lat: number }>(),
  address: jane.group({ city: jane.field() }).optional(),
  lines: jane.list(line).arrayMinItems(1),
  grid: jane.list(jane.list(jane.field().parse('boolean'))),
});

test('each kind has its exact output, and optional and conditional keys are optional', () => {
  expectTypeOf<Output<typeof order>>().toEqualTypeOf<{
    name: string;
    age: number;
    day?: Date;
    company: boolean;
    vat?: string;
    floor: 0 | 1;
    extras: ('cot' | 'desk')[];
    cv: File;
    photos?: File[];
    place: { lat: number };
    address?: { city: string };
    lines: { item: string; count: number }[];
    grid: boolean[][];
  }>();
});

test('each kind has its exact input', () => {
  expectTypeOf<Input<typeof order>>().toEqualTypeOf<{
    name: string;
    age: string;
    day?: string;
    company: boolean;
    vat?: string;
    floor: 0 | 1 | '';
    extras: ('cot' | 'desk')[];
    cv: File | null;
    photos?: File[];
    place: { lat: number } | null;
    address?: { city: string };
    lines: { item: string; count: string }[];
    grid: string[][];
  }>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof line>>().toEqualTypeOf<Output<typeof line>>();
});

test('results narrow on ok', async () => {
  for (const result of [line.check({}), await line.run({})]) {
    if (result.ok) expectTypeOf(result.value).toEqualTypeOf<{ item: string; count: number }>();
    else expectTypeOf(result.issues).toEqualTypeOf<readonly JaneIssue[]>();
  }
  const age = await jane.value(' 42 ').parse('numeric').positive().run();
  if (age.ok) expectTypeOf(age.value).toEqualTypeOf<number>();
  const email = jane(JSON.parse('1') as unknown)
    .email()
    .optional()
    .check();
  if (email.ok) expectTypeOf(email.value).toEqualTypeOf<string | undefined>();
  const both = await jane.boundary({ a: jane('1').parse('integer') }, { rules: [requireOne('a')] });
  if (both.ok) expectTypeOf(both.value).toEqualTypeOf<{ a: number }>();
});

test('a field offers only what fits its type', () => {
  const items = jane.field().parse('json').array().arrayMinItems(1);
  expectTypeOf(items['~types'].output).toEqualTypeOf<readonly unknown[]>();
  // @ts-expect-error text has no min
  jane.field().min(1);
  // @ts-expect-error text is never a date
  jane.field().isDate();
  // @ts-expect-error a number has no minLength
  jane.field().parse('numeric').minLength(1);
  // @ts-expect-error a number has nothing to parse
  jane.field().parse('numeric').parse('date');
  // @ts-expect-error there is no such parser
  jane.field().parse('number');
  // @ts-expect-error a rule by name must fit too
  jane.field().validate('min', 1);
  // @ts-expect-error and so must an imported one
  jane.field().validate(min(1));
  jane
    .field()
    .validate('minLength', 2, 'Longer.')
    .validate(isEmail, 'Check it.')
    .validate(isUrl)
    .isUrl({ protocols: ['ftp'] });
  jane
    .field()
    .validate(isUrl, { protocols: ['ftp'] })
    .validate((text) => (text.length ? [] : [{ code: 'custom.x' }]));
  jane(1)
    .validate(minLength(1))
    .validate('positive')
    .validate((n) => (n > 1 ? [] : [{ code: 'custom.x' }]));
  jane
    .field()
    .parse('numeric', { currency: 'USD' })
    .refine((n) => expectTypeOf(n).toEqualTypeOf<number>());
  jane.field().when('age', (age?: number) => !age);
});

test('a bound pipeline does not take its options for input', () => {
  // @ts-expect-error options come second
  void jane('1,5').parse('numeric').run({ locale: 'de' });
  expectTypeOf(jane('1,5').parse('numeric').check(undefined, { locale: 'de' }).ok).toEqualTypeOf<boolean>();
});

test('boundary rules know the keys and the values', () => {
  const fields = { a: jane.field().parse('numeric'), b: jane.field().optional() };
  // @ts-expect-error a misspelt key
  jane.form(fields, { rules: [requireOne('a', 'c')] });
  // @ts-expect-error a misspelt key
  jane.form(fields, { rules: [boundaryRule(['c'], () => true)] });
  jane.form(fields, { rules: [boundaryRule(['a'], (values: { a: number }) => values.a > 0)] });
  // @ts-expect-error a predicate for another type
  jane.form(fields, { rules: [boundaryRule(['a'], (values: { a: Date }) => +values.a > 0)] });
  jane.form(fields, {
    rules: [
      boundaryRule(
        ['a', 'b'],
        ({ a, b }) => {
          expectTypeOf(a).toEqualTypeOf<number>();
          expectTypeOf(b).toEqualTypeOf<string | undefined>();
          return true;
        },
        { at: 'b' },
      ),
      requireOne('a', 'b').userMessage('One, please.'),
      ({ fields: { a } }) => (a?.final ? [] : [{ code: 'custom.x' }]),
    ],
  });
});

test('mini infers the same types', () => {
  const small = mini.form({
    a: mini.field().parse(parseNumeric).validate(min(1)),
    b: mini.field().optional(),
  });
  const result = small.check({});
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<{ a: number; b?: string }>();
  // @ts-expect-error text has no min
  mini.field().validate(min(1));
});

function TextField({ field }: { field: FieldHandle<string> }) {
  const { inputProps } = useJaneField(field);
  return [
    <input key="a" {...inputProps} />,
    <textarea key="b" {...inputProps} />,
    <select key="c" {...inputProps} />,
  ];
}

export function Radio<T extends string>({ field, option }: { field: FieldHandle<T | ''>; option: T }) {
  return <input {...useJaneField(field).optionProps(option)} />;
}

function Line({ line: { item, count } }: { line: Handle<typeof line> }) {
  return [item, count].map((field, index) => <TextField key={index} field={field} />);
}

function Order() {
  const form = useJaneForm(order, {
    defaultValues: { age: 42, day: '2024-05-03', lines: [{ count: 1 }], place: null },
    onSubmit: (value) => expectTypeOf(value.age).toEqualTypeOf<number>(),
  });
  const { rows, append } = useJaneList(form.fields.lines);
  expectTypeOf(useJaneField(form.fields.age).value).toEqualTypeOf<number | undefined>();
  const { optionProps } = useJaneField(form.fields.extras);
  optionProps('cot');
  // @ts-expect-error no such option
  optionProps('bed');
  // @ts-expect-error one option at a time
  optionProps(['cot']);
  expectTypeOf(
    useJaneField(jane.field().parse('date'), { defaultValue: new Date() }).input,
  ).toEqualTypeOf<string>();
  expectTypeOf(useJaneFormState(form, ({ value }) => value.lines?.[0]?.count)).toEqualTypeOf<
    number | undefined
  >();
  // @ts-expect-error a misspelt key
  void form.fields.nmae;
  // @ts-expect-error a misspelt key
  append({ itme: 'a' });
  // @ts-expect-error a list is no field
  useJaneField(form.fields.lines);
  return (
    <form {...form.formProps}>
      <TextField field={form.fields.age} />
      <TextField field={form.fields.day} />
      {/* @ts-expect-error a checkbox is no text */}
      <TextField field={form.fields.company} />
      {rows.map(({ key, field }) => (
        <Line key={key} line={field} />
      ))}
    </form>
  );
}

test('a reusable field component needs no cast', () => {
  expectTypeOf(Order).toBeFunction();
});
