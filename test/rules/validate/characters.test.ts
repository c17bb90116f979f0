import * as rules from '../../../src/rules/validate/index.js';
import { ownCodeTextRule, textRule } from './verdicts.js';

textRule('alpha takes A to Z only', rules.alpha, ['azAZ'], 'string.not.alpha', [
  '',
  'Zoë',
  'a b',
  'a1',
  '\u212a',
]);
textRule(
  'letters takes any script with marks and joiners',
  rules.letters,
  ['Zoë', 'Zoe\u0308', 'हिन्दी', 'می\u200cخواهم', '𠮷田'],
  'string.not.letters',
  ['', 'a b', 'a1', '\u0301', '😀'],
);
textRule('alphanumeric takes A to Z and digits', rules.alphanumeric, ['aZ09'], 'string.not.alphanumeric', [
  '',
  'a_b',
  'é',
]);
textRule('numString takes ASCII digits', rules.numString, ['007'], 'string.not.numeric', [
  '',
  '-1',
  '1.5',
  '４',
  '1\n',
]);
ownCodeTextRule('isAscii stops at U+007F', rules.isAscii, ['', '\0\x7f'], 'string.not.ascii', ['\x80', '😀']);
ownCodeTextRule('isPrintable refuses controls', rules.isPrintable, ['', ' ~'], 'string.not.printable', [
  '\x1f',
  '\x7f',
  'é',
]);
