import { validator } from '../../core/contracts/validator.js';
import { isSpaceAt } from '../../core/values/whitespace.js';
import { strings } from './value-types.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.not.trimmed': NoParams;
    'string.has.leading-whitespace': NoParams;
    'string.has.trailing-whitespace': NoParams;
    'string.has.repeating-whitespace': NoParams;
    'string.has.whitespace': NoParams;
  }
}

/** CRLF is one line break, so that posted text gets the verdict it got in the browser. */
function hasSpaceRun(text: string, length: number): boolean {
  let run = 0;
  for (let index = 0; index < text.length; index++) {
    if (!isSpaceAt(text, index)) run = 0;
    else if (!text.startsWith('\r\n', index) && ++run === length) return true;
  }
  return false;
}

/** No whitespace at either end. */
export const trimmed = validator({
  type: strings,
  passes: (text) => !isSpaceAt(text, 0) && !isSpaceAt(text, text.length - 1),
  code: 'string.not.trimmed',
  text: 'Remove the spaces at the start and end.',
});

/** No whitespace at the start. */
export const noLeadSpace = validator({
  type: strings,
  passes: (text) => !isSpaceAt(text, 0),
  code: 'string.has.leading-whitespace',
  text: 'Remove the space at the start.',
});

/** No whitespace at the end. */
export const noTrailSpace = validator({
  type: strings,
  passes: (text) => !isSpaceAt(text, text.length - 1),
  code: 'string.has.trailing-whitespace',
  text: 'Remove the space at the end.',
});

/** Never two whitespace characters in a row. */
export const noRepeatSpace = validator({
  type: strings,
  passes: (text) => !hasSpaceRun(text, 2),
  code: 'string.has.repeating-whitespace',
  text: 'Use only one space at a time.',
});

/** No whitespace anywhere. */
export const noSpace = validator({
  type: strings,
  passes: (text) => !hasSpaceRun(text, 1),
  code: 'string.has.whitespace',
  text: 'Remove all spaces.',
});
