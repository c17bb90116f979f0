// The invisible characters that writing needs, each with what must stand before it.
const NEEDED = [
  // Tabs and line breaks.
  /[\t\n\r]/u,
  // A joiner in Arabic, Indic and like scripts, and Mongolian's selectors.
  /(?!\p{DI})[\u0590-\u109f\u1700-\u1cff\ua800-\uabff\u{10a00}-\u{1e95f}][\p{Join_C}\u180b-\u180f]/u,
  // The choice of a shape for an emoji, an ideograph or a keycap.
  /[\p{ExtPict}\p{Ideo}]\p{VS}|\ufe0f(?=\u20e3)/u,
  // A joiner between two emoji.
  /[\p{ExtPict}\p{EMod}]\ufe0f?\u200d(?=\p{ExtPict})/u,
  // The tags that spell a flag such as Scotland's.
  /\u{1f3f4}[\u{e0020}-\u{e007f}]{1,8}/u,
];

const HIDDEN = new RegExp(
  '[\\p{Cc}\\p{DI}](?<!#)'.replace('#', NEEDED.map(({ source }) => source).join('|')),
  'gu',
);

/** Whether text has a control or invisible character that no script or emoji needs there. */
export const hasHidden = (text: string): boolean => text.search(HIDDEN) >= 0;

export const withoutHidden = (text: string): string => text.split(HIDDEN).join('');
