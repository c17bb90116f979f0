// jane-forms: useJaneField per field.
import { jane } from 'jane-forms';
import { useJaneField, useJaneForm } from 'jane-forms/react';
import { memo } from 'react';
import { mapValues, REQUIRED, row, TOO_SHORT } from '../shared.jsx';

const text = jane.field().required(REQUIRED).minLength(3, TOO_SHORT);

const Field = memo(({ field }) => {
  const { inputProps, userMessage } = useJaneField(field);
  return row(inputProps, userMessage);
});

export default ({ names, defaults, onSubmit }) => {
  const definition = jane.form(mapValues(defaults, () => text));
  return function App() {
    const form = useJaneForm(definition, { defaultValues: defaults, onSubmit });
    return (
      <form {...form.formProps}>
        <div>
          {names.map((name) => (
            <Field key={name} field={form.fields[name]} />
          ))}
        </div>
        <button>Submit</button>
      </form>
    );
  };
};
