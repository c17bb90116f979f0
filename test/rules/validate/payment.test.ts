import * as rules from '../../../src/rules/validate/index.js';
import { textRule } from './verdicts.js';

textRule(
  'isCreditCard checks the last digit, however the rest is grouped',
  rules.isCreditCard,
  [
    '4242424242424242',
    '4242 4242\u00a04242 4242',
    '5555-5555-5555-4444',
    '3782 822463 10005',
    '４２'.repeat(8),
  ],
  'string.not.credit-card',
  ['', '4242424242424241', '0'.repeat(16), '42'.repeat(5), '42'.repeat(10), '4242x424242424242'],
);
textRule(
  'isIban checks the check digits, in any case and grouping',
  rules.isIban,
  ['GB82WEST12345698765432', 'gb82 west 1234 5698 7654 32', 'DE89-3704-0044-0532-0130-00', 'NO9386011117947'],
  'string.not.iban',
  ['', 'GB82WEST12345698765423', 'GB82WEST1234569876543', '82WEST12345698765432'],
);
