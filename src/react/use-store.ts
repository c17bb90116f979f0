import { useContext, useEffect, useId, useInsertionEffect, useLayoutEffect, useState } from 'react';
import { Form } from '../store/form.js';
import type { UntypedOptions } from '../store/options.js';
import { DisplayContext, mergeDisplay } from './provider.js';
import { viewOf, type Configuration, type PageView } from './view.js';

/** React 18 warns about a layout effect on a server, where neither kind runs. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** The view of a store that lives as long as the component and always has its latest definition and options. */
export function useStore(definition: unknown, given: UntypedOptions): PageView {
  const id = useId();
  const options = { ...given, ...mergeDisplay(useContext(DisplayContext), given) };
  const [view] = useState(() => viewOf(new Form(definition, options), id));
  const { form } = view;
  // In render, so that this render already has the handles and labels of a changed definition.
  // It starts nothing and tells no one until the commit, and is undone if that does not come.
  const configuration: Configuration = [definition, options];
  view.render(configuration);
  // Before any layout effect, which may already write to the store.
  useInsertionEffect(() => view.commit(configuration));
  useCommitEffect(() => {
    if (form.hasChanges) form.write();
  });
  useEffect(() => form.connect(), [form]);
  return view;
}
