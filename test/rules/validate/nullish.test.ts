import * as rules from '../../../src/rules/validate/index.js';
import { verdictsFor } from './verdicts.js';

const anyRule = verdictsFor('type.not.valid', []);

anyRule('isNull takes only null', rules.isNull, [null], 'value.not.null', [undefined, 0, '']);
anyRule('isUndefined takes only undefined', rules.isUndefined, [undefined], 'value.not.undefined', [
  null,
  0,
  '',
]);
anyRule(
  'isNullOrUndefined takes either',
  rules.isNullOrUndefined,
  [null, undefined],
  'value.not.null-or-undefined',
  [0, '', false],
);
