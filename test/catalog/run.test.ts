import de from 'jane-forms/locales/de';
import { expect, test } from 'vitest';
import { catalog, entryOf } from '../../catalog/index.js';
import { printValue } from '../../catalog/notation/print.js';
import { readValue } from '../../catalog/notation/read.js';
import { messagesOf, runInMode, runRule } from '../../catalog/run.js';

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

test('any argument is either refused at once, or gives results that can be shown', async () => {
  const odd = ['null', 'NaN', "''", '[null]', '{ toString: 1 }', 'circular', 'Symbol()', '5n', '1, {}'];
  let shown = 0;
  for (const entry of catalog.filter(({ parameters }) => parameters.length)) {
    const value = readValue(entry.examples[0].value);
    for (const args of odd) {
      let events;
      try {
        ({ events } = runRule(entry, value, args));
      } catch (cause) {
        expect(cause).toBeInstanceOf(Error);
        continue;
      }
      const result = await runInMode(entry, value, args, 'lax');
      expect(printValue([result.value, events])).toMatch(/^\[/);
      shown++;
    }
  }
  expect(shown).toBeGreaterThan(0);
});
