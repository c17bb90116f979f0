import * as rules from '../../../src/rules/validate/index.js';
import { textRule } from './verdicts.js';

textRule('trimmed looks at both ends', rules.trimmed, ['', 'a b'], 'string.not.trimmed', [
  ' a',
  'a\u00a0',
  '\u200ba',
]);
textRule('noLeadSpace looks at the start', rules.noLeadSpace, ['', 'a '], 'string.has.leading-whitespace', [
  ' a',
  '\ufeffa',
]);
textRule('noTrailSpace looks at the end', rules.noTrailSpace, ['', ' a'], 'string.has.trailing-whitespace', [
  'a\n',
  'a\u3000',
]);
textRule(
  'noRepeatSpace takes CRLF as one break',
  rules.noRepeatSpace,
  ['', 'a b c', 'a\nb', 'a\r\nb'],
  'string.has.repeating-whitespace',
  ['a  b', 'a \u00a0b', 'a\n\nb', 'a\r\n\r\nb'],
);
textRule('noSpace allows joiners', rules.noSpace, ['', '👩\u200d💻'], 'string.has.whitespace', [
  'a b',
  'a\tb',
  'a\r\n',
  'a\u200bb',
]);
