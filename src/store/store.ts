import type { AnyDefinition } from '../core/definitions/definition.js';
import { changesOf } from './changes.js';
import { configure, createForm, prepare } from './configure.js';
import { reset } from './edit.js';
import { currentState, type FormState } from './form-state.js';
import type { Changes, FormStatus, Handle, Values } from './handles.js';
import type { FormStoreOptions, UntypedOptions } from './options.js';
import { addIssues, clearIssues, setIssues } from './server-issues.js';
import { listIssues, type ServerIssues } from './server-result.js';
import {
  EDITED,
  UNEDITED,
  type Checks,
  type Form,
  type Node,
  type OpenRecord,
  type Progress,
} from './state.js';
import { statusOf } from './status.js';
import { refuse, submit } from './submit.js';
import { nodeOf } from './tree.js';
import { validate } from './validate.js';
import { connect, subscribeToForm, write } from './write.js';

declare const process: { env: { NODE_ENV?: string } };

/** What can be done to a whole form. Each function needs no `this`, and is stable until `resetKey` changes. */
export interface FormActions<D extends AnyDefinition> {
  /** Shows all messages, waits for checks, and calls `onSubmit` once. `true` if the input at this call went through. */
  submit(): Promise<boolean>;
  /**
   * For autosave: submits if the form is acceptable, shows no new message and moves no focus. Called
   * during a save, it runs once more afterwards. `true` if its input went through.
   */
  save(): Promise<boolean>;
  /** Does for these fields, groups or lists what submit does before it sends, and so focuses the first issue. `true` if they pass. */
  validate(...handles: readonly object[]): Promise<boolean>;
  /** Goes back to the defaults, or makes `values` the defaults. */
  reset(values?: Values<D>): void;
  /** Edits the fields that `values` names. An array sets a list's rows, and a row keeps its key if its item moves. */
  setValues(values: Values<D>): void;
  /** Writes the fields that `values` names, from code. They become dirty, but show no new message. */
  fill(values: Values<D>): void;
  /** Shows a server's issues in place of the earlier ones, until their field is edited or the next submit. */
  setIssues(issues: ServerIssues | null | undefined): void;
  /** Shows a server's issues beside the earlier ones. */
  addIssues(issues: ServerIssues | null | undefined): void;
  /** Takes a server's issues off these fields, groups or lists, or off all if none is given. */
  clearIssues(...handles: readonly object[]): void;
  /** The values whose meaning differs from the defaults, or from a save that is yet to come back, for a PATCH: `null` for what was cleared, a list whole. */
  getChanges(): Changes<D>;
  /** Focuses a field's control, or the first one in a group or list. It may be about to mount. */
  focus(handle: object): void;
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
  const submitWith = (checks: Checks) => (): Promise<boolean> =>
    form.page?.submit(checks) ?? submit(form, { checks, send: (value) => form.options.onSubmit?.(value) });
  const assignWith =
    (progress: Progress) =>
    (values: unknown): void =>
      write(form, () => form.root.behaviour.assign(form.root, values, progress));
  const scopeOf = (handles: readonly object[]): Node[] =>
    handles.length && !isEvent(handles[0]) ? handles.map(nodeOf) : [form.root];
  return {
    submit: submitWith('all'),
    save: submitWith('quiet'),
    validate: (...handles) => validate(form, scopeOf(handles)),
    reset: (values) => reset(form.root, values && !isEvent(values) ? { defaults: values } : undefined),
    setValues: assignWith(EDITED),
    fill: assignWith(UNEDITED),
    setIssues: (issues) => setIssues(form, issues),
    addIssues: (issues) => addIssues(form, issues),
    clearIssues: (...handles) => clearIssues(form, scopeOf(handles)),
    getChanges: () => changesOf(form) as Changes<D>,
    focus(handle) {
      const node = nodeOf(handle);
      // It outranks what `validate` or a submit has just asked for.
      form.focusScope = undefined;
      form.page?.focus(node);
    },
  };
}

/** In development, warns that an action has been ignored. */
function warnOfLeftRecord(): void {
  try {
    if (process.env.NODE_ENV !== 'production')
      console.warn(
        'jane-forms ignored an action from before resetKey changed. form.store works on whichever record is open.',
      );
  } catch {
    // Without a bundler there may be no `process`.
  }
}

/**
 * The actions for the renders of one record. Async work may call them after the next has been
 * opened, as in `reset(await save())`, and that must not reach the next.
 */
export function actionsFor<D extends AnyDefinition>(
  form: Form,
  record: OpenRecord,
  actions: FormActions<D>,
): FormActions<D> {
  const { left } = form;
  const { resetKey } = record;
  // A key such as `isOpen`, or the id of what has yet to load, names no record until it changes.
  const isLeft = (): boolean => left.has(record) || ((resetKey ?? false) !== false && !!record.leftWith);
  const unlessLeft =
    <Args extends unknown[], Result>(action: (...args: Args) => Result, otherwise?: Result) =>
    (...args: Args): Result => {
      if (!isLeft()) return action(...args);
      if (!left.has(record)) warnOfLeftRecord();
      return otherwise!;
    };
  const orRefuse =
    (action: FormActions<D>['setIssues']): typeof action =>
    (issues) => {
      if (!isLeft()) action(issues);
      else if (left.has(record) && listIssues(issues).length) refuse(left.get(record)!);
    };
  return {
    ...actions,
    submit: unlessLeft(actions.submit, Promise.resolve(false)),
    save: unlessLeft(actions.save, Promise.resolve(false)),
    reset: unlessLeft(actions.reset),
    setValues: unlessLeft(actions.setValues),
    fill: unlessLeft(actions.fill),
    setIssues: orRefuse(actions.setIssues),
    addIssues: orRefuse(actions.addIssues),
    getChanges: () => (isLeft() ? record.leftWith!.changes : changesOf(form)) as Changes<D>,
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
