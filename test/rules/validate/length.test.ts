import { expect, it } from 'vitest';
import * as rules from '../../../src/rules/validate/index.js';
import { messageOf, ownCodeTextRule, textRule } from './verdicts.js';

const FAMILY = '👨‍👩‍👧‍👦';

ownCodeTextRule('nonEmpty counts whitespace', rules.nonEmpty, ['a', ' '], 'string.is.empty', ['']);
textRule(
  'minLength counts what a person sees',
  rules.minLength(2),
  ['ab', 'abc', '🇩🇪🇫🇷'],
  'string.too.short',
  ['', 'a', 'e\u0301', FAMILY, '\r\n'],
);
textRule(
  'maxLength counts what a person sees',
  rules.maxLength(2),
  ['', 'ab', 'ae\u0301', FAMILY + FAMILY, 'a\r\n'],
  'string.too.long',
  ['abc', 'abe\u0301', 'a\r\nb'],
);
textRule(
  'charsEqual wants the exact length',
  rules.charsEqual(5),
  ['hello', 'hell\u00f6', 'hello\u0308'],
  'string.has.invalid-length',
  ['hi', 'hell', 'hello!', ''],
);
textRule('a length of zero allows only empty text', rules.charsEqual(0), [''], 'string.has.invalid-length', [
  'a',
  FAMILY,
]);

it('puts the limit in the message', () => {
  expect(messageOf(rules.minLength(8), 'a')).toBe('Use at least 8 characters.');
  expect(messageOf(rules.maxLength(1), 'ab')).toBe('Use at most 1 character.');
});
