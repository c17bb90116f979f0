import type { Plan } from '../../core/definitions/plan.js';
import { toText } from './print.js';

/** Anything shorter turns up by chance inside other words. */
const DISTINCTIVE = 4;

export const hasSecret = (plan: Plan): boolean => plan.secret || plan.children.some(hasSecret);

/** Every text that these inputs and values could be repeated as. */
export function spellingsOf(secrets: readonly unknown[]): string[] {
  const spellings = new Set<string>();
  const values = new Set(secrets);
  for (const value of values) {
    if (value === undefined || value === null || typeof value === 'boolean') continue;
    const inner = typeof value === 'object' ? Object.values(value) : [];
    for (const part of inner) values.add(part);
    if (inner.length || Array.isArray(value)) continue;
    const text = toText(value);
    spellings.add(text).add(JSON.stringify(text).slice(1, -1));
  }
  spellings.delete('');
  return [...spellings];
}

const lower = (text: string): string => text.normalize('NFKC').toLowerCase();

/** Without what a normalizer or a mask would change: case, width, spaces, hyphens and hidden marks. */
const fold = (text: string): string => lower(text).replace(/[\s\p{Cf}-]/gu, '');

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

export interface SecretFinder {
  /** Whether a secret stands in this text. */
  isIn(text: string): boolean;
  /** Whether a value holds a secret or is a piece of one, as a half-typed confirmation is. */
  isRepeatedBy(value: unknown): boolean;
}

export function createSecretFinder(spellings: readonly string[]): SecretFinder {
  const long = spellings.map(fold).filter(({ length }) => length >= DISTINCTIVE);
  // A short secret, such as a card's code, counts where it is not part of a longer word or number.
  const short = spellings
    .filter((secret) => fold(secret).length < DISTINCTIVE)
    .map((secret) => escape(lower(secret.trim() || JSON.stringify(secret))));
  const shortWord = new RegExp(`(?<![\\p{L}\\p{N}])(?:${short.join('|')})(?![\\p{L}\\p{N}])`, 'u');

  function isIn(text: string): boolean {
    const folded = long.length ? fold(text) : '';
    return long.some((secret) => folded.includes(secret)) || (!!short.length && shortWord.test(lower(text)));
  }

  function isRepeatedBy(value: unknown): boolean {
    if (!spellings.length || value === undefined) return false;
    const text = toText(value);
    const piece = fold(text);
    return (
      isIn(text) ||
      spellings.includes(text) ||
      (piece.length >= DISTINCTIVE && long.some((secret) => secret.includes(piece)))
    );
  }

  return { isIn, isRepeatedBy };
}
