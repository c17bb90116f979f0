import type { AnyDefinition } from '../core/definitions/definition.js';
import { configure, createForm, prepare } from './configure.js';
import { reset } from './edit.js';
import { currentState, type FormState } from './form-state.js';
import type { FormStatus, Handle, Values } from './handles.js';
import type { FormStoreOptions, UntypedOptions } from './options.js';
import { setIssues } from './server-issues.js';
import type { ServerIssues } from './server-result.js';
import type { Form } from './state.js';
import { statusOf } from './status.js';
import { submit } from './submit.js';
import { nodeOf } from './tree.js';
import { validate } from './validate.js';
import { connect, subscribeToForm, write } from './write.js';

/** What can be done to a whole form. Each function is stable and needs no `this`. */
export interface FormActions<D extends AnyDefinition> {
  /** Shows all messages, waits for checks, and calls `onSubmit` once. `true` if the input at this call went through. */
  submit(): Promise<boolean>;
  /** Does for these fields, groups or lists what submit does before it sends. `true` if they pass. */
  validate(...handles: readonly object[]): Promise<boolean>;
  /** Goes back to the defaults, or makes `values` the defaults. */
  reset(values?: Values<D>): void;
  /** Edits the fields that `values` names. An array replaces a list's rows. */
  setValues(values: Values<D>): void;
  /** Shows a server's issues in place of the earlier ones, until their field is edited or the next submit. */
  setIssues(issues: ServerIssues | null | undefined): void;
}

/** All the behaviour of a form, with no React and no DOM. */
export interface FormStore<D extends AnyDefinition> extends FormActions<D> {
  /** Stable handles, nested like the definition. */
  readonly fields: Handle<D>;
  /** The same object until something changes. */
  getState(): FormState<D>;
  /** The same object until something in it changes. */
  getStatus(): FormStatus;
  /** Calls `listener` after any change. Returns the function that stops it. */
  subscribe(listener: () => void): () => void;
  /** Takes a new definition or new options, in place of the old, and keeps what was typed. */
  configure(definition: D, options?: FormStoreOptions<D>): void;
}

/** `onClick={form.reset}` passes one, and it is neither values nor a handle. */
export const isEvent = (value: unknown): boolean =>
  typeof (value as Event | undefined)?.preventDefault === 'function' && 'target' in (value as Event);

function actionsOf<D extends AnyDefinition>(form: Form): FormActions<D> {
  return {
    submit: () =>
      form.page?.submit() ?? submit(form, { checks: 'all', send: (value) => form.options.onSubmit?.(value) }),
    validate: (...handles) =>
      validate(form, handles.length && !isEvent(handles[0]) ? handles.map(nodeOf) : [form.root]),
    reset: (values) => reset(form.root, isEvent(values) ? undefined : values),
    setValues: (values) => write(form, () => form.root.behaviour.assign(form.root, values)),
    setIssues: (issues) => setIssues(form, issues),
  };
}

export function storeOf<D extends AnyDefinition>(form: Form): FormStore<D> {
  let state: FormState<AnyDefinition>;
  let version: number;
  return {
    ...actionsOf<D>(form),
    get fields() {
      return form.root.handle as Handle<D>;
    },
    getState() {
      if (version !== form.version) state = { ...currentState(form) };
      version = form.version;
      return state as FormState<D>;
    },
    getStatus: () => statusOf(form),
    subscribe: (listener) => subscribeToForm(form, listener),
    configure: (definition, options = {}) =>
      write(form, () => configure(form, prepare(form, definition, options as UntypedOptions))),
  };
}

/** Makes the store that the hooks are built on, for use without React. */
export function createFormStore<D extends AnyDefinition>(
  definition: D,
  options: FormStoreOptions<D> = {},
): FormStore<D> {
  const form = createForm(definition, options as UntypedOptions);
  const store = storeOf<D>(form);
  store.configure(definition, options);
  connect(form);
  return store;
}
