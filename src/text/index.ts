export { fullTrim } from './full-trim.js';
export type { Chars } from './matcher.js';
export { trimChars, type TrimOptions } from './trim-chars.js';
export { trimDeep, type TrimDeepOptions } from './trim-deep.js';
