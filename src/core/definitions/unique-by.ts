import { finding, threw, withUserMessage } from '../messages/finding.js';
import { meaningOf } from '../runner/members.js';
import type { Outcome } from '../runner/outcome.js';
import { asTyped, composed, type Spelling } from '../values/accents.js';
import { isFile, ownValue } from '../values/values.js';
import { isBlank } from '../values/whitespace.js';
import type { Builder } from './builder.js';
import { membersOf, unknownKey } from './plan.js';
import type { Answer, Spec } from './spec.js';

const REPEATED = finding({ code: 'array.item.repeated', text: 'This is already in the list.' });

const keysIn = ({ fields = [] }: Spec): string[] =>
  fields.flatMap(([key, field]) => (field.tag === undefined ? key : keysIn(field)));

/** Text that is the same for equal values, or `undefined` for one that is blank, or has a blank part. */
function fingerprintOf(value: unknown, spell: Spelling): string | undefined {
  const parts = [value].flat();
  if (!parts.length || parts.some((part) => isBlank(part))) return undefined;
  return JSON.stringify(value, (_, part: unknown) => {
    if (isFile(part)) return [part.name, part.size, part.lastModified];
    return typeof part === 'bigint' ? `${part}n` : spell(part);
  });
}

/** Nothing was entered, and no default stands in for it: the output would repeat that. */
const isLeftBlank = ({ absent, children, plan }: Outcome): boolean =>
  absent && isBlank(plan.fallback?.value) && children.every(isLeftBlank);

/** A list's method. Each row that repeats an earlier one gets an issue, whatever else is wrong with the rows. */
export function uniqueBy(this: Builder, by: string | ((row: unknown) => unknown), message?: string): Builder {
  const { item, rowRules = [] } = this['~spec'];
  const isKey = typeof by !== 'function';
  if (isKey && !item!.fields) throw new TypeError('These rows have no keys. Use uniqueBy((row) => row).');
  if (isKey && !keysIn(item!).includes(by)) unknownKey(by, new Set(keysIn(item!)));

  // In a form, a row that has not changed has the same outcome as before.
  const known = new WeakMap<Outcome, string | undefined>();
  function fingerprintOfRow(row: Outcome): string | undefined {
    if (!known.has(row)) {
      const value = isLeftBlank(row) ? undefined : meaningOf(row);
      const compared = isKey ? membersOf(row.plan, by) : [row.plan];
      const spell = compared.some((plan) => plan.holdsPrivate) ? asTyped : composed;
      known.set(
        row,
        value === undefined ? value : fingerprintOf(isKey ? ownValue(value, by) : by(value), spell),
      );
    }
    return known.get(row);
  }

  function findRepeats(rows: readonly Outcome[]): Answer {
    const seen = new Set<string>();
    try {
      return rows.flatMap((row, index) => {
        const fingerprint = fingerprintOfRow(row);
        if (fingerprint === undefined || seen.size < seen.add(fingerprint).size) return [];
        return withUserMessage({ ...REPEATED, at: isKey ? [index, by] : [index] }, message);
      });
    } catch (cause) {
      return [threw(cause)];
    }
  }
  return this.with({ rowRules: [...rowRules, findRepeats] });
}
