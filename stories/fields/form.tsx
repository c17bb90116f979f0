import type { AnyDefinition } from 'jane-forms';
import type { JaneForm } from 'jane-forms/react';
import type { ReactNode } from 'react';

interface FormPartProps {
  form: Pick<JaneForm<AnyDefinition>, 'messageProps' | 'userMessage' | 'isSubmitting'>;
}

/** What concerns the whole form: a rule across fields, or a submit that failed. */
export function FormMessage({ form }: FormPartProps) {
  return (
    <p {...form.messageProps} className="alert">
      {form.userMessage}
    </p>
  );
}

/** It is never `disabled`, which would drop the focus. The form ignores a second press by itself. */
export function SubmitButton({ form, children }: FormPartProps & { children: ReactNode }) {
  return (
    <button className="button primary" aria-disabled={form.isSubmitting}>
      {form.isSubmitting && <span className="spinner" />}
      {children}
    </button>
  );
}
