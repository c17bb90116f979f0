import { createJane as createFull, type Field, type Output } from 'jane-forms';
import { createJane, file, list, variant } from 'jane-forms/mini';
import {
  array,
  arrayMinItems,
  email,
  isUrl,
  lowerCase,
  maxSize,
  min,
  minLength,
  parseDate,
  parseJsonString,
  parseNumeric,
  sameAs,
  trimChars,
} from 'jane-forms/rules';
import { expectTypeOf, test } from 'vitest';

const even = (value: number) => (value % 2 ? [{ code: 'custom.odd' }] : []);
const notIn = async (value: string, _path: unknown, taken: readonly string[]) =>
  taken.includes(value) ? [{ code: 'custom.taken' }] : [];
const sumsTo = (rows: readonly number[], _path: unknown, total: number) =>
  rows.reduce((a, b) => a + b, 0) === total ? [] : [{ code: 'custom.sum' }];

const jane = createJane({
  use: {
    array,
    arrayMinItems,
    email,
    even,
    file,
    isUrl,
    list,
    lowerCase,
    maxSize,
    min,
    minLength,
    notIn,
    sumsTo,
    trimChars,
    variant,
    date: parseDate,
    json: parseJsonString,
    numeric: parseNumeric,
  },
});

test('what is listed chains, with exact outputs', () => {
  const form = jane.form({
    mail: jane.field().trimChars('<>').lowerCase().minLength(2, 'Longer.').email().notIn(['a'], 'Taken.'),
    site: jane
      .field()
      .optional()
      .isUrl({ protocols: ['https'] }),
    price: jane.field().parse('numeric', { currency: 'EUR' }).nullable().min(1).even(),
    day: jane.field().parse('date').when('mail', 'a'),
    data: jane.field().parse('json').array(),
    shares: jane.list(jane.field().parse('numeric')).required().arrayMinItems(1).sumsTo(100),
    scan: jane.file().maxSize(1000),
    pay: jane.variant('by', { cash: {} }),
  });
  expectTypeOf<Output<typeof form>>().toEqualTypeOf<{
    mail: string;
    site?: string;
    price: number | null;
    day?: Date;
    data: readonly unknown[];
    shares: number[];
    scan: File;
    pay: { by: 'cash' };
  }>();
  expectTypeOf(form.check).toBeFunction();
});

test('what is not listed, or does not fit, does not compile', () => {
  // @ts-expect-error it is not listed
  jane.field().maxLength(2);
  // @ts-expect-error nor is this parser
  jane.field().parse('integer');
  // @ts-expect-error nor is this kind
  jane.files();
  // @ts-expect-error a parser is no method
  jane.field().numeric();
  // @ts-expect-error text has no min
  jane.field().min(1);
  // @ts-expect-error a number is not lower-cased
  jane.field().parse('numeric').lowerCase();
  // @ts-expect-error the app's own rule is for numbers
  jane.field().even();
  // @ts-expect-error and this one for lists of them
  jane.list(jane.field()).sumsTo(1);
  // @ts-expect-error its argument is missing
  jane.field().notIn();
  // @ts-expect-error a date has no currency
  jane.field().parse('date', { currency: 'EUR' });
  // @ts-expect-error a rule across fields goes in a form's rules
  createJane({ use: { sameAs } });
  // @ts-expect-error with nothing listed there is no list
  expectTypeOf(createJane().list).toBeFunction();
});

test("the full createJane adds the app's rules to the catalog's", () => {
  const full = createFull({ use: { even, sumsTo, amount: parseNumeric }, locale: 'de' });
  const count = full.field().maxLength(3).parse('amount').optional().min(1).even().required().even('Pairs.');
  expectTypeOf<Output<typeof count>>().toEqualTypeOf<number>();
  expectTypeOf(count).toExtend<Field<string, number>>();
  full.list(count).arrayMinItems(1).sumsTo(4);
  full.value(2).even();
  // @ts-expect-error it is for numbers
  full.field().even();
});
