import { perLocale, wordsLocale } from '../../core/messages/locale.js';
import { anyOf, fold } from './fold.js';

/** Each unit with its seconds and its English spellings, from the smallest. */
const UNITS = [
  ['second', 1, 's sec secs'],
  ['minute', 60, 'm mn min mins'],
  ['hour', 3600, 'h hr hrs'],
  ['day', 86_400, 'd'],
  ['week', 604_800, 'w wk wks'],
] as const;

/** The place in `UNITS` of each folded word. One that fits two units, as `hr` does in Indonesian, is past the end. */
const unitWords = perLocale((locale) => {
  const words = new Map<string, number>();
  for (const tag of [wordsLocale(locale), 'en']) {
    UNITS.forEach(([unit, , english], place) => {
      const written = (['short', 'long'] as const).flatMap((unitDisplay) =>
        [1, 3, 5, 21, 1.5].map((count) => count.toLocaleString(tag, { style: 'unit', unit, unitDisplay })),
      );
      for (const word of [...written, ...english.split(' ')]) {
        const bare = fold(word).replace(/[\d.,٫ ]/g, '');
        words.set(bare, (words.get(bare) ?? place) === place ? place : UNITS.length);
      }
    });
  }
  words.delete('');
  return words;
});

/** Finds the locale's "and" between a unit and the next amount. */
const andPattern = perLocale((locale) => {
  const and = fold(new Intl.ListFormat(wordsLocale(locale)).format(['1', '2'])).slice(1, -1);
  return new RegExp(String.raw`(?<=[\p{L}\p{M}][.,]?)${anyOf([and])} ?(?=\d)`, 'gu');
});

/**
 * Reads amounts with units that get smaller, such as `1h30m` or `1.5 hours`. It gives a whole number
 * of the last unit, or of the next smaller one that makes it whole.
 */
export function readTypedDuration(typed: string, locale: string): [unit: string, amount: number] | undefined {
  const text = fold(typed)
    .replace(andPattern(locale), ' ')
    // 1時間半 is an hour and a half.
    .replace(/(\d)( ?\p{L}+) ?[半반]$/u, '$1.5$2')
    // 3日間 is "for 3 days". The word for hours always ends so.
    .replace(/(?<=[日分秒])間/g, '');
  const unsigned = text.replace(/^-/, '');
  // Three digits after a mark could be thousands, so a fraction has two at most.
  const terms = [...unsigned.matchAll(/(\d+(?:[.,]\d\d?)?|\.\d\d?) ?([\p{L}\p{M}]*)\.?,? ?(?:and )?/guy)];
  if (!terms.length || terms.map(([term]) => term).join('') !== unsigned) return undefined;

  let hundredths = 0;
  let last: number = UNITS.length;
  for (const [term, amount, word] of terms) {
    // The 30 of 1h30 is minutes.
    const isImplied =
      !word && (last === 1 || last === 2) && /^[0-5]\d$/.test(term) && unsigned.endsWith(term);
    const place = isImplied ? last - 1 : unitWords(locale).get(word!);
    if (place === undefined || place >= last) return undefined;
    hundredths += Math.round(+amount!.replace(',', '.') * 100) * UNITS[place]![1];
    last = place;
  }
  // A `Duration` has no weeks.
  const fit = UNITS.slice(0, Math.min(last, 3) + 1).findLast(
    ([, seconds]) => hundredths % (seconds * 100) === 0,
  );
  if (!fit || !Number.isSafeInteger(hundredths)) return undefined;
  return [`${fit[0]}s`, (text === unsigned ? hundredths : -hundredths) / (fit[1] * 100)];
}
