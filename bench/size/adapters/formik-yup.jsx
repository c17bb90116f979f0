import { ErrorMessage, Field, Form, Formik } from 'formik';
import { object, string } from 'yup';

const schema = object({
  name: string().required('Required'),
  email: string().required('Invalid email').email('Invalid email'),
  password: string().required('Too short').min(8, 'Too short'),
});

export default function SignUp({ onSubmit }) {
  return (
    <Formik
      initialValues={{ name: '', email: '', password: '' }}
      validationSchema={schema}
      onSubmit={onSubmit}
    >
      <Form>
        {['name', 'email', 'password'].map((name) => (
          <div key={name}>
            <Field name={name} />
            <ErrorMessage name={name} component="p" />
          </div>
        ))}
        <button type="submit">Sign up</button>
      </Form>
    </Formik>
  );
}
