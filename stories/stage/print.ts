/** A value as source code, so that `42` and `"42"`, or a date and its text, look different. */
export function print(value: unknown, indent = ''): string {
  if (value instanceof Date) return `Date(${value.toISOString().replace('T00:00:00.000Z', '')})`;
  if (value instanceof File) return `File(${JSON.stringify(value.name)})`;
  if (Array.isArray(value)) return `[${value.map((item) => print(item, indent)).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(([key, item]) => `${inner}${key}: ${print(item, inner)},\n`);
  return `{\n${lines.join('')}${indent}}`;
}
