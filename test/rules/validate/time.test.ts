import * as rules from '../../../src/rules/validate/index.js';
import { textRule } from './verdicts.js';

textRule(
  'isTime takes the 24-hour clock',
  rules.isTime,
  ['00:00', '9:30', '23:59', '23:59:59', '12:00:00.123'],
  'string.not.time',
  ['', '24:00', '12:60', '12:5', '12:00:60', '9:30 pm'],
);
