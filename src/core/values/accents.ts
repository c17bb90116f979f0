/** Gives the spelling in which a value is compared. */
export type Spelling = <T>(value: T) => T;

// Composing takes quadratic time on a pile of accents, which no real letter has. It would also turn
// three look-alikes, such as the kelvin sign, into ASCII.
const LEFT_ALONE = /\p{M}{31}|[\u037e\u1fef\u212a]/u;

/** Text with one spelling for each accent: `ü` may be one character, or `u` and a mark. */
export const composed: Spelling = (value) =>
  typeof value === 'string' && /[^ -~]/.test(value) && !LEFT_ALONE.test(value)
    ? (value.normalize() as typeof value)
    : value;

/** For a secret, which is compared exactly. */
export const asTyped: Spelling = (value) => value;
