import { useJaneField, type FieldHandle } from 'jane-forms/react';
import { useId } from 'react';
import { Frame } from './frame.js';

interface FileFieldProps {
  field: FieldHandle<File | File[] | null>;
  hint: string;
}

/** One file or several: `multiple` and `accept` come from the definition. */
export function FileField({ field, hint }: FileFieldProps) {
  const hintId = useId();
  const files = useJaneField(field, { describedBy: hintId });
  return (
    <Frame of={files} hint={hint} hintId={hintId}>
      <input className="control" {...files.inputProps} />
    </Frame>
  );
}
