import type { MessageCode } from 'jane-forms';
import { MODES, type Entry, type Example, type Parameter, type Source, type ValueType } from '../entry.js';

export const parameter = (name: string, type: string, sample: Source, about: string): Parameter => ({
  name,
  type,
  sample,
  about,
});

type Facts = Pick<Entry, 'name' | 'stage' | 'types' | 'about'> & Partial<Omit<Entry, 'examples'>>;

/** An entry, with defaults for what most rules share. */
export function entry(facts: Facts & Pick<Entry, 'codes'>, examples: readonly Example[]): Entry {
  return { aliases: [], parameters: [], modes: MODES, ...facts, examples: examples as Entry['examples'] };
}

/** A rule that either passes a value or reports it. */
export interface Check extends Partial<Pick<Entry, 'aliases' | 'parameters' | 'types' | 'fields'>> {
  readonly about: string;
  readonly code: MessageCode;
  /** Values that get `code`. The first is what the rule's page opens with. */
  readonly fails: readonly Source[];
  readonly passes: readonly Source[];
  /** The rule's other codes. */
  readonly otherCodes?: readonly MessageCode[];
  /** Examples with other arguments or codes. */
  readonly more?: readonly Example[];
}

/** Entries for checks of one kind. `wrongType` is how they all answer a value of another type. */
export function checks(
  shared: Pick<Facts, 'stage' | 'types' | 'modes'>,
  byName: Readonly<Record<string, Check>>,
  wrongType?: { readonly value: Source; readonly code: MessageCode },
): Entry[] {
  return Object.entries(byName).map(
    ([name, { code, fails, passes, otherCodes = [], more = [], ...facts }]) => {
      const codes = [...new Set([code, ...otherCodes, ...(wrongType ? [wrongType.code] : [])])];
      return entry({ name, ...shared, ...facts, codes }, [
        ...fails.map((value) => ({ value, code })),
        ...passes.map((value) => ({ value })),
        ...more,
        ...(wrongType && wrongType.code !== code ? [wrongType] : []),
      ]);
    },
  );
}

/** Entries for validators of one type, which answer `wrongValue` with `wrongCode`. */
export const validators = (
  type: ValueType,
  [wrongValue, wrongCode]: readonly [Source, MessageCode],
  byName: Readonly<Record<string, Check>>,
): Entry[] => checks({ stage: 'validate', types: [type] }, byName, { value: wrongValue, code: wrongCode });
