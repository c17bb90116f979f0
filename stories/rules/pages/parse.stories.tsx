// Made from catalog/ by `npm run docs:rules`. Do not edit.
import { rulePage } from '../story-setup.js';

// One page of each stage is a test of its own; checks.stories.tsx opens all of them in a single test.
export default { title: 'Rules/Parsers', tags: ['!test'], ...rulePage };

export const parseArrayString = { name: 'parseArrayString' };
export const parseBigIntString = { name: 'parseBigIntString' };
export const parseBinaryString = { name: 'parseBinaryString' };
export const parseBooleanString = { name: 'parseBooleanString' };
export const parseCard = { name: 'parseCard' };
export const parseDate = { name: 'parseDate' };
export const parseDurationString = { name: 'parseDurationString' };
export const parseEmail = { name: 'parseEmail' };
export const parseHexString = { name: 'parseHexString' };
export const parseIban = { name: 'parseIban' };
export const parseIntegerString = { name: 'parseIntegerString' };
export const parseIsoDateString = { name: 'parseIsoDateString' };
export const parseJsonString = { name: 'parseJsonString' };
export const parseMonth = { name: 'parseMonth' };
export const parseNumeric = { name: 'parseNumeric', tags: ['test'] };
export const parseNumericString = { name: 'parseNumericString' };
export const parseObjectString = { name: 'parseObjectString' };
export const parseOctalString = { name: 'parseOctalString' };
export const parseScientificNotationString = { name: 'parseScientificNotationString' };
export const parseTime = { name: 'parseTime' };
export const parseUrlString = { name: 'parseUrlString' };
export const phone = { name: 'phone' };
