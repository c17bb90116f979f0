import { zodResolver } from '@hookform/resolvers/zod';
import { useForm } from 'react-hook-form';
import * as z from 'zod/mini';

const schema = z.object({
  name: z.string().check(z.minLength(1, 'Required')),
  email: z.email('Invalid email'),
  password: z.string().check(z.minLength(8, 'Too short')),
});

export default function SignUp({ onSubmit }) {
  const {
    register,
    handleSubmit,
    formState: { errors },
  } = useForm({ resolver: zodResolver(schema) });
  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      {['name', 'email', 'password'].map((name) => (
        <div key={name}>
          <input {...register(name)} />
          <p>{errors[name]?.message}</p>
        </div>
      ))}
      <button>Sign up</button>
    </form>
  );
}
