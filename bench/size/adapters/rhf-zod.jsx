import { zodResolver } from '@hookform/resolvers/zod';
import { useForm } from 'react-hook-form';
import * as z from 'zod';

const schema = z.object({
  name: z.string().min(1, 'Required'),
  email: z.email('Invalid email'),
  password: z.string().min(8, 'Too short'),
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
