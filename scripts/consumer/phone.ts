// Compiled and run once libphonenumber-js is installed. It has no type syntax, so Node can run a copy.
import { jane } from 'jane-forms';
import { phone } from 'jane-forms/phone';

const { value } = jane.field().parse(phone, { country: 'GB' }).check('020 7946 0018');
if (value !== '+442079460018') throw new Error(`The phone number was read as ${value}.`);
