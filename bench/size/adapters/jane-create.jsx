import { createJane } from 'jane-forms/mini';
import { email, minLength } from 'jane-forms/rules';
import { signUpForm } from '../jane-form.jsx';

const jane = createJane({ use: { email, minLength } });

export default signUpForm(
  jane.form({
    name: jane.field().required('Required'),
    email: jane.field().email('Invalid email'),
    password: jane.field().secret().minLength(8, 'Too short'),
  }),
);
