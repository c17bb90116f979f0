import { conditionallyRequired, jane, sameAs, type Definition, type Field } from 'jane-forms';
import { describe, expect, it } from 'vitest';

const [ONE, TWO] = ['Z\u00fcrich', 'Zu\u0308rich'];

describe.each([
  [ONE, TWO],
  [TWO, ONE],
])('with %j in the rule and %j typed', (given, typed) => {
  /** A definition, its input, and whether that passes when the two spellings are one. */
  const CASES: Record<string, (text: Field) => [Definition, unknown, boolean]> = {
    oneOf: (text) => [text.oneOf([given]), typed, true],
    notOneOf: (text) => [text.notOneOf([given]), typed, false],
    startsWith: (text) => [text.startsWith(given), typed, true],
    endsWith: (text) => [text.endsWith(given), typed, true],
    matches: (text) => [text.matches(new RegExp(`^${given}$`)), typed, true],
    deepEquals: (text) => [text.deepEquals(given), typed, true],
    hasValue: (text) => [jane.list(text).hasValue(given), [typed], true],
    includes: (text) => [jane.list(text).includes(given), [typed], true],
    excludes: (text) => [jane.list(text).excludes(given), [typed], false],
    hasUniqueItems: (text) => [jane.list(text).hasUniqueItems(), [given, typed], false],
    uniqueBy: (text) => [
      jane.list(jane.group({ a: text })).uniqueBy('a'),
      [{ a: given }, { a: typed }],
      false,
    ],
    sameAs: (text) => [
      jane.form({ a: text, b: jane.field() }, { rules: [sameAs('b', 'a')] }),
      { a: given, b: typed },
      true,
    ],
    when: (text) => [jane.form({ a: text, b: text.when('a', given) }), { a: typed }, false],
    conditionallyRequired: (text) => [
      jane.form({ a: text, b: text.optional() }, { rules: [conditionallyRequired('a', given, 'b')] }),
      { a: typed },
      false,
    ],
  };

  it.each(Object.entries(CASES))('%s takes them as one, but not in a secret', async (_, make) => {
    for (const isSecret of [false, true]) {
      const [definition, input, passes] = make(isSecret ? jane.field().secret() : jane.field());
      expect(definition.check(input).ok).toBe(passes !== isSecret);
      expect(jane.form({ all: definition }).check({ all: input }).ok).toBe(passes !== isSecret);
      expect((await definition.run(input)).ok).toBe(passes !== isSecret);
    }
  });

  it('a choice gives its own option', () => {
    expect(jane.choice([given]).check(typed).value).toBe(given);
  });
});

it('does not take a look-alike for a plain letter', () => {
  expect(
    jane
      .field()
      .matches(/^[A-Z]$/)
      .check('\u212a').ok,
  ).toBe(false);
});
