import { valibotResolver } from '@hookform/resolvers/valibot';
import { useForm } from 'react-hook-form';
import * as v from 'valibot';

const schema = v.object({
  name: v.pipe(v.string(), v.nonEmpty('Required')),
  email: v.pipe(v.string(), v.email('Invalid email')),
  password: v.pipe(v.string(), v.minLength(8, 'Too short')),
});

export default function SignUp({ onSubmit }) {
  const {
    register,
    handleSubmit,
    formState: { errors },
  } = useForm({ resolver: valibotResolver(schema) });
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
