import type { StandardSchemaV1 } from '@standard-schema/spec';
import { jane, sameAs, type Changes, type Input, type Output, type ValuesSoFar } from 'jane-forms';
import * as mini from 'jane-forms/mini';
import {
  createJaneContext,
  JaneControl,
  useJaneField,
  useJaneForm,
  useJaneGroup,
  useJaneList,
  type AnyFieldHandle,
  type AnyJaneField,
  type FieldHandle,
  type Handle,
  type JaneField,
  type JaneForm,
} from 'jane-forms/react';
import { parseNumeric } from 'jane-forms/rules';
import { createContext } from 'react';
import { expectTypeOf, test } from 'vitest';

const text = jane.field();
const count = jane.field().parse('integer');
const payment = jane.variant('method', {
  card: { ref: count, name: text.optional() },
  bank: jane.group({ ref: text }),
  cash: {},
});
type Payment =
  { method: 'card'; ref: number; name?: string } | { method: 'bank'; ref: string } | { method: 'cash' };

const order = jane.form({
  note: text.nullable(),
  seats: count.default(1),
  role: jane.choice(['dev', 'rep']),
  home: jane.group({ city: text }).nullable(),
  payments: jane.list(payment),
});

test('nullable adds null, default adds nothing, the key is always there, and the last one wins', () => {
  const form = jane.form({
    a: count.nullable().min(1),
    b: count.optional().default(1),
    c: text.nullable().optional(),
    d: text.nullable().required(),
    e: text.nullable().when('a', 1),
    f: text.nullable().parse('date'),
    g: jane.choices([1, 2]).nullable(),
    h: jane.list(text.nullable()),
    i: payment.nullable(),
    j: payment.optional(),
  });
  expectTypeOf(form['~types'].output).toEqualTypeOf<{
    a: number | null;
    b: number;
    c?: string;
    d: string;
    e?: string | null;
    f: Date | null;
    g: (1 | 2)[] | null;
    h: (string | null)[];
    i: Payment | null;
    j?: Payment;
  }>();
  const result = count
    .nullable()
    .refine((n) => expectTypeOf(n).toEqualTypeOf<number>())
    .check('');
  if (result.ok) expectTypeOf(result.value).toEqualTypeOf<number | null>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof order>>().toEqualTypeOf<Output<typeof order>>();
  // @ts-expect-error a default has the parsed type
  count.default('1');
  // @ts-expect-error and is one of the options
  jane.choice(['a']).default('b');
  // @ts-expect-error a list is never blank
  jane.list(text).nullable();
});

test('shape, extend, pick and omit know their keys', () => {
  const base = jane.form({ a: text, b: count.optional() });
  const more = base.extend({ a: count, c: text }, { rules: [sameAs('c', 'b')] });
  const [picked, rest] = [more.pick('a', 'b'), more.omit('a')];
  expectTypeOf(base.shape.a).toEqualTypeOf(text);
  expectTypeOf<Output<typeof more>>().toEqualTypeOf<{ a: number; b?: number; c: string }>();
  expectTypeOf(picked['~types'].output).toEqualTypeOf<{ a: number; b?: number }>();
  expectTypeOf(rest['~types'].output).toEqualTypeOf<{ b?: number; c: string }>();
  // @ts-expect-error no such key
  base.pick('c');
  // @ts-expect-error no such key
  base.omit('c');
  // @ts-expect-error no such key
  base.extend({ c: text }, { rules: [sameAs('c', 'd')] });
});

test('a variant is a union, with a handle for the choice and for each branch', () => {
  expectTypeOf<Output<typeof payment>>().toEqualTypeOf<Payment>();
  expectTypeOf<Extract<Input<typeof payment>, { method: 'card' }>['ref']>().toEqualTypeOf<string>();
  type Fields = Handle<typeof payment>;
  type Method = 'card' | 'bank' | 'cash';
  expectTypeOf<Fields['method']>().toEqualTypeOf<FieldHandle<Method | '', Method>>();
  expectTypeOf<Fields['card']['ref']>().toEqualTypeOf<FieldHandle<string, number>>();
  expectTypeOf<Fields['bank']['ref']>().toEqualTypeOf<FieldHandle<string, string>>();
  payment.refine((value) => value.method !== 'card' || value.ref > 0);
  // @ts-expect-error a field is no branch
  jane.variant('method', { card: text });
});

test('a function that reads another field says its type, and needs no cast', () => {
  text.when('age', (age: number) => age >= 18).when('tags', (tags: string[]) => tags.includes('a'));
  text.when('age', (age?: number) => !age).when('age', (age: number | undefined = 0) => age >= 18);
  text.when('role', (role?: Output<typeof order.shape.role>) => role === 'dev').when('note', Boolean);
  text.when<number>('age', (age) => expectTypeOf(age).toEqualTypeOf<number>());
  text.when('plan', (plan) => expectTypeOf(plan).toBeUnknown());
  text.when('note', null).when('plan', ['free', undefined]);
  order.when('age', (age: number) => age >= 18);
  payment.when('age', (age: number) => age >= 18);
  jane.list(text).when('age', (age: number) => age >= 18);
  mini.field().when('age', (age: number) => age >= 18);

  const ROLES = { web: ['dev'], sales: ['rep'] } as const;
  order.shape.role.offers('team', (team?: keyof typeof ROLES) => team && ROLES[team]);
  jane.choices<number>([]).offers('top', (top: number) => [1, top - 1]);
  mini.choice<string>([]).offers('team', (team: string) => [team.toUpperCase()]);
  // @ts-expect-error no such option
  order.shape.role.offers('team', () => ['boss']);

  count.refineAsync(async (_, { values }) => expectTypeOf(values.most).toBeUnknown(), { reads: ['most'] });
  count.refineAsync(async (seats, { values }: { values: { most: number } }) => seats <= values.most, {
    reads: ['most'],
  });
  // @ts-expect-error it is not among those that are read
  count.refineAsync(async (_, { values }) => values.least, { reads: ['most'] });
  // @ts-expect-error nothing is read
  count.refineAsync(async (_, { values }) => values);
});

test('uniqueBy takes a key of the row, or a function of a row that may be unfinished', () => {
  const rows = jane.list(jane.group({ email: text }));
  rows.uniqueBy('email', 'Twice.').arrayMinItems(1);
  rows.uniqueBy(({ email }) => expectTypeOf(email).toEqualTypeOf<string | undefined>());
  jane.list(payment).uniqueBy('ref');
  jane.list(count).uniqueBy((row) => expectTypeOf(row).toEqualTypeOf<number>());
  // @ts-expect-error no such key
  rows.uniqueBy('mail');
  // @ts-expect-error these rows have no keys
  jane.list(text).uniqueBy('length');
});

test('mini infers the same', () => {
  const price = mini.field().parse(parseNumeric);
  const small = mini
    .form({ a: price.nullable(), b: price.default(0), gone: price })
    .extend({ c: mini.list(mini.variant('is', { x: { price }, y: {} })).uniqueBy('price') })
    .omit('gone');
  expectTypeOf(small['~types'].output).toEqualTypeOf<{
    a: number | null;
    b: number;
    c: ({ is: 'x'; price: number } | { is: 'y' })[];
  }>();
});

declare const patch: (changes: Changes<typeof order>) => Promise<void>;

export function Order({ record }: { record: Output<typeof order> }) {
  const form = useJaneForm(order, {
    defaultValues: record,
    resetKey: [1, true],
    showMessages: 'touched',
    onSubmit: (): Promise<void> => patch(form.getChanges()),
    onDraft: (values) => expectTypeOf(values).toEqualTypeOf<ValuesSoFar<typeof order>>(),
  });
  const { fields } = form;
  const changes = form.getChanges();
  expectTypeOf(changes.seats).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(changes.home).toEqualTypeOf<{ readonly city?: string | null } | null | undefined>();
  expectTypeOf(form.save).toEqualTypeOf<() => Promise<boolean>>();
  expectTypeOf(form.isSubmitSuccessful).toEqualTypeOf<boolean>();
  expectTypeOf(useJaneGroup(fields.home).isDirty).toEqualTypeOf<boolean>();
  expectTypeOf(useJaneField(fields.note).value).toEqualTypeOf<string | null | undefined>();
  expectTypeOf(useJaneField(fields.role).options).toEqualTypeOf<readonly ('dev' | 'rep')[]>();

  form.fill({ seats: 2, note: null, home: null, payments: [{ method: 'card', ref: 1 }] });
  fields.seats.fill('2');
  form.addIssues({ note: 'No.' });
  form.clearIssues(fields.note, fields.payments);
  form.focus(fields.home);
  const { update, replace } = useJaneList(fields.payments);
  update(0, { name: 'Ada' });
  replace(record.payments);
  // @ts-expect-error neither text nor a number
  fields.seats.fill(true);
  // @ts-expect-error a misspelt key
  form.fill({ seets: 2 });
  // @ts-expect-error that branch has no such field
  update(0, { method: 'bank', name: 'Ada' });
  // @ts-expect-error a name is no handle
  form.focus('note');

  const { Provider, useForm } = createJaneContext<typeof order>();
  expectTypeOf(useForm).returns.toEqualTypeOf<JaneForm<typeof order>>();
  const other = useJaneForm(payment);
  return (
    <Provider form={form}>
      <JaneControl field={fields.seats}>
        {(field) => void expectTypeOf(field).toEqualTypeOf<JaneField<string, number>>()}
      </JaneControl>
      <JaneControl field={fields.note}>{({ checkedProps }) => <Switch {...checkedProps} />}</JaneControl>
      {/* @ts-expect-error a list is no field */}
      <JaneControl field={fields.payments}>{() => null}</JaneControl>
      {/* @ts-expect-error another kind of form */}
      <Provider form={other} />
    </Provider>
  );
}

declare function Switch(props: { checked?: boolean; onCheckedChange?(checked: boolean): void }): null;

const FieldContext = createContext<AnyJaneField | undefined>(undefined);

export function Frame<In, Out>({ field }: { field: FieldHandle<In, Out> }) {
  return <FieldContext.Provider value={useJaneField(field)} />;
}

export function Frames({ fields }: JaneForm<typeof order>) {
  const [role, seats, days] = [
    useJaneField(fields.role),
    useJaneField(fields.seats),
    useJaneField(jane.choices([1])),
  ];
  const all: AnyJaneField[] = [role, seats, days, useJaneField(jane.file()), useJaneField(jane.checkbox())];
  return all.length;
}

const KINDS = { text, count: count.optional(), tick: jane.checkbox(), size: jane.choices(['s', 'm']) };

export function Described({ descriptors }: { descriptors: { key: string; kind: keyof typeof KINDS }[] }) {
  const { fields } = useJaneForm(
    jane.form(Object.fromEntries(descriptors.map(({ key, kind }) => [key, KINDS[kind]]))),
  );
  return Object.values(fields).map((field, at) => <Mixed key={at} field={field} any={field} />);
}

function Mixed({ field, any }: { field: Handle<(typeof KINDS)[keyof typeof KINDS]>; any: AnyFieldHandle }) {
  const state = useJaneField(field);
  expectTypeOf(state.input).toEqualTypeOf<string | boolean | ('s' | 'm')[]>();
  const all: AnyJaneField[] = [state, useJaneField(any)];
  return all.map(({ inputProps, optionProps }, at) => (
    <input key={at} {...inputProps} {...optionProps('s')} />
  ));
}
