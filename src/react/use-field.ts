import { useEffect, useId, useMemo, useReducer, useSyncExternalStore } from 'react';
import type { Missing } from '../core/definitions/definition.js';
import type { Option } from '../core/definitions/spec.js';
import { FieldNode } from '../store/field-node.js';
import type { FieldHandle, FieldState, Settable } from '../store/handles.js';
import type { DisplayOptions } from '../store/options.js';
import { Binding } from './binding.js';
import {
  controlProps,
  inputProps,
  optionProps,
  sharedProps,
  type ControlProps,
  type InputProps,
  type LabelProps,
  type MessageProps,
  type OptionProps,
} from './props.js';
import { useCommitEffect, useStore } from './use-store.js';
import { viewOf } from './view.js';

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
  /** Says that the control was left. */
  touch(): void;
  /** Goes back to the default. */
  reset(): void;
  readonly inputProps: InputProps;
  /** For one radio, or for one checkbox of a group. */
  optionProps(option: In & Option): OptionProps;
  optionProps(option: In extends readonly (infer Item)[] ? Item : In): OptionProps;
  readonly controlProps: ControlProps<In>;
  readonly labelProps: LabelProps;
  readonly messageProps: MessageProps;
}

interface FieldDefinition<In, Out> {
  readonly '~types': { readonly input: In; readonly output: Out; readonly missing: Missing };
  readonly '~shape'?: undefined;
  readonly '~item'?: undefined;
}

const nextTurn = (turn: number): number => turn + 1;

/** Binds one field of a form, by its handle. The component renders only when that field changes. */
export function useJaneField<In, Out>(
  handle: FieldHandle<In, Out>,
  options?: FieldOptions,
): JaneField<In, Out>;
/** A field alone, with no form. */
export function useJaneField<In, Out>(
  definition: FieldDefinition<In, Out>,
  options?: NoInfer<LoneFieldOptions<In, Out>>,
): JaneField<In, Out>;
export function useJaneField(
  source: object,
  options: LoneFieldOptions<unknown, unknown> = {},
): JaneField<unknown> {
  // A field of a form should not pay for a store's hooks. The overloads keep a call site on one branch.
  // eslint-disable-next-line react-hooks/rules-of-hooks
  const node = source instanceof FieldNode ? source : useLoneField(source, options);
  const view = viewOf(node.form, useId());
  const [, render] = useReducer(nextTurn, 0);
  const binding = useMemo(() => new Binding(node, view, render), [node, view]);
  useSyncExternalStore(binding.subscribe, binding.getSnapshot, binding.getServerSnapshot);
  const state = binding.getState();
  // After every render, except those that only echo a keystroke: the control already shows that.
  useCommitEffect(binding.commit, [binding.isEcho(state) || {}]);

  const { plan } = node;
  const shared = sharedProps(
    binding,
    state,
    options.describedBy,
    node.parent ? undefined : (options.name ?? plan.spec.name),
  );
  const { id } = shared;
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
    setInput: binding.setInput,
    touch: node.touch,
    reset: node.reset,
    inputProps: inputProps(binding, state, shared),
    optionProps: (option) => optionProps(binding, shared, option as Option),
    controlProps: controlProps(binding, state, shared),
    labelProps: { id: `${id}-label`, htmlFor: id },
    messageProps: { id: view.messageIdOf(node), 'aria-live': 'polite' },
  };
}

function useLoneField(definition: object, options: LoneFieldOptions<unknown, unknown>): FieldNode {
  const isField =
    '~spec' in Object(definition) && !(definition as { '~plan': FieldNode['plan'] })['~plan'].children.length;
  if (!isField)
    throw new TypeError(
      "useJaneField takes a field's handle or definition. Check the key; a list needs useJaneList.",
    );
  const view = useStore(definition, { ...options, defaultValues: options.defaultValue });
  useEffect(() => view.followNativeReset(), [view]);
  return view.form.root as FieldNode;
}
