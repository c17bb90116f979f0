import { perLocale } from '../../core/messages/locale.js';
import type { Refusal } from '../../core/contracts/parser.js';
import { readExactly, writeDecimal } from './decimal.js';
import { fold } from './fold.js';
import { NOT_A_NUMBER, showing } from './refusals.js';

interface NumberStyle {
  readonly decimal: string;
  readonly group: string;
  /** How many digits the last group has, and how many those before it: 3 and 2 in India. */
  readonly sizes: readonly [last: number, others: number];
}

const styleOf = perLocale((locale): NumberStyle => {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1234567890.5);
  const values = (type: string): string[] =>
    parts.filter((part) => part.type === type).map((part) => part.value);
  const [last, others = last] = values('integer').reverse();
  return {
    decimal: values('decimal')[0]!,
    group: fold(values('group')[0] ?? '') || ' ',
    sizes: [last!.length, others!.length],
  };
});

/** Whether one separator splits the digits into thousands, or into the locale's own groups. */
function isGrouped(whole: string, style: NumberStyle): boolean {
  const [first = '', ...rest] = whole.split(/\D/.exec(whole)![0]);
  const fits = ([last, others]: NumberStyle['sizes']): boolean =>
    first.length <= others &&
    rest.every((group, at) => group.length === (at < rest.length - 1 ? others : last) && !/\D/.test(group));
  return /^[1-9]/.test(first) && (fits([3, 3]) || fits(style.sizes));
}

/** Reads folded text as people in the locale write numbers. `sample` is what a refusal shows. */
export function readTypedNumber(text: string, locale: string, sample: number): number | Refusal {
  const style = styleOf(locale);
  // The Arabic decimal and thousands separators mean the same in every locale.
  const [, sign, body = '', exponent = ''] =
    /^([+-]?) ?([\d.,' ]+)(e[+-]?\d+)?$/.exec(
      text
        .replaceAll('٫', style.decimal)
        .replaceAll('٬', "'")
        .replaceAll(style.group, /[., ]/.test(style.group) ? style.group : "'"),
    ) ?? [];
  if (!/\d/.test(body)) return NOT_A_NUMBER;

  // Where the other mark has no job, as with the dot in French, a lone one stands for the decimal mark.
  const other = style.decimal === '.' ? ',' : '.';
  const borrows = other !== style.group && !body.includes(style.decimal) && body.split(other).length === 2;
  const [whole = '', fraction = '', extra] = body.split(borrows ? other : style.decimal, 3);
  if (
    extra !== undefined ||
    /\D/.test(fraction) ||
    (borrows && !exponent && isGrouped(body, style)) ||
    (/\D/.test(whole) && (exponent || !isGrouped(whole, style)))
  ) {
    return showing('separator', 'Check the separators. Write the number', sample.toLocaleString(locale));
  }
  return readExactly(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
}

/** ASCII digits, the locale's decimal mark for them, and no grouping. */
export function writeTypedNumber(value: unknown, locale: string | undefined): string | undefined {
  return writeDecimal(value)?.replace('.', (dot) => (locale ? styleOf(locale).decimal : dot));
}
