// TanStack Form: form.Field with a field-level zod validator. It keeps raw values, so trim on submit.
import { useForm } from '@tanstack/react-form';
import { memo } from 'react';
import * as z from 'zod';
import { mapValues, REQUIRED, row, TOO_SHORT } from '../shared.jsx';

const validators = { onChange: z.string().trim().min(1, REQUIRED).min(3, TOO_SHORT) };

const renderField = (field) =>
  row(
    {
      name: field.name,
      value: field.state.value,
      onBlur: field.handleBlur,
      onChange: (e) => field.handleChange(e.target.value),
    },
    field.state.meta.errors[0]?.message,
  );

const Field = memo(({ form, name }) => (
  <form.Field name={name} validators={validators}>
    {renderField}
  </form.Field>
));

export default ({ names, defaults, onSubmit }) =>
  function App() {
    const form = useForm({
      defaultValues: defaults,
      onSubmit: ({ value }) => onSubmit(mapValues(value, (text) => text.trim())),
    });
    return (
      <form
        onSubmit={(event) => {
          event.preventDefault();
          form.handleSubmit();
        }}
      >
        <div>
          {names.map((name) => (
            <Field key={name} form={form} name={name} />
          ))}
        </div>
        <button>Submit</button>
      </form>
    );
  };
