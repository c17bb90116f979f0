import { useJaneField, type FieldHandle } from 'jane-forms/react';
import { useId, type ComponentProps } from 'react';
import { Frame } from './frame.js';

interface TextProps {
  field: FieldHandle<string>;
  hint?: string;
}

type Attributes = Pick<
  ComponentProps<'input'>,
  'type' | 'autoComplete' | 'autoFocus' | 'min' | 'max' | 'onPaste'
>;

/** One line of text, a number or a date. It is not shown while the field's `when` is false. */
export function TextField({ field, hint, ...attributes }: TextProps & Attributes) {
  const hintId = useId();
  const text = useJaneField(field, { describedBy: hint && hintId });
  if (!text.isApplicable) return null;
  return (
    <Frame of={text} hint={hint} hintId={hintId}>
      <input className="control" {...text.inputProps} {...attributes} />
    </Frame>
  );
}

/** Several lines of text. */
export function TextArea({ field, hint, rows = 3 }: TextProps & { rows?: number }) {
  const hintId = useId();
  const text = useJaneField(field, { describedBy: hint && hintId });
  return (
    <Frame of={text} hint={hint} hintId={hintId}>
      <textarea className="control" rows={rows} {...text.inputProps} />
    </Frame>
  );
}
