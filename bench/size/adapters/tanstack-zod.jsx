import { useForm } from '@tanstack/react-form';
import * as z from 'zod';

const schema = z.object({
  name: z.string().min(1, 'Required'),
  email: z.email('Invalid email'),
  password: z.string().min(8, 'Too short'),
});

export default function SignUp({ onSubmit }) {
  const form = useForm({
    defaultValues: { name: '', email: '', password: '' },
    validators: { onChange: schema },
    onSubmit: ({ value }) => onSubmit(value),
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        form.handleSubmit();
      }}
    >
      {['name', 'email', 'password'].map((name) => (
        <form.Field key={name} name={name}>
          {(field) => (
            <div>
              <input
                name={name}
                value={field.state.value}
                onChange={(event) => field.handleChange(event.target.value)}
              />
              <p>{field.state.meta.errors[0]?.message}</p>
            </div>
          )}
        </form.Field>
      ))}
      <button>Sign up</button>
    </form>
  );
}
