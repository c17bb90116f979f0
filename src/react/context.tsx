import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import type { AnyDefinition } from '../core/definitions/definition.js';
import type { JaneForm } from './use-form.js';

/** A provider of one kind of form, and the hook that reads it. */
export interface JaneContext<D extends AnyDefinition> {
  readonly Provider: (props: { readonly form: JaneForm<D>; readonly children?: ReactNode }) => ReactElement;
  /** The form of the nearest `Provider`. The component renders when `useJaneForm` gives a new one. */
  readonly useForm: () => JaneForm<D>;
}

/** Makes a typed context for a form: `createJaneContext<typeof definition>()`. Call it outside any component. */
export function createJaneContext<D extends AnyDefinition>(): JaneContext<D> {
  const Context = createContext<JaneForm<D> | undefined>(undefined);
  return {
    Provider: ({ form, children }) => <Context.Provider value={form}>{children}</Context.Provider>,
    useForm() {
      const form = useContext(Context);
      if (!form)
        throw new Error('useForm() found no form. Put <Provider form={form}> around this component.');
      return form;
    },
  };
}
