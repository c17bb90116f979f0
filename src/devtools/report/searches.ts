import type { SecretFinder } from './secrets.js';

/** A finder that remembers what it was asked. */
export interface Searches extends SecretFinder {
  /** Whether `other` gives the same answers, so that a report made from them is still right. */
  agreeWith(other: SecretFinder): boolean;
}

/** A key in a secret field changes the finder, but hardly ever what it finds in the other fields. */
export function recordSearches(secrets: SecretFinder): Searches {
  const texts = new Map<string, boolean>();
  const values = new Map<unknown, boolean>();
  let agreed = secrets;

  return {
    isIn: (text) => texts.set(text, secrets.isIn(text)).get(text)!,
    isRepeatedBy: (value) => values.set(value, secrets.isRepeatedBy(value)).get(value)!,
    agreeWith(other) {
      if (other === agreed) return true;
      for (const [text, answer] of texts) if (other.isIn(text) !== answer) return false;
      for (const [value, answer] of values) if (other.isRepeatedBy(value) !== answer) return false;
      agreed = other;
      return true;
    },
  };
}
