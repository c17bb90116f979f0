import type { SyntheticEvent } from 'react';
import type { Kind, Option } from '../core/definitions/spec.js';
import type { Hints } from '../core/contracts/validator.js';
import type { FieldSnapshot } from '../store/field-node.js';
import type { FormNode } from '../store/node.js';
import type { Binding } from './binding.js';
import type { PageView } from './view.js';

interface SharedProps {
  readonly id: string;
  readonly name: string;
  readonly 'aria-invalid': true | undefined;
  readonly 'aria-describedby': string | undefined;
  readonly onBlur: () => void;
}

/** Spread onto an `<input>`, `<textarea>` or `<select>`. */
export interface InputProps extends SharedProps, Hints {
  readonly ref: (element: HTMLElement | null) => void;
  readonly onChange: (event: SyntheticEvent) => void;
  readonly onInput: (event: SyntheticEvent) => void;
  readonly onCompositionStart?: (event: SyntheticEvent) => void;
  readonly onCompositionEnd?: (event: SyntheticEvent) => void;
  /** Marks the control as ours, so that it is found when your own `ref` replaces the one here. */
  readonly 'data-jane': '';
  readonly defaultValue?: string | string[];
  readonly defaultChecked?: boolean;
  readonly multiple?: boolean;
  readonly 'aria-required'?: true | undefined;
}

/** Spread onto the `<input>` of one radio, or of one checkbox in a group. */
export interface OptionProps
  extends SharedProps, Pick<InputProps, 'ref' | 'onChange' | 'onInput' | 'data-jane'> {
  readonly type: 'radio' | 'checkbox';
  readonly value: string;
  readonly defaultChecked: boolean;
}

/** For a UI kit's component that takes `value` and calls `onChange` with a value or an event. */
export interface ControlProps<In> extends SharedProps {
  readonly ref: (element: { focus(): void } | null) => void;
  readonly value: In;
  readonly onChange: (valueOrEvent: unknown) => void;
}

/** Spread onto the `<label>`. */
export interface LabelProps {
  readonly id: string;
  readonly htmlFor: string;
}

/** Spread onto the element that holds a message. Keep it mounted, so that changes are announced. */
export interface MessageProps {
  readonly id: string;
  readonly 'aria-live'?: 'polite';
  readonly role?: 'alert';
  readonly tabIndex?: -1;
}

export function sharedProps(
  { id, node, view, onBlur }: Binding,
  state: FieldSnapshot,
  hint?: string,
  name?: string,
): SharedProps {
  let describedBy = hint;
  if (state.userMessage ?? state.warning) describedBy = join(describedBy, view.messageIdOf(node));
  if (state.explainedBy.length)
    for (const id of new Set(state.explainedBy)) describedBy = join(describedBy, view.messageIdOf({ id }));
  return {
    id,
    name: name ?? state.name,
    'aria-invalid': state.userMessage ? true : undefined,
    'aria-describedby': describedBy,
    onBlur,
  };
}

const join = (ids: string | undefined, id: string): string => (ids ? `${ids} ${id}` : id);

// These two are made on every keystroke, and a literal is several times quicker than a spread.

export function inputProps(binding: Binding, state: FieldSnapshot, shared: SharedProps): InputProps {
  const props = {
    id: shared.id,
    name: shared.name,
    'aria-invalid': shared['aria-invalid'],
    'aria-describedby': shared['aria-describedby'],
    'aria-required': state.isRequired || undefined,
    'data-jane': '',
    ref: binding.inputRef,
    onBlur: shared.onBlur,
    onChange: binding.onChange,
    onInput: binding.onChange,
  } as const;
  return Object.assign(props, propsOfKind(binding, binding.node.plan.kind, state.hints));
}

export function controlProps(
  binding: Binding,
  state: FieldSnapshot,
  shared: SharedProps,
): ControlProps<unknown> {
  return {
    id: shared.id,
    name: shared.name,
    'aria-invalid': shared['aria-invalid'],
    'aria-describedby': shared['aria-describedby'],
    ref: binding.kitRef as ControlProps<unknown>['ref'],
    value: state.input,
    onBlur: shared.onBlur,
    onChange: binding.onKitChange,
  };
}

function propsOfKind(binding: Binding, kind: Kind, hints: Hints): Partial<InputProps> {
  const { initial, onCompositionStart, onCompositionEnd } = binding;
  if (kind === 'checkbox') return { type: 'checkbox', defaultChecked: initial === true };
  if (kind === 'file' || kind === 'files')
    return { type: 'file', multiple: kind === 'files', accept: hints.accept };
  if (kind === 'choices') return { multiple: true, defaultValue: [initial].flat().map(String) };
  // A widget's value may be an object that has no text, and a secret must not become an attribute.
  const defaultValue = typeof initial === 'object' || binding.node.plan.secret ? '' : String(initial);
  return kind === 'choice'
    ? { defaultValue }
    : { defaultValue, onCompositionStart, onCompositionEnd, ...hints };
}

export function optionProps(binding: Binding, shared: SharedProps, option: Option): OptionProps {
  const { kind } = binding.node.plan;
  return {
    ...shared,
    id: binding.optionId(option),
    // Radios are a group only by their name, which a field alone need not have.
    name: shared.name || shared.id,
    type: kind === 'choices' ? 'checkbox' : 'radio',
    value: String(option),
    defaultChecked: [binding.initial].flat().includes(option),
    ref: binding.optionRef(option),
    onChange: binding.onChange,
    onInput: binding.onChange,
    'data-jane': '',
  };
}

/** For the message of a group or list, which takes the focus when no control can. */
export const partMessageProps = (view: PageView, node: FormNode): MessageProps => ({
  id: view.messageIdOf(node),
  role: 'alert',
  tabIndex: -1,
});
