import fc from 'fast-check';
import { expect, test } from 'vitest';
import { humanize } from '../../src/core/messages/messages.js';
import { FieldPath, parsePath } from '../../src/core/results/path.js';

test('a printed path reads back as its segments', () => {
  const segment = fc.oneof(
    fc.nat(),
    fc.string(),
    fc.constantFrom('a.b', '$', '0', '__proto__', 'a\nb', 'é\u0001 '),
  );
  fc.assert(
    fc.property(fc.array(segment), (segments) => {
      expect(parsePath(`${new FieldPath(segments)}`)).toEqual(segments);
    }),
    { seed: 1 },
  );
});

test("a control's name reads as a path", () => {
  expect(parsePath('guests[0].name')).toEqual(['guests', 0, 'name']);
});

test.each([
  ['firstName', 'First name'],
  ['first_name', 'First name'],
  ['companyVAT', 'Company VAT'],
  ['line1Text', 'Line1 text'],
])('the key %s is labelled %s', (key, label) => {
  expect(humanize(key)).toBe(label);
});
