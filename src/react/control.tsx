import type { ReactElement, ReactNode } from 'react';
import type { AnyFieldHandle } from '../store/handles.js';
import { useJaneField, type FieldOf, type FieldOptions } from './use-field.js';

export interface JaneControlProps<H extends AnyFieldHandle> extends FieldOptions {
  readonly field: H;
  readonly children: (field: FieldOf<H>) => ReactNode;
}

/** `useJaneField`, inline in JSX. A keystroke renders only what `children` returns. */
export function JaneControl<H extends AnyFieldHandle>({
  field,
  children,
  ...options
}: JaneControlProps<H>): ReactElement {
  return <>{children(useJaneField<H>(field, options))}</>;
}
