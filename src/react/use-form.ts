import { useMemo, useSyncExternalStore, type SyntheticEvent } from 'react';
import type { AnyDefinition, ValuesSoFar } from '../core/definitions/definition.js';
import type { Plan } from '../core/definitions/plan.js';
import { notePostedButton } from '../dom/buttons.js';
import { findFormElement, setFormElement } from '../dom/find.js';
import { focusFirstIssue } from '../dom/focus.js';
import { takesFiles } from '../dom/form-data.js';
import { noteDisabled } from '../dom/own-inputs.js';
import type { FormPage } from '../dom/state.js';
import { handleSubmit, notePress, replayPress } from '../dom/submit.js';
import { reportVisibility } from '../dom/visibility.js';
import { reset } from '../store/edit.js';
import type { FormStatus, Handle } from '../store/handles.js';
import type { FormAction, FormStoreOptions } from '../store/options.js';
import { statusOf } from '../store/status.js';
import { actionsFor, storeOf, type FormActions, type FormStore } from '../store/store.js';
import { subscribeToForm } from '../store/write.js';
import { partMessageProps, type MessageProps } from './props.js';
import { serverStateOf } from './server-state.js';
import { useCommitEffect, useSource, type Source } from './use-source.js';
import { useStore } from './use-store.js';
import { useTransitions } from './use-transitions.js';
import type { NoInfer } from '../core/definitions/no-infer.js';

export interface FormOptions<D extends AnyDefinition> extends FormStoreOptions<D> {
  /** Gets the form's data once it is accepted, after `onSubmit`. It also works before hydration. */
  readonly action?: FormAction | undefined;
  /** What a `formNoValidate` button calls when there is no `action`. It gets what the controls mean so far, unchecked. */
  readonly onDraft?: ((valuesSoFar: ValuesSoFar<D>) => unknown) | undefined;
}

/** Spread onto the `<form>`. */
export interface FormProps {
  readonly ref: (element: HTMLFormElement | null) => void;
  readonly noValidate: true;
  readonly method: 'post' | undefined;
  readonly encType: 'multipart/form-data' | undefined;
  readonly action: string | undefined;
  readonly onSubmit: (event: SyntheticEvent) => void;
  readonly onSubmitCapture?: (event: SyntheticEvent) => void;
  readonly onReset: (event: SyntheticEvent) => void;
  /** Marks the `<form>` as ours, so that it is found when your own `ref` replaces the one here. */
  readonly 'data-jane-form'?: string;
}

/** A form's handles, its submit state, what changes it, and the props that bind it to elements. */
export interface JaneForm<D extends AnyDefinition> extends FormStatus, FormActions<D> {
  /** Stable handles, nested like the definition. */
  readonly fields: Handle<D>;
  readonly formProps: FormProps;
  readonly messageProps: MessageProps;
  readonly store: FormStore<D>;
}

interface FormSource extends Source<FormStatus> {
  readonly store: FormStore<AnyDefinition>;
  readonly handlers: Pick<FormProps, 'ref' | 'onSubmit' | 'onSubmitCapture' | 'onReset'>;
  /** It was first rendered on a server, or over a server's HTML. */
  isFromServer?: true;
}

/** React bubbles the events of a form in a portal, such as a dialog, to the form around it. */
const isOwn = (page: FormPage, { target, currentTarget }: SyntheticEvent): boolean =>
  // After an `await`, React has cleared `currentTarget`.
  target === (currentTarget ?? findFormElement(page) ?? page.last?.element);

function createSource(page: FormPage): FormSource {
  const { form } = page;
  const source: FormSource = {
    node: form.root,
    store: storeOf(form),
    handlers: {
      ref: (element) => setFormElement(page, element),
      onSubmitCapture(event) {
        if (isOwn(page, event)) notePress(page, event.nativeEvent as SubmitEvent);
      },
      onSubmit(event) {
        if (isOwn(page, event)) handleSubmit(page, event as never, event.nativeEvent as SubmitEvent);
      },
      onReset(event) {
        if (!isOwn(page, event) || event.defaultPrevented) return;
        event.preventDefault();
        reset(form.root);
      },
    },
    read: () => statusOf(form),
    readServer() {
      source.isFromServer = true;
      return serverStateOf(form).status;
    },
    subscribe: (listener) => subscribeToForm(form, listener),
  };
  return source;
}

/**
 * What stands for a function of the page until hydration. React replays an earlier press by calling
 * it. React also renders such a form with no `method`, so a button's own address would get a password
 * by GET. A form with a secret therefore says how it posts, as a server action does, and has no replay.
 */
function standInAction(page: FormPage, { holdsPrivate }: Plan): FormAction {
  const $$FORM_ACTION = (): object => ({
    name: null,
    action: 'javascript:',
    method: 'POST',
    encType: 'multipart/form-data',
  });
  return Object.assign((data: FormData) => replayPress(page, data), holdsPrivate && { $$FORM_ACTION });
}

/**
 * Makes a form. The component renders when the submit state or the form's message changes, not on a
 * keystroke. It gets the same object until then, until the definition gains or loses a field, or until `resetKey` changes.
 */
export function useJaneForm<D extends AnyDefinition>(
  definition: D,
  options: NoInfer<FormOptions<D>> = {},
): JaneForm<D> {
  const [page, { draft, record }] = useStore(definition, options as object);
  const { node, plan, handle } = draft;
  const { form } = page;
  useTransitions(page);
  const { state: status, source } = useSource(form, () => createSource(page));
  const getFocusScope = (): typeof form.focusScope => form.focusScope;
  const focusScope = useSyncExternalStore(source.subscribe, getFocusScope, getFocusScope);

  useCommitEffect(() => notePostedButton(page), [page]);
  useCommitEffect(() => {
    findFormElement(page);
    if (status.isSubmitting) noteDisabled(page);
    // This render may have hidden or shown a tab.
    reportVisibility(page);
    // Once the messages are there to be read out, and no control is disabled for the submit.
    if (focusScope && !status.isSubmitting && status === statusOf(form)) focusFirstIssue(page, focusScope);
  });

  const actions = useMemo(() => {
    const { fields, getState, getStatus, subscribe, configure, ...all } = source.store;
    return actionsFor(form, record, all);
  }, [form, record, source]);
  const { action } = options;
  const isFunction = typeof action === 'function';
  const isMultipart = useMemo(() => takesFiles(plan), [plan]);
  return useMemo(() => {
    const { store, handlers, isFromServer } = source;
    const isEarly = isFunction && isFromServer && !form.isConnected && !('$$FORM_ACTION' in action);
    const formProps: FormProps = {
      ...handlers,
      'data-jane-form': page.prefix,
      noValidate: true,
      // Before hydration the browser's own GET would put passwords in the address.
      method: isFunction ? undefined : 'post',
      encType: isMultipart && !isFunction ? 'multipart/form-data' : undefined,
      // Typed as text so that it spreads under React 18's types too.
      action: (isEarly ? standInAction(page, plan) : action) as string | undefined,
    };
    const parts = { fields: handle, store, formProps, messageProps: partMessageProps(node) };
    return { ...status, ...actions, ...parts } as JaneForm<D>;
    // An inline function is new in every render, and it is the store that calls the latest.
    // eslint-disable-next-line react-hooks/exhaustive-deps
  }, [status, handle, actions, isMultipart, isFunction || action]);
}
