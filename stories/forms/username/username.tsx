import { jane, type Output } from 'jane-forms';
import { useJaneField, useJaneForm, type FieldHandle } from 'jane-forms/react';
import { FormMessage, Frame, SubmitButton } from '../../fields/index.js';
import { isAvailable } from './directory.js';
import './username.css';

const claim = jane.form({
  username: jane
    .field()
    .lowerCase()
    .minLength(3)
    .maxLength(16)
    .alphanumeric()
    // Asked only once the rules above pass and typing pauses. The next keystroke aborts it.
    .refineAsync((name, { signal }) => isAvailable(name, signal), {
      message: 'That name is taken. Try another.',
      debounceMs: 300,
    }),
});

function UsernameField({ field }: { field: FieldHandle<string> }) {
  const name = useJaneField(field);
  return (
    <Frame of={name}>
      <div className="with-status">
        <input className="control" {...name.inputProps} autoComplete="username" autoCapitalize="none" />
        <span role="status" data-status={name.status}>
          {name.status === 'pending' && (
            <>
              <span className="spinner" /> Checking…
            </>
          )}
          {name.status === 'valid' && 'Available'}
        </span>
      </div>
    </Frame>
  );
}

export function Username({ onSubmit }: { onSubmit: (value: Output<typeof claim>) => void }) {
  const form = useJaneForm(claim, { onSubmit });
  return (
    <form className="card" {...form.formProps}>
      <h1>Choose a username</h1>
      <p className="lead">
        It is checked as you type. <code>admin</code>, <code>jane</code> and <code>support</code> are taken.
      </p>
      <UsernameField field={form.fields.username} />
      <FormMessage form={form} />
      <SubmitButton form={form}>Claim this name</SubmitButton>
    </form>
  );
}
