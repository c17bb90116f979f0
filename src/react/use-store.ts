import { useContext, useEffect, useId, useInsertionEffect, useState } from 'react';
import { attachPage, followWindow } from '../dom/page.js';
import type { FormPage } from '../dom/state.js';
import { configure, createForm, prepare, type Configuration } from '../store/configure.js';
import type { UntypedOptions } from '../store/options.js';
import { connect, release, write } from '../store/write.js';
import { DisplayContext, mergeDisplay } from './provider.js';
import { loopingForms, useCommitEffect } from './use-source.js';

/**
 * A form that lives as long as the component, and the handles for this render's definition. The
 * definition and options take effect at the commit, so a render that is thrown away leaves no trace.
 */
export function useStore(definition: unknown, given: UntypedOptions): [FormPage, Configuration] {
  const id = useId();
  const options = { ...given, ...mergeDisplay(useContext(DisplayContext), given) };
  const [page] = useState(() => attachPage(createForm(definition, options), id));
  const { form } = page;
  const configuration = prepare(form, definition, options);
  // Before any layout effect, which may already write to the store. React allows no update this early.
  useInsertionEffect(() => {
    const { defaultValues } = loopingForms.has(form) ? form.options : options;
    configure(form, { ...configuration, options: { ...options, defaultValues } }, true);
  });
  useCommitEffect(() => {
    if (form.changes.size) write(form);
  });
  useEffect(() => connect(form), [form]);
  // Unlike other effects, this one is not cleaned up when the form is hidden.
  useInsertionEffect(() => () => release(form), [form]);
  // Not after paint: the page may be shown, and its controls restored, straight after hydration.
  useCommitEffect(() => followWindow(page), [page]);
  return [page, configuration];
}
