export { parseBooleanString } from './boolean.js';
export { parseDate, parseIsoDateString, type DateOptions } from './date.js';
export { parseDurationString, type Duration } from './duration.js';
export { parseEmail } from './email.js';
export { parseArrayString, parseJsonString, parseObjectString } from './json.js';
export { parseMonth } from './month.js';
export {
  parseBigIntString,
  parseBinaryString,
  parseHexString,
  parseOctalString,
  parseScientificNotationString,
} from './notation.js';
export { parseIntegerString, parseNumeric, parseNumericString, type NumericOptions } from './number.js';
export { parseCard, parseIban } from './payment.js';
export { parseTime } from './time.js';
export { parseUrlString, type UrlParseOptions } from './url.js';
