import { jane, requireOne, type Output } from 'jane-forms';
import { useJaneForm } from 'jane-forms/react';
import { FormMessage, SubmitButton, TextField } from '../../fields/index.js';

const signUp = jane.form(
  {
    name: jane.field().label('Name').personName(),
    age: jane.field().label('Age').parse('numeric').integer().min(18, 'You must be 18 or over.'),
    email: jane.field().label('Email').email().optional(),
    phone: jane.field().label('Phone').isPhone().optional(),
    password: jane.field().label('Password').secret().minLength(8),
  },
  { rules: [requireOne('email', 'phone')] },
);

export function SignUp({ onSubmit }: { onSubmit: (value: Output<typeof signUp>) => void }) {
  const form = useJaneForm(signUp, { onSubmit });
  return (
    <form className="card" {...form.formProps}>
      <h1>Create your account</h1>
      <p className="lead">Give an email address or a phone number. One is enough.</p>
      <div className="columns">
        <TextField field={form.fields.name} autoComplete="name" />
        <TextField field={form.fields.age} />
      </div>
      <TextField field={form.fields.email} autoComplete="email" />
      <TextField field={form.fields.phone} autoComplete="tel" />
      <TextField field={form.fields.password} autoComplete="new-password" />
      <FormMessage form={form} />
      <SubmitButton form={form}>Sign up</SubmitButton>
    </form>
  );
}
