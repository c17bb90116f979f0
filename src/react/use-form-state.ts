import { useMemo, useSyncExternalStore } from 'react';
import type { AnyDefinition } from '../core/definition.js';
import { isSame } from '../core/same.js';
import type { Form } from '../store/form.js';
import { select, type FormState } from '../store/form-state.js';
import { nodeOf, type FormStore } from '../store/store.js';

type Selector<Selected> = (state: FormState<AnyDefinition>) => Selected;

/** Gives the same selection for as long as it is equal by content. */
function createReader(form: Form): <Selected>(selector: Selector<Selected>) => Selected {
  let last: { version: number; selector: unknown; selected: unknown } | undefined;
  return <Selected>(selector: Selector<Selected>) => {
    if (last?.version !== form.version || last.selector !== selector) {
      const selected = select(form, selector);
      last = {
        version: form.version,
        selector,
        selected: last && isSame(selected, last.selected) ? last.selected : selected,
      };
    }
    return last.selected as Selected;
  };
}

/** Reads something of the whole form. The component renders only when the selection changes. */
export function useJaneFormState<D extends AnyDefinition, Selected>(
  source: { readonly store: FormStore<D> } | FormStore<D>,
  selector: (state: FormState<D>) => Selected,
): Selected {
  const { form } = nodeOf(('store' in source ? source.store : source).fields);
  const read = useMemo(() => createReader(form), [form]);
  const getSelection = (): Selected => read(selector as Selector<Selected>);
  return useSyncExternalStore(form.subscribe, getSelection, getSelection);
}
