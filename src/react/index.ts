'use client';

export type { FieldHandle, FieldStatus, GroupHandle, Handle, ListHandle, Row } from '../store/handles.js';
export type { FormState } from '../store/form-state.js';
export type { ShowMessages } from '../store/options.js';
export type { ControlProps, InputProps, LabelProps, MessageProps, OptionProps } from './props.js';
export { JaneProvider, type JaneProviderProps } from './provider.js';
export { useJaneField, type FieldOptions, type JaneField, type LoneFieldOptions } from './use-field.js';
export { useJaneForm, type FormOptions, type FormProps, type JaneForm } from './use-form.js';
export { useJaneFormState } from './use-form-state.js';
export { useJaneGroup, useJaneList, type JaneGroup, type JaneList } from './use-parts.js';
