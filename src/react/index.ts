'use client';

export type {
  AnyFieldHandle,
  FieldHandle,
  FieldStatus,
  GroupHandle,
  Handle,
  ListHandle,
  Row,
} from '../store/handles.js';
export type { FormState } from '../store/form-state.js';
export type { ShowMessages } from '../store/options.js';
export type {
  CheckedProps,
  ControlProps,
  InputProps,
  LabelProps,
  MessageProps,
  OptionProps,
} from './props.js';
export { createJaneContext, type JaneContext } from './context.js';
export { JaneControl, type JaneControlProps } from './control.js';
export { JaneProvider, type JaneProviderProps } from './provider.js';
export {
  useJaneField,
  type AnyJaneField,
  type FieldOptions,
  type JaneField,
  type LoneFieldOptions,
} from './use-field.js';
export { useJaneForm, type FormOptions, type FormProps, type JaneForm } from './use-form.js';
export { useJaneFormState } from './use-form-state.js';
export { useJaneGroup, useJaneList, type JaneGroup, type JaneList } from './use-parts.js';
