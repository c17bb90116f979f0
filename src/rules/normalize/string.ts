import { normalizer } from '../../core/contracts/normalizer.js';
import { trimSpace } from '../../core/values/whitespace.js';
import { collapseInnerSpace } from '../../text/collapse.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'string.now.trimmed': NoParams;
    'string.now.line-feeds': NoParams;
    'string.now.collapsed': NoParams;
    'string.now.undefined': NoParams;
  }
}

/** Removes whitespace, and the invisible marks of pasted text, from both ends. Lossless. */
export const trim = normalizer({
  code: 'string.now.trimmed',
  lossy: 'lossless',
  message: 'Removed leading and trailing whitespace.',
  text: 'Extra spaces at the beginning or end were removed.',
  apply: (value) => (typeof value === 'string' ? trimSpace(value) : value),
});

/** Turns CRLF and CR into LF, so a textarea gives one value in the browser and in posted data. Lossless. */
export const normalizeLineBreaks = normalizer({
  code: 'string.now.line-feeds',
  lossy: 'lossless',
  text: 'Made the line breaks consistent.',
  // `replace` slows down sharply past a few hundred thousand matches.
  apply: (value) =>
    typeof value === 'string' && value.includes('\r')
      ? value.split('\r\n').join('\n').split('\r').join('\n')
      : value,
});

/** Turns each inner run of whitespace, line breaks included, into one space. Lossy. */
export const collapseWhitespace = normalizer({
  code: 'string.now.collapsed',
  lossy: 'lossy',
  text: 'Replaced each gap with one space.',
  apply: (value) => (typeof value === 'string' ? collapseInnerSpace(value) : value),
});

/** Turns `''` into `undefined`. Lossy. */
export const emptyToUndefined = normalizer({
  code: 'string.now.undefined',
  lossy: 'lossy',
  text: 'Treated empty text as no value.',
  apply: (value) => (value === '' ? undefined : value),
});
