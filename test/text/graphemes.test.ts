import fc from 'fast-check';
import { expect, it } from 'vitest';
import { countGraphemes, graphemes } from '../../src/text/graphemes.js';

const PIECES = [
  'a',
  'я',
  '字',
  '\r',
  '\n',
  '\u0301',
  '\u0483',
  '\u200d',
  '🇩',
  '👩',
  '🏽',
  '©',
  'क',
  '्',
  '\u0600',
  'ᄀ',
  'ᅡ',
  '\ud83d',
];

it('agrees with the segmenter on whole texts, wherever a window ends', () => {
  const run = fc.tuple(fc.constantFrom(...PIECES), fc.constantFrom(1, 1, 1, 2, 3, 31, 63, 127, 300));
  const segmenter = new Intl.Segmenter('en');
  fc.assert(
    fc.property(fc.array(run, { maxLength: 12 }), fc.nat(400), (runs, limit) => {
      const text = runs.map(([piece, times]) => piece.repeat(times)).join('');
      const parts = Array.from(segmenter.segment(text), (part) => part.segment);
      const count = parts.length;
      expect(graphemes(text)).toEqual(parts.flatMap((part) => (part === '\r\n' ? ['\r', '\n'] : part)));
      expect(countGraphemes(text, Infinity)).toBe(count);
      expect(countGraphemes(text, limit)).toBe(Math.min(count, limit));
    }),
    { seed: 1, numRuns: 400 },
  );
});

it('counts very long clusters and long runs of flags', () => {
  expect(countGraphemes('a' + '\u0301'.repeat(1_000_000) + 'bc', Infinity)).toBe(3);
  expect(countGraphemes('🇩🇪'.repeat(50_000), Infinity)).toBe(50_000);
});
