import type { Entry, Stage, ValueType } from './entry.js';
import { catalog } from './index.js';

export interface Filter {
  readonly query: string;
  readonly stage?: Stage | undefined;
  readonly type?: ValueType | undefined;
}

/** How well one word fits an entry, from 0 for not at all. */
function fit(entry: Entry, word: string): number {
  const names = [entry.name, ...entry.aliases].map((name) => name.toLowerCase());
  if (names.includes(word)) return 8;
  if (entry.codes[0] === word || entry.parserName?.toLowerCase() === word) return 6;
  if (names.some((name) => name.includes(word))) return 4;
  // Nearly every rule has a wrong-type code, so those count only for a word that is written as a code.
  const codes = word.includes('.') ? entry.codes : entry.codes.slice(0, 1);
  if (codes.some((code) => code.includes(word))) return 2;
  return entry.about.toLowerCase().includes(word) ? 1 : 0;
}

/** The entries that have every word of the query in a name, alias, code or description; best first. */
export function search({ query, stage, type }: Filter): Entry[] {
  // What is pasted from code or a log comes with quotes, brackets and a leading dot.
  const words = query.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}.-]*/gu) ?? [];
  return catalog
    .filter((entry) => (!stage || entry.stage === stage) && (!type || entry.types.includes(type)))
    .map((entry) => ({ entry, fits: words.map((word) => fit(entry, word)) }))
    .filter(({ fits }) => !fits.includes(0))
    .map(({ entry, fits }) => ({ entry, score: fits.reduce((sum, one) => sum + one, 0) }))
    .sort((a, b) => b.score - a.score)
    .map(({ entry }) => entry);
}
