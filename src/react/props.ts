import type { SyntheticEvent } from 'react';
import type { Option } from '../core/definitions/spec.js';
import type { Hints } from '../core/contracts/validator.js';
import { hiddenTextIn, kitRefFor, slotFor, type FieldBinding } from '../dom/binding.js';
import { checksumOf } from '../dom/controls.js';
import { kitTextIn } from '../dom/hydration.js';
import { toKit } from '../dom/kit-spelling.js';
import { defaultTextOf, messageIdOf, pageOf, type Slot } from '../dom/state.js';
import type { FieldSnapshot, Node } from '../store/state.js';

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
  readonly onChangeCapture?: (event: SyntheticEvent) => void;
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
  readonly onChangeCapture?: (event: SyntheticEvent) => void;
  readonly type: 'radio' | 'checkbox';
  readonly value: string;
  readonly defaultChecked: boolean;
  readonly 'aria-required'?: true | undefined;
}

/** For a UI kit's component that takes `value` and calls `onChange` with a value or an event. */
export interface ControlProps<In> extends SharedProps {
  readonly ref: (element: { focus(): void } | null) => void;
  readonly value: In;
  readonly onChange: (valueOrEvent: unknown) => void;
  readonly 'aria-required'?: true | undefined;
}

/** For a UI kit's checkbox or switch, which takes `checked` and calls `onCheckedChange`. */
export interface CheckedProps extends Omit<ControlProps<unknown>, 'value' | 'onChange'> {
  readonly checked: boolean;
  readonly onCheckedChange: (checked: boolean | 'indeterminate') => void;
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
  { id, node, onBlur }: FieldBinding,
  state: FieldSnapshot,
  hint?: string,
  name?: string,
): SharedProps {
  let describedBy = hint;
  if (state.userMessage ?? state.warning) describedBy = join(describedBy, messageIdOf(pageOf(node), node));
  if (state.explainedBy.length)
    for (const id of new Set(state.explainedBy))
      describedBy = join(describedBy, messageIdOf(pageOf(node), { id }));
  return {
    id,
    name: name ?? state.name,
    'aria-invalid': state.userMessage ? true : undefined,
    'aria-describedby': describedBy,
    onBlur,
  };
}

const join = (ids: string | undefined, id: string): string => (ids ? `${ids} ${id}` : id);

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** With an app's own `ref` nothing tells us that a control has mounted, so it has to start from the input. */
const defaultOf = ({ initial }: FieldBinding, { element }: Slot, { input }: FieldSnapshot): unknown =>
  element === undefined ? input : initial;

/** Its `ref` has been replaced, or in a field alone may be, and its `id` may be too. */
const needsMark = ({ node, phase }: FieldBinding, { element }: Slot): boolean =>
  !node.parent || (element === undefined && phase === 'mounted');

/** For a server's HTML. The browser may well have another default than the server had, such as its time zone. */
const htmlMark = (checksum = ''): object =>
  checksum ? { 'data-jane-html': checksum, suppressHydrationWarning: true } : { 'data-jane-html': '' };

// These are made on every keystroke, and a literal is several times quicker than a spread.

export function inputProps(binding: FieldBinding, state: FieldSnapshot, shared: SharedProps): InputProps {
  const slot = slotFor(binding, binding.id);
  const props: Writable<InputProps> = {
    id: shared.id,
    name: shared.name,
    'aria-invalid': shared['aria-invalid'],
    'aria-describedby': shared['aria-describedby'],
    'aria-required': state.isRequired || undefined,
    'data-jane': '',
    ref: slot.ref,
    onBlur: shared.onBlur,
    onChange: binding.onChange,
    onInput: binding.onChange,
  };
  if (needsMark(binding, slot)) Object.assign(props, { 'data-jane-id': slot.id });
  const initial = defaultOf(binding, slot, state);
  const { kind } = binding.node.plan;
  const hasText = kind !== 'checkbox' && kind !== 'choices';
  const text = hasText ? (hiddenTextIn(binding, slot) ?? defaultTextOf(binding.node, initial)) : '';
  if (binding.phase === 'hydrating') Object.assign(props, htmlMark(hasText ? checksumOf(text) : ''));
  if (kind === 'checkbox')
    return {
      ...props,
      type: 'checkbox',
      defaultChecked: initial === true,
      onChangeCapture: binding.onChange,
    };
  if (kind === 'file' || kind === 'files')
    return { ...props, type: 'file', multiple: kind === 'files', accept: state.hints.accept };
  if (kind === 'choices') return { ...props, multiple: true, defaultValue: [initial].flat().map(String) };
  props.defaultValue = text;
  if (kind === 'choice') return props;
  props.onCompositionStart = binding.onCompositionStart;
  props.onCompositionEnd = binding.onCompositionEnd;
  return Object.assign(props, state.hints);
}

export function controlProps(
  binding: FieldBinding,
  state: FieldSnapshot,
  shared: SharedProps,
): ControlProps<unknown> {
  const props: ControlProps<unknown> = {
    id: shared.id,
    name: shared.name,
    'aria-invalid': shared['aria-invalid'],
    'aria-describedby': shared['aria-describedby'],
    ref: kitRefFor(binding) as ControlProps<unknown>['ref'],
    'aria-required': state.isRequired || undefined,
    value: toKit(binding, state.input),
    onBlur: shared.onBlur,
    onChange: binding.onKitChange,
  };
  return binding.phase === 'hydrating'
    ? { ...props, ...htmlMark(), value: kitTextIn(binding) ?? props.value }
    : props;
}

export function checkedProps(binding: FieldBinding, control: ControlProps<unknown>): CheckedProps {
  return {
    id: control.id,
    name: control.name,
    'aria-invalid': control['aria-invalid'],
    'aria-describedby': control['aria-describedby'],
    'aria-required': control['aria-required'],
    ref: control.ref,
    checked: control.value === true,
    onBlur: control.onBlur,
    onCheckedChange: binding.onCheckedChange,
  };
}

export function optionProps(
  binding: FieldBinding,
  state: FieldSnapshot,
  shared: SharedProps,
  option: Option,
): OptionProps {
  const { kind, spec } = binding.node.plan;
  const position = spec.options?.indexOf(option) ?? -1;
  const id = `${binding.id}-option-${position < 0 ? `x${encodeURIComponent(option)}` : position}`;
  const slot = slotFor(binding, id);
  const isRadio = kind !== 'choices';
  return {
    ...shared,
    ...(needsMark(binding, slot) && { 'data-jane-id': id }),
    ...(binding.phase === 'hydrating' && htmlMark()),
    id,
    // Radios are a group only by their name, which a field alone need not have.
    name: shared.name || shared.id,
    type: isRadio ? 'radio' : 'checkbox',
    value: String(option),
    defaultChecked: [defaultOf(binding, slot, state)].flat().includes(option),
    // On a checkbox it would say that this very one has to be ticked.
    'aria-required': (isRadio && state.isRequired) || undefined,
    ref: slot.ref,
    onChange: binding.onChange,
    // React reports a click before the `input` event, and an app's own `onChange` may remove the control by then.
    onChangeCapture: binding.onChange,
    onInput: binding.onChange,
    'data-jane': '',
  };
}

/** For the message of a group or list, which takes the focus when no control can. */
export const partMessageProps = (node: Node): MessageProps => ({
  id: messageIdOf(pageOf(node), node),
  role: 'alert',
  tabIndex: -1,
});
