/** Turns the full-width letters, digits and signs of East Asian keyboards, and half-width kana, into the usual ones. */
export const foldWidth = (text: string): string =>
  // Full NFKC would go too far: it turns 2² into 22.
  text.replace(/[\uff01-\uff9f\uffe0-\uffe2\uffe4-\uffe6]{1,99}/g, (run) => run.normalize('NFKC'));
