import type { Finding } from '../core/messages/finding.js';
import type { Format } from '../core/messages/format.js';

/** Has the message of a limit or a step print its number with `print`. Other numbers, such as counts, stay. */
export function printingLimit(found: Finding, print: (limit: number, format: Format) => string): Finding {
  if (!/^number\.(?:too\.(?:low|high)|not\.multiple)/.test(found.code)) return found;
  return { ...found, reformat: (format) => ({ ...format, number: (limit) => print(Number(limit), format) }) };
}

/** For a field of whole numbers, where four digits may be a year, which nobody groups. */
export const printingWholeLimit = (found: Finding): Finding =>
  printingLimit(found, (limit, format) =>
    Number.isInteger(limit) && limit >= 0 && limit < 10_000
      ? format.number(limit).replace(/[\p{P}\s]/u, '')
      : format.number(limit),
  );
