export * from './array.js';
export * from './date.js';
export * from './number.js';
export * from './object.js';
export * from './plain-text.js';
export { collapseSpaces, lowerCase, trimmingChars as trimChars, upperCase } from './requested.js';
export * from './string.js';
