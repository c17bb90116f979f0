import { controlName } from '../results/path.js';
import type { Plan } from '../definitions/plan.js';
import { setOwn, tagOf, type PlainObject } from '../values/values.js';
import { isChosen } from './members.js';

type Entries = Iterable<readonly [name: string, value: unknown]>;

/** No control has a longer name, and looking for rows in one would cost more than linear time. */
const LONGEST_NAME = 1000;

/** The page posts under this name the names of the custom fields whose entry is JSON. */
export const JSON_NAMES = '$JSON';

export function isFormData(input: unknown): input is Entries {
  const tag = tagOf(input);
  return tag === 'FormData' || tag === 'URLSearchParams';
}

/** What counts of the entries that share a field's name. So many of them may belong to `earlier` fields. */
export function pickEntries(kind: Plan['kind'], values: readonly unknown[], earlier = 0): unknown {
  if (kind === 'list' || kind === 'choices' || kind === 'files') return values;
  // A hidden input before a checkbox is a common way to post "unticked".
  return values.at(kind === 'checkbox' || earlier >= values.length ? -1 : earlier);
}

/** The rows that a control's name leads through, each with the name of its list. */
export const rowsIn = (name: string): [list: string, row: number][] =>
  Array.from(name.slice(0, LONGEST_NAME).matchAll(/\[(0|[1-9]\d*)]/g), ({ 1: row, index }) => [
    name.slice(0, index),
    +row!,
  ]);

/** Nests the entries of `FormData` or `URLSearchParams` as the definition says. */
export function readFormData(root: Plan, entries: Entries): unknown {
  const unread = new Map<string, unknown[]>();
  const rowCounts = new Map<string, number>();
  const groups = new Map<string, PlainObject>();
  const skipped = new Map<string, number>();
  let rowsSeen = 0;

  for (const [name, value] of entries) {
    if (!unread.get(name)?.push(value)) unread.set(name, [value]);
    for (const [list, row] of rowsIn(name)) rowCounts.set(list, Math.max(rowCounts.get(list) ?? 0, row + 1));
  }

  const jsonNames = new Set(unread.get(JSON_NAMES));
  unread.delete(JSON_NAMES);

  /** With JavaScript off a page shows every branch of a variant, and each posts its own box for a key that they share. */
  function skip({ kind, children }: Plan, name: string): void {
    if (kind !== 'group') skipped.set(name, (skipped.get(name) ?? 0) + 1);
    else
      for (const field of children)
        skip(field, field.tag === undefined ? controlName(name, field.key) : name);
  }

  function read({ kind, children, settings: { limits } }: Plan, name: string): unknown {
    if (kind === 'group') {
      const group: PlainObject = {};
      const readField = (field: Plan): void => {
        if (field.tag === undefined) setOwn(group, field.key, read(field, controlName(name, field.key)));
        else if (isChosen(field, group)) field.children.forEach(readField);
        else skip(field, name);
      };
      groups.set(name, group);
      children.forEach(readField);
      return group;
    }
    const length = kind === 'list' && rowCounts.get(name);
    if (length) {
      // Past a limit only the length matters, and an array with one late item takes no room.
      if (length > limits.rows || (rowsSeen += length) > limits.items) {
        return Object.assign([], { [Math.min(length - 1, limits.rows)]: undefined });
      }
      return Array.from({ length }, (_, row) => read(children[0]!, controlName(name, row)));
    }
    const values = unread.get(name);
    unread.delete(name);
    if (kind === 'custom' && jsonNames.has(name)) return fromJson(values?.[0], limits.characters);
    // One blank is how a list with no rows keeps the row that it stands in.
    if (kind === 'list' && values?.length === 1 && values[0] === '') return undefined;
    return values && pickEntries(kind, values, skipped.get(name));
  }

  const input = read(root, '');

  // What is left goes to the nearest group, for `noUnknownFields`. React posts `$ACTION` keys of its own.
  for (const [name, values] of unread) {
    let start = 0;
    for (let dot; (dot = name.indexOf('.', start)) > 0 && groups.has(name.slice(0, dot));) start = dot + 1;
    const group = groups.get(name.slice(0, Math.max(start - 1, 0)));
    const key = name.slice(start);
    if (group && !Object.hasOwn(group, key) && !name.startsWith('$ACTION')) setOwn(group, key, values[0]);
  }
  return input;
}

/** Text past the limit is left as it is, for the pipeline to refuse. What is no JSON counts as blank. */
function fromJson(text: unknown, longest: number): unknown {
  try {
    return `${text}`.length > longest ? text : JSON.parse(text as string);
  } catch {
    return undefined;
  }
}
