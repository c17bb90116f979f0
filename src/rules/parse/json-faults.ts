import { isRefusal, Refusal } from '../../core/contracts/parser.js';
import { readExactly } from './decimal.js';

declare module '../../core/messages/messages.js' {
  interface ParseReasons {
    /** The text was read from a file in another encoding than its own. No example. */
    encoding: true;
  }
}

const WRONG_ENCODING = new Refusal(
  'encoding',
  'Some characters could not be read. Save the file as UTF-8 and try again.',
);

const SLIPS: readonly (readonly [RegExp, advice: string])[] = [
  [/^```/, 'Remove the lines of backticks around it.'],
  [/(?:^|\s|,)\/[/*]/, 'Remove the comments.'],
  [/,\s*[\]}]/, 'Remove the comma after the last item.'],
  [/[{[,:]\s*['‘“„]|[{,]\s*[a-z_]\w*\s*:/i, 'Put straight double quotes around names and text.'],
  [/\b(?:NaN|Infinity|undefined)\b/, 'Write null for a value that is missing or not a finite number.'],
];

const withoutStrings = (json: string): string => json.replace(/\\./g, '').replace(/"[^"]*"/g, '""');

/** A decoder leaves U+FFFD for a byte that it cannot read, and UTF-16 read as UTF-8 is full of NULs. */
export const encodingFault = (text: string): Refusal | undefined =>
  text.includes('\ufffd') || text.includes('\0') ? WRONG_ENCODING : undefined;

/** What to do about text that `JSON.parse` refuses, if it has one of the usual slips. */
export function adviceFor(json: string): string | undefined {
  const syntax = withoutStrings(json);
  return SLIPS.find(([pattern]) => pattern.test(syntax))?.[1];
}

/** Whether `JSON.parse` would change a whole number, such as a long ID, or give an infinity. */
export function losesNumber(json: string): boolean {
  if (!/\d{16}|\de\+?\d{3}/i.test(json)) return false;
  const numbers = withoutStrings(json).match(/\d[\d.e+-]*/gi) ?? [];
  return numbers.some((number) =>
    /\D/.test(number) ? !Number.isFinite(+number) : number.length > 15 && isRefusal(readExactly(number)),
  );
}
