import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { useForm as useTanStackForm } from '@tanstack/react-form';
import { Hono } from 'hono';
import { jane, type Input, type Output } from 'jane-forms';
import { useForm } from 'react-hook-form';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const person = jane.form({
  age: jane.field().parse('numeric'),
  email: jane.field().email().optional(),
  guests: jane.list(jane.group({ name: jane.field() })),
});

type Typed = { age: string; email?: string; guests: { name: string }[] };
type Parsed = { age: number; email?: string; guests: { name: string }[] };

test('Standard Schema infers the input and the output', () => {
  expectTypeOf<StandardSchemaV1.InferInput<typeof person>>().toEqualTypeOf<Typed>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof person>>().toEqualTypeOf<Parsed>();
});

test('React Hook Form knows the names and the parsed value', () => {
  const { register, handleSubmit } = useForm({ resolver: standardSchemaResolver(person) });
  register('guests.0.name');
  // @ts-expect-error There is no such field.
  register('name');
  handleSubmit((value) => expectTypeOf(value).toEqualTypeOf<Parsed>());
});

test('TanStack Form takes a definition that reads its values', () => {
  const defaultValues: Input<typeof person> = { age: '', email: '', guests: [] };
  useTanStackForm({ defaultValues, validators: { onChange: person } });
  // @ts-expect-error The definition reads other fields.
  useTanStackForm({ defaultValues: { city: '' }, validators: { onChange: person } });
});

test('a Hono route knows the parsed value', () => {
  new Hono().post('/', sValidator('json', person), (c) => {
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<Parsed>();
    return c.body(null);
  });
});

test('schema takes Zod and Valibot schemas, and keeps the type', () => {
  const age = jane.field().parse('numeric').schema(z.number().transform(String)).schema(v.number());
  expectTypeOf<Output<typeof age>>().toEqualTypeOf<number>();
  // @ts-expect-error A function is no schema.
  age.schema(() => true);
});
