/** Any value as text. `null` and `undefined` are empty, and `-0` keeps its sign. */
export function toText(value: unknown): string {
  try {
    return Object.is(value, -0) ? '-0' : String(value ?? '');
  } catch {
    // An object without a prototype has no `toString`.
    return '[object Object]';
  }
}
