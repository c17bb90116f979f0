// react-hook-form + zodResolver (default options): register + a useFormState subscription per field.
import { zodResolver } from '@hookform/resolvers/zod';
import { memo } from 'react';
import { useForm, useFormState } from 'react-hook-form';
import * as z from 'zod';
import { mapValues, REQUIRED, row, TOO_SHORT } from '../shared.jsx';

const text = z.string().trim().min(1, REQUIRED).min(3, TOO_SHORT);

const Field = memo(({ name, control, register }) => {
  const { errors } = useFormState({ control, name, exact: true });
  return row(register(name), errors[name]?.message);
});

export default ({ names, defaults, onSubmit }) => {
  const resolver = zodResolver(z.object(mapValues(defaults, () => text)));
  return function App() {
    const { control, register, handleSubmit } = useForm({
      mode: 'onChange',
      defaultValues: defaults,
      resolver,
    });
    return (
      <form onSubmit={handleSubmit(onSubmit)}>
        <div>
          {names.map((name) => (
            <Field key={name} name={name} control={control} register={register} />
          ))}
        </div>
        <button>Submit</button>
      </form>
    );
  };
};
