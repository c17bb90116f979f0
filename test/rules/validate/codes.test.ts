import * as rules from '../../../src/rules/validate/index.js';
import { textRule } from './verdicts.js';

const UUID = '3f2b8c1e-7a4d-4e9b-8c55-0d6f1a2b3c4d';

textRule(
  'isCountryCode takes real countries',
  rules.isCountryCode,
  ['US', 'GB', 'AX', 'SS', 'XK'],
  'string.not.country-code',
  ['', 'us', 'USA', 'ZZ', 'EU', 'UK', 'XX', 'UN', 'SU', 'YU', 'AN', 'IC'],
);
textRule(
  'isCurrencyCode takes real currencies',
  rules.isCurrencyCode,
  ['USD', 'EUR', 'XOF'],
  'string.not.currency-code',
  ['', 'usd', 'US', 'ABC', 'XXX', 'XTS', 'TRL'],
);
textRule(
  'isUuid takes the versions and the variant that RFC 9562 defines',
  rules.isUuid,
  [UUID, UUID.toUpperCase(), UUID.replace('-4e', '-8e'), UUID.replace(/\w/g, '0'), UUID.replace(/\w/g, 'F')],
  'string.not.uuid',
  ['', UUID.replace('-4e', '-9e'), UUID.replace('-8c', '-fc'), UUID.replaceAll('-', ''), `${UUID}\n`],
);
textRule(
  'isPostalCode takes 3 to 12 characters',
  rules.isPostalCode,
  ['101', 'sw1a 1aa', '12345-678901'],
  'string.not.postal-code',
  ['12', '1234567890123', '---', '123_4'],
);
