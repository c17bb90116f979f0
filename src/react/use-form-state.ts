import { useMemo, useSyncExternalStore } from 'react';
import type { AnyDefinition } from '../core/definitions/definition.js';
import { isSame } from '../core/values/same.js';
import type { Form } from '../store/form.js';
import { select, type FormState } from '../store/form-state.js';
import { nodeOf, type FormStore } from '../store/store.js';

type Selector<Selected> = (state: FormState<AnyDefinition>) => Selected;

interface Reader {
  /** Gives the same selection for as long as it is equal by content. */
  read(selector: Selector<unknown>): unknown;
  subscribe(listener: () => void): () => void;
}

function createReader(form: Form): Reader {
  let last: { version: number; selector: unknown; selected: unknown } | undefined;
  return {
    read(selector) {
      if (last?.version !== form.version || last.selector !== selector) {
        const selected = select(form, selector);
        last = {
          version: form.version,
          selector,
          selected: last && isSame(selected, last.selected) ? last.selected : selected,
        };
      }
      return last.selected;
    },
    // An inline definition changes the form in every render. Hearing of a change that the render has
    // already read would loop for a selection that is never equal, such as a new Set.
    subscribe: (listener) => form.subscribe(() => form.version !== last?.version && listener()),
  };
}

/** Reads something of the whole form. The component renders only when the selection changes. */
export function useJaneFormState<D extends AnyDefinition, Selected>(
  source: { readonly store: FormStore<D> } | FormStore<D>,
  selector: (state: FormState<D>) => Selected,
): Selected {
  const { form } = nodeOf(('store' in source ? source.store : source).fields);
  const { read, subscribe } = useMemo(() => createReader(form), [form]);
  const getSelection = (): Selected => read(selector as Selector<Selected>) as Selected;
  return useSyncExternalStore(subscribe, getSelection, getSelection);
}
