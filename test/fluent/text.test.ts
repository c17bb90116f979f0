import { jane } from 'jane-forms';
import { expect, test } from 'vitest';

test('normalizers that are asked for run in moderate and lax, and not in strict', () => {
  const slug = jane(' /- Two   Words -/ ').trimChars('/-').collapseSpaces().lowerCase();
  expect([slug, slug.lax(), slug.strict()].map((one) => one.check().value)).toEqual([
    'two words',
    'two words',
    ' /- Two   Words -/ ',
  ]);
  expect(jane('ab').upperCase().check().value).toBe('AB');
});

test('rules see only the root, until deep', async () => {
  const input = { ' a ': [' x '] };
  expect(jane(input).check().value).toBe(input);
  expect(jane(input).deep().upperCase().check().value).toEqual({ ' a ': ['X'] });
  expect(jane(input).deep({ keys: true }).check().value).toEqual({ a: ['x'] });
  const { events } = await jane({ a: [NaN] })
    .deep()
    .scan()
    .run();
  expect(events.map(({ path }) => `${path}`)).toContain('$.a[0]');
});

test('deep reaches what was parsed, and its events stay in stage order', async () => {
  const { value, events } = await jane('{" a ": " x "}').parse('json').deep({ keys: true }).run();
  expect(value).toEqual({ a: 'x' });
  expect(events.map(({ phase }) => phase)).toEqual(['scan', 'normalize', 'normalize', 'parse']);
});
