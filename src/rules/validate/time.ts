import { validator } from '../../core/contracts/validator.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.time': NoParams;
  }
}

const TIME = /^(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/;

/** A time on the 24-hour clock: `9:30`, or anything that `<input type="time">` gives. */
export const isTime = validator({
  type: strings,
  passes: (text) => TIME.test(text),
  code: 'string.not.time',
  text: 'Enter a time on the 24-hour clock, like 09:30 or 17:45.',
});
