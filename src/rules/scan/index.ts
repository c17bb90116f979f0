export * from './array.js';
export * from './bigint.js';
export * from './date.js';
export * from './number.js';
export { objectHasCircularReferences, objectHasManyKeys, objectIsDeep } from './object.js';
export * from './string.js';
export * from './value.js';
