import type { AnyDefinition } from '../core/definitions/definition.js';
import { Form, type FormStatus } from './form.js';
import { select, type FormState } from './form-state.js';
import { groupsByHandle } from './group-node.js';
import type { Handle, Values } from './handles.js';
import { FormNode } from './node.js';
import type { FormStoreOptions, UntypedOptions } from './options.js';
import type { ServerIssues } from './server-issues.js';

/** What can be done to a whole form. Each function is stable and needs no `this`. */
export interface FormActions<D extends AnyDefinition> {
  /** Shows all messages, waits for async checks, and calls `onSubmit` once. `true` if that went through. */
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

export function nodeOf(handle: object): FormNode {
  const node = handle instanceof FormNode ? handle : groupsByHandle.get(handle);
  if (!node) throw new TypeError('Expected a handle, such as form.fields.email. Check the key.');
  return node;
}

/** `onClick={form.reset}` passes one, and it is neither values nor a handle. */
export const isEvent = (value: unknown): boolean =>
  typeof (value as Event | undefined)?.preventDefault === 'function' && 'target' in (value as Event);

export function storeOf<D extends AnyDefinition>(form: Form): FormStore<D> {
  let state: FormState<AnyDefinition>;
  let version: number;
  return {
    get fields() {
      return form.root.handle as Handle<D>;
    },
    getState() {
      if (version !== form.version) state = select(form, (whole) => whole);
      version = form.version;
      return state as FormState<D>;
    },
    getStatus: form.getStatus,
    subscribe: form.subscribe,
    configure: (definition, options = {}) =>
      form.write(() => form.configure(definition, options as UntypedOptions)),
    submit: form.submitter.submit,
    validate: (...handles) =>
      form.submitter.validate(handles.length && !isEvent(handles[0]) ? handles.map(nodeOf) : [form.root]),
    reset: (values) => form.restore(form.root, isEvent(values) ? undefined : values),
    setValues: (values) => form.write(() => form.root.assign(values)),
    setIssues: (issues) => form.submitter.setIssues(issues ?? []),
  };
}

/** Makes the store that the hooks are built on, for use without React. */
export function createFormStore<D extends AnyDefinition>(
  definition: D,
  options: FormStoreOptions<D> = {},
): FormStore<D> {
  const form = new Form(definition, options as UntypedOptions);
  form.connect();
  return storeOf(form);
}
