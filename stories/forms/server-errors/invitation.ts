import { jane } from 'jane-forms';

/** The page and the server both import this. */
export const invitation = jane.form({
  name: jane.field().minLength(2),
  email: jane.field().lowerCase().email(),
});
