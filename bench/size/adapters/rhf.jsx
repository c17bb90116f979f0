import { useForm } from 'react-hook-form';

const rules = {
  name: { required: 'Required' },
  email: {
    required: 'Invalid email',
    pattern: { value: /^[^\s@]+@[^\s@]+\.[^\s@]+$/, message: 'Invalid email' },
  },
  password: { required: 'Too short', minLength: { value: 8, message: 'Too short' } },
};

export default function SignUp({ onSubmit }) {
  const {
    register,
    handleSubmit,
    formState: { errors },
  } = useForm();
  return (
    <form onSubmit={handleSubmit(onSubmit)}>
      {['name', 'email', 'password'].map((name) => (
        <div key={name}>
          <input {...register(name, rules[name])} />
          <p>{errors[name]?.message}</p>
        </div>
      ))}
      <button>Sign up</button>
    </form>
  );
}
