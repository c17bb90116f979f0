import * as rules from '../../../src/rules/validate/index.js';
import { textRule } from './verdicts.js';

textRule(
  'isPhone takes 7 to 15 digits with phone punctuation',
  rules.isPhone,
  [
    '+44 (0)20 7946 0018',
    '(+44) 20 7946 0018',
    '030/1234567',
    '555.010.0199',
    '＋８１（３）１２３４ー５６７８',
    '٠١٢٣٤٥٦٧٨٩',
    '\u202a+1 555\u2011010\u20110199\u202c',
    '1234567',
    '1'.repeat(15),
  ],
  'string.not.phone',
  ['', 'call 5550100199', '123456', '1'.repeat(16), '555+0100199', '++15550100199', '-------', '555010²199'],
);
textRule(
  'isPhoneStrict takes E.164 only',
  rules.isPhoneStrict,
  ['+12345678', '+123456789012345'],
  'string.not.strict-phone',
  ['+1234567', '+1234567890123456', '+012345678', '12345678', '+44 2079460018'],
);
