import { jane } from 'jane-forms';
import { signUpForm } from '../jane-form.jsx';

export default signUpForm(
  jane.form({
    name: jane.field().required('Required'),
    email: jane.field().email('Invalid email'),
    password: jane.field().secret().minLength(8, 'Too short'),
  }),
);
