/** A character that has strayed into an address. */
export type Stray = 'space' | 'hidden';

export const STRAY_ADVICE: Record<Stray, string> = {
  space: 'Remove the space from the address.',
  hidden: 'The address has a hidden character. Type it again without pasting.',
};

/** What spoils a refused address, if it would pass without its spaces and hidden characters. */
export function strayIn(text: string, passes: (text: string) => boolean): Stray | undefined {
  const bare = text.length < 3000 ? text.replace(/[\s\p{Cc}\p{DI}]/gu, '') : text;
  if (bare === text || !passes(bare)) return undefined;
  return /\p{Zs}/u.test(text) ? 'space' : 'hidden';
}
