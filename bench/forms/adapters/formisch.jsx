// Formisch + valibot: useField per field.
import { Form, useField, useForm } from '@formisch/react';
import { memo } from 'react';
import * as v from 'valibot';
import { mapValues, REQUIRED, row, TOO_SHORT } from '../shared.jsx';

const text = v.pipe(v.string(), v.trim(), v.nonEmpty(REQUIRED), v.minLength(3, TOO_SHORT));

const Field = memo(({ form, name }) => {
  const field = useField(form, { path: [name] });
  return row({ ...field.props, value: field.input }, field.errors?.[0]);
});

export default ({ names, defaults, onSubmit }) => {
  const schema = v.object(mapValues(defaults, () => text));
  return function App() {
    const form = useForm({ schema, initialInput: defaults, validate: 'input', revalidate: 'input' });
    return (
      <Form of={form} onSubmit={onSubmit}>
        <div>
          {names.map((name) => (
            <Field key={name} form={form} name={name} />
          ))}
        </div>
        <button>Submit</button>
      </Form>
    );
  };
};
