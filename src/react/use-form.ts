import { useMemo, useSyncExternalStore, type SyntheticEvent } from 'react';
import type { AnyDefinition } from '../core/definitions/definition.js';
import type { FormStatus } from '../store/form.js';
import type { Handle } from '../store/handles.js';
import type { FormStoreOptions } from '../store/options.js';
import { hasIssues } from '../store/server-issues.js';
import { storeOf, type FormActions, type FormStore } from '../store/store.js';
import { actsAlone, postAndNavigate, takesFiles, toFormData } from './post.js';
import { partMessageProps, type MessageProps } from './props.js';
import { useAction } from './use-action.js';
import { useCommitEffect, useStore } from './use-store.js';

/** A React 19 action, or the address to post to. */
export type FormAction = string | ((formData: FormData) => unknown);

export interface FormOptions<D extends AnyDefinition> extends FormStoreOptions<D> {
  /** Gets the form's data once it is accepted, after `onSubmit`. It also works before hydration. */
  readonly action?: FormAction | undefined;
}

/** Spread onto the `<form>`. */
export interface FormProps {
  readonly ref: (element: HTMLFormElement | null) => void;
  readonly noValidate: true;
  readonly method: 'post' | undefined;
  readonly encType: 'multipart/form-data' | undefined;
  readonly action: string | undefined;
  readonly onSubmit: (event: SyntheticEvent) => void;
  readonly onReset: (event: SyntheticEvent) => void;
}

/** A form's handles, its submit state, what changes it, and the props that bind it to elements. */
export interface JaneForm<D extends AnyDefinition> extends FormStatus, FormActions<D> {
  /** Stable handles, nested like the definition. */
  readonly fields: Handle<D>;
  readonly formProps: FormProps;
  readonly messageProps: MessageProps;
  readonly store: FormStore<D>;
}

/** Makes a form. The component renders when the submit state or the form's message changes, not on a keystroke. */
export function useJaneForm<D extends AnyDefinition>(
  definition: D,
  options: NoInfer<FormOptions<D>> = {},
): JaneForm<D> {
  const { action, onSubmit } = options;
  const isFunction = typeof action === 'function';
  const runner = useAction();

  /** Takes the data now, while it is what was checked, and gives the function that posts it. */
  function preparePost(): (() => unknown) | undefined {
    const { element, press } = view;
    if (!isFunction && !(element && (action ?? (!onSubmit && element.hasAttribute('action')))))
      return undefined;
    const data = toFormData(form.root, press?.data ?? new FormData(element ?? undefined));
    return () =>
      isFunction ? runner.run(() => action(data)) : postAndNavigate(element!, press?.button ?? null, data);
  }

  function handleSubmit(event: SyntheticEvent): void {
    if (actsAlone((event.nativeEvent as SubmitEvent).submitter, typeof action === 'string')) return;
    const submit = view.submit(event);
    if (submit && isFunction && form.submitter.isSubmitting) runner.awaitRun(submit);
  }

  function handleValue(value: unknown): unknown {
    const post = preparePost();
    if (!onSubmit) return post?.();
    const reply = onSubmit(value as never);
    return post ? Promise.resolve(reply).then((result) => (hasIssues(result) ? result : post())) : reply;
  }

  const view = useStore(definition, { ...options, onSubmit: handleValue });
  const { form } = view;
  const { plan } = form.root;
  const isMultipart = useMemo(() => takesFiles(plan), [plan]);
  const store = useMemo(() => storeOf<D>(form), [form]);
  const status = useSyncExternalStore(form.subscribe, form.getStatus, form.getStatus);
  const focusScope = useSyncExternalStore(form.subscribe, form.getFocusScope, form.getFocusScope);

  useCommitEffect(() => {
    // This render may have hidden or shown a tab.
    view.reviewAll();
    // After the commit, when the messages are there to be read out and no control is disabled for the submit.
    if (focusScope && !status.isSubmitting) view.focusFirstIssue(focusScope);
  });

  const { fields, submit, validate, reset, setValues, setIssues } = store;
  return {
    ...status,
    fields,
    submit,
    validate,
    reset,
    setValues,
    setIssues,
    store,
    messageProps: partMessageProps(view, form.root),
    formProps: {
      ref: view.formRef,
      noValidate: true,
      // Before hydration the browser's own GET would put passwords in the address.
      method: isFunction ? undefined : 'post',
      encType: isMultipart && !isFunction ? 'multipart/form-data' : undefined,
      // Typed as text so that it spreads under React 18's types too.
      action: action as string | undefined,
      onSubmit: handleSubmit,
      onReset: view.onReset,
    },
  };
}
