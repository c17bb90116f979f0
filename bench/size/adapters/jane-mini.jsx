import { field, form } from 'jane-forms/mini';
import { isEmail, minLength } from 'jane-forms/rules';
import { signUpForm } from '../jane-form.jsx';

export default signUpForm(
  form({
    name: field().required('Required'),
    email: field().validate(isEmail, 'Invalid email'),
    password: field().secret().validate(minLength(8, 'Too short')),
  }),
);
