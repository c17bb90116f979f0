/** Rows of a fact and the packed names that have it. */
export type Table = readonly (readonly [fact: string, names: string])[];

/**
 * The names in a packed list. Each run is a shared start, a width, and endings of that width:
 * `2defr en-2AUGB` holds de, fr, en-AU and en-GB.
 */
export const unpack = (packed: string): string[] =>
  [...packed.matchAll(/([^ \d]*)(\d)(\S+)/g)].flatMap(([, start, width, endings]) =>
    endings!.match(new RegExp(`.{${width}}`, 'g'))!.map((ending) => start + ending),
  );

export const factOf = (table: Table, name: string): string | undefined =>
  table.find(([, names]) => unpack(names).includes(name))?.[0];
