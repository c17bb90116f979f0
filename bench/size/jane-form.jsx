// The component of both jane-forms adapters, which differ only in the definition.
import { useJaneField, useJaneForm } from 'jane-forms/react';

function Field({ field }) {
  const { inputProps, userMessage } = useJaneField(field);
  return (
    <div>
      <input {...inputProps} />
      <p>{userMessage}</p>
    </div>
  );
}

export const signUpForm = (definition) =>
  function SignUp({ onSubmit }) {
    const form = useJaneForm(definition, { onSubmit });
    return (
      <form {...form.formProps}>
        {['name', 'email', 'password'].map((name) => (
          <Field key={name} field={form.fields[name]} />
        ))}
        <button>Sign up</button>
      </form>
    );
  };
