// Formik: FastField with a plain field-level validate function. It keeps raw values, so trim on submit.
import { FastField, Form, Formik } from 'formik';
import { check, mapValues, row } from '../shared.jsx';

const renderField = ({ field, meta }) => row(field, meta.error);

export default ({ names, defaults, onSubmit }) =>
  function App() {
    return (
      <Formik
        initialValues={defaults}
        onSubmit={async (values) => onSubmit(mapValues(values, (value) => value.trim()))}
      >
        <Form>
          <div>
            {names.map((name) => (
              <FastField key={name} name={name} validate={check}>
                {renderField}
              </FastField>
            ))}
          </div>
          <button type="submit">Submit</button>
        </Form>
      </Formik>
    );
  };
