import fc from 'fast-check';
import { expect, it } from 'vitest';
import { graphemes } from '../../src/text/graphemes.js';

it('splits text as Intl.Segmenter does, wherever a window ends', () => {
  const unit = fc.constantFrom(
    'a',
    '©',
    '\u0301',
    '\u0301'.repeat(70),
    '\u200d',
    '👨',
    '🏽',
    '🇩',
    '\ud83d',
    'ᄀ',
    'ᅡ',
    'क्',
    '\u0600',
    '\n',
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 200, size: 'max' }), (text) => {
      expect(graphemes(text)).toEqual(
        Array.from(new Intl.Segmenter('en').segment(text), (part) => part.segment),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});
