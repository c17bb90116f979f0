// Made from catalog/ by `npm run docs:rules`. Do not edit.
import { rulePage } from '../story-setup.js';

// One page of each stage is a test of its own; checks.stories.tsx opens all of them in a single test.
export default { title: 'Rules/Normalizers', tags: ['!test'], ...rulePage };

export const collapseSpaces = { name: 'collapseSpaces' };
export const collapseWhitespace = { name: 'collapseWhitespace' };
export const compactSparseArray = { name: 'compactSparseArray' };
export const emptyToUndefined = { name: 'emptyToUndefined' };
export const flattenOneLevel = { name: 'flattenOneLevel' };
export const infinityToUndefined = { name: 'infinityToUndefined' };
export const invalidDateToUndefined = { name: 'invalidDateToUndefined' };
export const lowerCase = { name: 'lowerCase' };
export const nanToUndefined = { name: 'nanToUndefined' };
export const normalizeLineBreaks = { name: 'normalizeLineBreaks' };
export const plainText = { name: 'plainText' };
export const removeEmptyArrayKeys = { name: 'removeEmptyArrayKeys' };
export const removeEmptyObjectKeys = { name: 'removeEmptyObjectKeys' };
export const removeEmptyStringItems = { name: 'removeEmptyStringItems' };
export const removeEmptyStringKeys = { name: 'removeEmptyStringKeys' };
export const removeNullItems = { name: 'removeNullItems' };
export const removeNullKeys = { name: 'removeNullKeys' };
export const removeUndefinedItems = { name: 'removeUndefinedItems' };
export const removeUndefinedKeys = { name: 'removeUndefinedKeys' };
export const trim = { name: 'trim', tags: ['test'] };
export const trimChars = { name: 'trimChars' };
export const upperCase = { name: 'upperCase' };
