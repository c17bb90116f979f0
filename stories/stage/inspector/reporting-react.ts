// What a form story gets for `jane-forms/react`. See .storybook/report-forms.ts.
import type { AnyDefinition } from 'jane-forms';
import {
  useJaneField as useField,
  useJaneForm as useForm,
  type AnyFieldHandle,
  type LoneFieldOptions,
} from 'jane-forms/react';
import { useEffect } from 'react';
import { report, type Store } from './reported.js';

export * from 'jane-forms/react';

export const useJaneForm: typeof useForm = (definition, options) => {
  const form = useForm(definition, options);
  const { store } = form;
  useEffect(() => report(store as Store), [store]);
  return form;
};

type Options = LoneFieldOptions<unknown, unknown>;

/** A field with no form hands out no store, so here it gets a form whose whole definition it is. */
function useLoneHandle(definition: object, options: Options = {}) {
  return useJaneForm(definition as AnyDefinition, { ...options, defaultValues: options.defaultValue }).fields;
}

export function useJaneField(source: object, options?: Options) {
  // A call site passes either handles or definitions, so it always calls the same hooks.
  const handle = '~spec' in source ? useLoneHandle(source, options) : source;
  return useField(handle as AnyFieldHandle, options);
}
