import { jane } from 'jane-forms';

/** The page and the server both import this. */
export const invitation = jane.form({
  name: jane.field().personName(),
  email: jane.field().lowerCase().email(),
});
