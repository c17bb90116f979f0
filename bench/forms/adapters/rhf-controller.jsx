// react-hook-form, controlled inputs: useController per field. It has no setValueAs, so trim on submit.
import { memo } from 'react';
import { useController, useForm } from 'react-hook-form';
import { check, mapValues, row } from '../shared.jsx';

const rules = { validate: check };

const Field = memo(({ name, control }) => {
  const { field, fieldState } = useController({ name, control, rules });
  return row(field, fieldState.error?.message);
});

export default ({ names, defaults, onSubmit }) =>
  function App() {
    const { control, handleSubmit } = useForm({ mode: 'onChange', defaultValues: defaults });
    return (
      <form onSubmit={handleSubmit((values) => onSubmit(mapValues(values, (value) => value.trim())))}>
        <div>
          {names.map((name) => (
            <Field key={name} name={name} control={control} />
          ))}
        </div>
        <button>Submit</button>
      </form>
    );
  };
