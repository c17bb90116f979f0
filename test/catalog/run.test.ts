import de from 'jane-forms/locales/de';
import { expect, test } from 'vitest';
import { entryOf } from '../../catalog/index.js';
import { messagesOf, runRule } from '../../catalog/run.js';

const german = { locale: 'de', messages: de };

test.for(['numberIsNaN', 'trim', 'parseDate', 'minLength', 'requireOne'])(
  '%s answers in the language asked for',
  (name) => {
    const [english] = messagesOf(entryOf(name));
    const [translated] = messagesOf(entryOf(name), german);
    expect(translated.messages).not.toEqual([]);
    expect(translated.messages).not.toContain(english.messages[0]);
  },
);

test('a parser reads in the locale, unless its options name another', () => {
  expect(runRule(entryOf('parseNumeric'), '1,5', '', german).step.nextValue).toBe(1.5);
  expect(runRule(entryOf('parseNumeric'), '1.5', "{ locale: 'en' }", german).step.nextValue).toBe(1.5);
});

test('a mistaken argument throws what the rule says about it', () => {
  expect(() => runRule(entryOf('minLength'), 'abc', "'8'")).toThrow('minLength() needs a whole number');
  expect(() => runRule(entryOf('requireOne'), {}, "'fax'")).toThrow('Unknown field "fax"');
});
