import { Field, Form, useForm } from '@formisch/react';
import * as v from 'valibot';

const schema = v.object({
  name: v.pipe(v.string(), v.nonEmpty('Required')),
  email: v.pipe(v.string(), v.email('Invalid email')),
  password: v.pipe(v.string(), v.minLength(8, 'Too short')),
});

export default function SignUp({ onSubmit }) {
  const form = useForm({ schema, initialInput: { name: '', email: '', password: '' } });
  return (
    <Form of={form} onSubmit={onSubmit}>
      {['name', 'email', 'password'].map((name) => (
        <Field key={name} of={form} path={[name]}>
          {(field) => (
            <div>
              <input {...field.props} value={field.input} />
              <p>{field.errors?.[0]}</p>
            </div>
          )}
        </Field>
      ))}
      <button>Sign up</button>
    </Form>
  );
}
