import type { Source } from '../../../catalog/entry.js';
import { printFile, quote } from '../../../catalog/notation/print.js';
import { readValue } from '../../../catalog/notation/read.js';
import { attempt } from './attempt.js';

/** What stands in the value box. */
export interface Draft {
  readonly kind: 'Text' | 'Any value';
  readonly text: string;
  /** What was picked from disk, which `text` only describes. */
  readonly picked?: File | readonly File[];
}

export const sourceOf = ({ kind, text }: Draft): Source => (kind === 'Text' ? quote(text) : text);

export const valueOf = ({ kind, text, picked }: Draft): unknown =>
  picked ?? (kind === 'Text' ? text : readValue(text));

/** Plain text goes in the box as it would be typed; anything else, or with an escape, as code. */
export const draftOf = (source: Source): Draft =>
  /^'[^'\\]*'$/.test(source)
    ? { kind: 'Text', text: source.slice(1, -1) }
    : { kind: 'Any value', text: source };

export const draftOfFiles = (files: readonly File[]): Draft =>
  files.length === 1
    ? { kind: 'Any value', text: printFile(files[0]!), picked: files[0] }
    : { kind: 'Any value', text: `[${files.map(printFile).join(', ')}]`, picked: files };

/** The same value in the other kind of box, where there is one. */
export function convert(draft: Draft, kind: Draft['kind']): Draft {
  if (kind === 'Any value') return { kind, text: sourceOf(draft) };
  const { value } = attempt(() => valueOf(draft));
  return { kind, text: typeof value === 'string' ? value : draft.text };
}
