// Code that is generic over our types, as an app's own components and hooks are. It must go on compiling.
import {
  jane,
  type AnyDefinition,
  type Definition,
  type Field,
  type FieldState,
  type Group,
  type List,
  type Output,
  type Values,
} from 'jane-forms';
import * as mini from 'jane-forms/mini';
import {
  useJaneField,
  useJaneForm,
  useJaneList,
  type FieldHandle,
  type Handle,
  type JaneField,
  type JaneForm,
  type ListHandle,
} from 'jane-forms/react';
import { assertType, expectTypeOf, test } from 'vitest';

export function useChoice<T extends string>(field: FieldHandle<T | ''>): T | '' {
  assertType<FieldHandle<string>>(field);
  useJaneField(field).setInput('');
  return useJaneField(field).input;
}

export function useBound<In, Out>(field: FieldHandle<In, Out>): FieldState<In, Out> {
  const bound: JaneField<In, Out> = useJaneField(field);
  bound.setInput(bound.input);
  return bound;
}

export const useAlone = <In, Out>(field: Field<In, Out>): JaneField<In, Out> => useJaneField(field);

export const useAppend = <Item extends AnyDefinition>(list: ListHandle<Item>, row: Values<Item>) =>
  useJaneList(list).append(row);

export const useEditor = <D extends AnyDefinition>(
  definition: D,
  defaultValues: Values<D>,
  onSubmit: (value: Output<D>) => void,
): JaneForm<D> => useJaneForm(definition, { defaultValues, onSubmit });

function read<In, Out>(definition: Definition<In, Out>): Out | undefined {
  const result = definition.check();
  return result.ok ? result.value : undefined;
}

export const outputOf = <Out>(
  definition: Definition<unknown, Out>,
  value: Output<typeof definition>,
): Out | undefined => definition && value;

const text = jane.field();
const form = jane.form({ size: jane.choice(['s']), tags: jane.choices(['a']), on: jane.checkbox() });

test('a parameter of type Definition infers the output', () => {
  expectTypeOf(read(text.parse('integer').optional())).toEqualTypeOf<number | undefined>();
  expectTypeOf(read(form)).toEqualTypeOf<Output<typeof form> | undefined>();
});

test('a definition or a handle fits a wider type', () => {
  assertType<Definition>(form);
  assertType<Group>(form);
  assertType<Group<Record<string, Field>>>(jane.form({ text }));
  assertType<List>(jane.list(text));
  assertType<Field<string, string, 'blank'>>(text);
  assertType<Field<string, string>>(jane.choice(['a']));
  assertType<mini.MiniGroup>(mini.form({ text: mini.field() }));
  assertType<mini.MiniField<unknown, unknown>>(mini.checkbox());
  type Fields = Handle<typeof form>;
  expectTypeOf<Fields['size']>().toExtend<FieldHandle<string>>();
  expectTypeOf<Fields['tags']>().toExtend<FieldHandle<readonly string[]>>();
  expectTypeOf<Fields['on']>().toExtend<FieldHandle<unknown>>();
});
