// Made from catalog/ by `npm run docs:rules`. Do not edit.
import { rulePage } from '../story-setup.js';

// One page of each stage is a test of its own; checks.stories.tsx opens all of them in a single test.
export default { title: 'Rules/Boundary rules', tags: ['!test'], ...rulePage };

export const atMostOne = { name: 'atMostOne' };
export const boundaryRule = { name: 'boundaryRule' };
export const conditionallyRequired = { name: 'conditionallyRequired' };
export const dateRange = { name: 'dateRange' };
export const exactlyOne = { name: 'exactlyOne' };
export const mutuallyExclusive = { name: 'mutuallyExclusive' };
export const noUnknownFields = { name: 'noUnknownFields' };
export const requireAll = { name: 'requireAll' };
export const requireOne = { name: 'requireOne', tags: ['test'] };
export const sameAs = { name: 'sameAs' };
