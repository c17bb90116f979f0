import { useId } from 'react';
import type { Missing } from '../core/definitions/definition.js';
import type { Option } from '../core/definitions/spec.js';
import { afterRender, createBinding, followField, followName, type FieldBinding } from '../dom/binding.js';
import { beforeHydration } from '../dom/hydration.js';
import { attachPage } from '../dom/page.js';
import { messageIdOf, pageOf } from '../dom/state.js';
import type { AnyFieldHandle, FieldHandle, FieldState, Settable } from '../store/handles.js';
import type { DisplayOptions } from '../store/options.js';
import { snapshotOf } from '../store/snapshot.js';
import { NODE, type FieldSnapshot, type Node } from '../store/state.js';
import { isField } from '../store/tree.js';
import {
  checkedProps,
  controlProps,
  inputProps,
  optionProps,
  sharedProps,
  type CheckedProps,
  type ControlProps,
  type InputProps,
  type LabelProps,
  type MessageProps,
  type OptionProps,
} from './props.js';
import { serverSnapshotOf } from './server-state.js';
import { useSource, type Source } from './use-source.js';
import { useStore } from './use-store.js';
import type { NoInfer } from '../core/definitions/no-infer.js';

export interface FieldOptions {
  /** The id of a hint. It joins the message in `aria-describedby`. */
  readonly describedBy?: string | undefined;
}

/** The options of a field that is in no form. */
export interface LoneFieldOptions<In, Out> extends FieldOptions, DisplayOptions {
  /** Text, or a typed value, which is formatted for editing. */
  readonly defaultValue?: Settable<In, Out>;
  /** The control's `name`. Default: the one from `.named()`. */
  readonly name?: string | undefined;
}

/** A field's state, what changes it, and the props that bind it to elements. */
export interface JaneField<In, Out = unknown> extends FieldState<In, Out> {
  /** An edit, as if typed. A typed value is formatted for editing, and `null` clears. */
  setInput(input: Settable<In, Out>): void;
  /** A write from code, of text or a typed value. The field becomes dirty, but shows no new message. */
  fill(value: Settable<In, Out>): void;
  /** Says that the control was left. */
  touch(): void;
  /** Goes back to the default. */
  reset(): void;
  readonly inputProps: InputProps;
  /** For one radio, or for one checkbox of a group. */
  optionProps(option: In & Option): OptionProps;
  optionProps(option: In extends readonly (infer Item)[] ? Item : In): OptionProps;
  readonly controlProps: ControlProps<In>;
  readonly checkedProps: CheckedProps;
  readonly labelProps: LabelProps;
  readonly messageProps: MessageProps;
}

/** What any result of `useJaneField` fits, such as for a context that a label and a message read. */
export interface AnyJaneField extends Omit<JaneField<unknown, unknown>, 'optionProps'> {
  optionProps(option: Option): OptionProps;
}

/** What `useJaneField` gives for a handle that may be of several kinds. */
export type FieldOf<H extends AnyFieldHandle> = JaneField<
  ReturnType<H['getState']>['input'],
  Exclude<ReturnType<H['getState']>['value'], undefined>
>;

interface FieldDefinition<In, Out> {
  readonly '~types': { readonly input: In; readonly output: Out; readonly missing: Missing };
  readonly '~shape'?: undefined;
  readonly '~item'?: undefined;
  readonly '~branches'?: undefined;
}

interface FieldSource extends Source<FieldSnapshot> {
  readonly binding: FieldBinding;
  readonly labelProps: LabelProps;
  readonly messageProps: MessageProps;
}

function createSource(node: Node, render: () => void): FieldSource {
  const binding = createBinding(node, render);
  return {
    node,
    binding,
    labelProps: { id: `${binding.id}-label`, htmlFor: binding.id },
    messageProps: { id: messageIdOf(pageOf(node), node), 'aria-live': 'polite' },
    read: () => snapshotOf(node) as FieldSnapshot,
    readServer() {
      beforeHydration(binding);
      return serverSnapshotOf(node) as FieldSnapshot;
    },
    subscribe: (listener) => followField(binding, listener),
    followWhileHidden: () => followName(binding),
    isTyping: () => binding.phase === 'typing',
    afterRender: () => afterRender(binding),
  };
}

/** Binds one field of a form, by its handle. The component renders only when that field changes. */
export function useJaneField<In, Out>(
  handle: FieldHandle<In, Out>,
  options?: FieldOptions,
): JaneField<In, Out>;
/** The same, for a handle that may be of several kinds, as in a form built from descriptors. */
export function useJaneField<H extends AnyFieldHandle>(handle: H, options?: FieldOptions): FieldOf<H>;
/** A field alone, with no form. */
export function useJaneField<In, Out>(
  definition: FieldDefinition<In, Out>,
  options?: NoInfer<LoneFieldOptions<In, Out>>,
): JaneField<In, Out>;
export function useJaneField(
  source: object,
  options: LoneFieldOptions<unknown, unknown> = {},
): JaneField<unknown> {
  const given = (source as { [NODE]?: Node } | undefined)?.[NODE];
  // A field of a form should not pay for a store's hooks. The overloads keep a call site on one branch.
  // eslint-disable-next-line react-hooks/rules-of-hooks
  const node = given && isField(given) ? given : useLoneField(source, options);
  attachPage(node.form, useId());
  const {
    state,
    source: { binding, labelProps, messageProps },
  } = useSource(node, (render) => createSource(node, render));
  const { fill, touch, reset } = node.handle as FieldHandle<unknown>;

  const { plan } = node;
  const shared = sharedProps(
    binding,
    state,
    options.describedBy,
    node.parent ? undefined : (options.name ?? plan.spec.name),
  );
  const control = controlProps(binding, state, shared);
  return {
    // By name, because the snapshot also holds what is internal.
    input: state.input,
    value: state.value,
    status: state.status,
    label: state.label,
    name: shared.name,
    userMessage: state.userMessage,
    userMessages: state.userMessages,
    warning: state.warning,
    issues: state.issues,
    events: state.events,
    isApplicable: state.isApplicable,
    isRequired: state.isRequired,
    isDirty: state.isDirty,
    isTouched: state.isTouched,
    options: state.options,
    setInput: binding.setInput,
    fill,
    touch,
    reset,
    inputProps: inputProps(binding, state, shared),
    optionProps: (option) => optionProps(binding, state, shared, option as Option),
    controlProps: control,
    checkedProps: checkedProps(binding, control),
    labelProps,
    messageProps,
  };
}

function useLoneField(definition: object, options: LoneFieldOptions<unknown, unknown>): Node {
  const isFieldDefinition =
    '~spec' in Object(definition) && !(definition as { '~plan': Node['plan'] })['~plan'].children.length;
  if (!isFieldDefinition)
    throw new TypeError(
      "useJaneField takes a field's handle or definition. Check the key; a list needs useJaneList.",
    );
  const [, { draft }] = useStore(definition, { ...options, defaultValues: options.defaultValue });
  return draft.node;
}
