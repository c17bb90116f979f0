import { jane } from 'jane-forms';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';

beforeAll(() => void vi.stubGlobal('Intl', Object.create(Intl, { Segmenter: { value: undefined } })));
afterAll(() => void vi.unstubAllGlobals());

it.each([
  ['O’Neil', 6],
  ['さくら', 3],
  ['Zoe\u0308', 3],
  ['🇩🇪🇫🇷', 2],
  ['👨\u200d👩\u200d👧👍🏽', 2],
  ['\u1112\u1161\u11ab글', 2],
  ['श्री', 1],
  ['\ud83d’', 2],
])('counts %s as %d without Intl.Segmenter', (text, length) => {
  expect(jane.field().charsEqual(length).minLength(length).maxLength(length).check(text).ok).toBe(true);
});
