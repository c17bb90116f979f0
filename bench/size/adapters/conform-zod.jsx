import { getFormProps, getInputProps, useForm } from '@conform-to/react';
import { parseWithZod } from '@conform-to/zod/v4';
import * as z from 'zod';

const schema = z.object({
  name: z.string('Required'), // Conform turns '' into undefined
  email: z.email('Invalid email'),
  password: z.string().min(8, 'Too short'),
});

export default function SignUp({ onSubmit }) {
  const [form, fields] = useForm({
    onValidate: ({ formData }) => parseWithZod(formData, { schema }),
    onSubmit(event, { submission }) {
      event.preventDefault();
      onSubmit(submission.value);
    },
  });
  return (
    <form {...getFormProps(form)}>
      {['name', 'email', 'password'].map((name) => (
        <div key={name}>
          <input {...getInputProps(fields[name], { type: 'text' })} />
          <p>{fields[name].errors?.[0]}</p>
        </div>
      ))}
      <button>Sign up</button>
    </form>
  );
}
