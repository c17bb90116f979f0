import type { AnyDefinition } from '../core/definitions/definition.js';
import { isSame } from '../core/values/same.js';
import { currentState, type FormState } from '../store/form-state.js';
import type { Form } from '../store/state.js';
import type { FormStore } from '../store/store.js';
import { nodeOf } from '../store/tree.js';
import { subscribeToForm } from '../store/write.js';
import { serverStateOf } from './server-state.js';
import { useSource, type Source } from './use-source.js';

type Selector = (state: FormState<AnyDefinition>) => unknown;

/** Gives the same selection for as long as it is equal by content. */
function createSource(form: Form): Source<unknown, Selector> {
  let last: { version: number; selector: Selector; selected: unknown } | undefined;

  function select(selector: Selector, version: number, getState: () => FormState<AnyDefinition>): unknown {
    if (last?.version !== version || last.selector !== selector) {
      const state = getState();
      let selected = selector(state);
      if (selected === state) selected = { ...state };
      last = {
        version,
        selector,
        selected: last && isSame(selected, last.selected) ? last.selected : selected,
      };
    }
    return last.selected;
  }

  return {
    node: form.root,
    read: (selector) => select(selector, form.version, () => currentState(form)),
    readServer(selector) {
      const { version, state } = serverStateOf(form);
      return select(selector, version, () => state);
    },
    subscribe: (listener) => subscribeToForm(form, listener),
  };
}

/** Reads something of the whole form. The component renders only when the selection changes. */
export function useJaneFormState<D extends AnyDefinition, Selected>(
  source: { readonly store: FormStore<D> } | FormStore<D>,
  selector: (state: FormState<D>) => Selected,
): Selected {
  const { form } = nodeOf(('store' in source ? source.store : source).fields);
  return useSource(form, () => createSource(form), selector as Selector).state as Selected;
}
