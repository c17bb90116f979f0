// Made from catalog/ by `npm run docs:rules`. Do not edit.
import { rulePage } from '../story-setup.js';

// One page of each stage is a test of its own; checks.stories.tsx opens all of them in a single test.
export default { title: 'Rules/Scans', tags: ['!test'], ...rulePage };

export const arrayIsDeep = { name: 'arrayIsDeep' };
export const arrayIsHeterogeneous = { name: 'arrayIsHeterogeneous' };
export const arrayIsLarge = { name: 'arrayIsLarge' };
export const bigintIsLarge = { name: 'bigintIsLarge' };
export const bigintNotSafe = { name: 'bigintNotSafe' };
export const dateIsBeforeEpoch = { name: 'dateIsBeforeEpoch' };
export const dateIsFarFuture = { name: 'dateIsFarFuture' };
export const dateIsInvalid = { name: 'dateIsInvalid' };
export const numberIsInfinite = { name: 'numberIsInfinite' };
export const numberIsNaN = { name: 'numberIsNaN' };
export const numberIsTooLarge = { name: 'numberIsTooLarge' };
export const numberIsUnsafeInteger = { name: 'numberIsUnsafeInteger' };
export const objectHasCircularReferences = { name: 'objectHasCircularReferences' };
export const objectHasManyKeys = { name: 'objectHasManyKeys' };
export const objectIsDeep = { name: 'objectIsDeep' };
export const scanForSentinels = { name: 'scanForSentinels' };
export const stringHasUnsafeUnicode = { name: 'stringHasUnsafeUnicode', tags: ['test'] };
export const stringHasWhitespaceEdges = { name: 'stringHasWhitespaceEdges' };
export const stringIsLong = { name: 'stringIsLong' };
export const unknownNotScannable = { name: 'unknownNotScannable' };
