// react-hook-form, built-in rules: register + a useFormState subscription per field.
import { memo } from 'react';
import { useForm, useFormState } from 'react-hook-form';
import { REQUIRED, row, TOO_SHORT } from '../shared.jsx';

const rules = {
  setValueAs: (value) => value.trim(),
  required: REQUIRED,
  minLength: { value: 3, message: TOO_SHORT },
};

const Field = memo(({ name, control, register }) => {
  const { errors } = useFormState({ control, name, exact: true });
  return row(register(name, rules), errors[name]?.message);
});

export default ({ names, defaults, onSubmit }) =>
  function App() {
    const { control, register, handleSubmit } = useForm({ mode: 'onChange', defaultValues: defaults });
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
