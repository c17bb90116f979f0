import { arrayRules } from './entries/arrays.js';
import { boundaryRules } from './entries/boundary.js';
import { dateRules } from './entries/dates.js';
import { formatRules } from './entries/formats.js';
import { normalizers } from './entries/normalizers.js';
import { numberRules } from './entries/numbers.js';
import { objectRules } from './entries/objects.js';
import { otherRules } from './entries/other-values.js';
import { parsers } from './entries/parsers.js';
import { scans } from './entries/scans.js';
import { textRules } from './entries/text.js';
import type { Entry } from './entry.js';

/** Every rule, in stage order. */
export const catalog: readonly Entry[] = [
  ...scans,
  ...normalizers,
  ...parsers,
  ...formatRules,
  ...textRules,
  ...numberRules,
  ...dateRules,
  ...arrayRules,
  ...objectRules,
  ...otherRules,
  ...boundaryRules,
];

/** The entry of a rule, by its name or an alias. */
export function entryOf(name: string): Entry {
  const found = catalog.find((entry) => entry.name === name || entry.aliases.includes(name));
  if (!found) throw new Error(`The catalog has no entry for "${name}". Add one under catalog/entries.`);
  return found;
}
