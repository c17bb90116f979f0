import { modelOf, perLocale } from '../../core/messages/locale.js';
import type { Refusal } from '../../core/contracts/parser.js';
import { readExactly, writeDecimal } from './decimal.js';
import { localeFact } from './locale-fact.js';
import { NUMBER_MARKS } from './locale-tables.js';
import { NOT_A_NUMBER, showing } from './refusals.js';

interface NumberStyle {
  readonly decimal: string;
  readonly group: string;
  /** How many digits the last group has, and how many those before it: 3 and 2 in India. */
  readonly sizes: readonly [last: number, others: number];
}

export const styleOf = perLocale((locale): NumberStyle => {
  const [decimal, group, last = 3, others = 3] =
    localeFact(NUMBER_MARKS, locale) ?? localeFact(NUMBER_MARKS, modelOf(locale))!;
  return { decimal: decimal!, group: group!, sizes: [+last, +others] };
});

/** Whether one separator splits the digits into thousands, or into the locale's own groups. */
function isGrouped(whole: string, style: NumberStyle): boolean {
  const [first = '', ...rest] = whole.split(/\D/.exec(whole)![0]);
  const fits = ([last, others]: NumberStyle['sizes']): boolean =>
    first.length <= others &&
    rest.every((group, at) => group.length === (at < rest.length - 1 ? others : last) && !/\D/.test(group));
  return /^[1-9]/.test(first) && (fits([3, 3]) || fits(style.sizes));
}

/** `sample` has four or five whole digits. `mark` is the decimal mark, if the other one was typed for it. */
export function badSeparator(locale: string, sample: number, mark?: 'comma' | 'point'): Refusal {
  // A plain space could break the example over two lines.
  const example = writeTypedNumber(sample, locale)!.replace(
    /\d{3}\b/,
    `${styleOf(locale).group.replace(' ', '\u00a0')}$&`,
  );
  const advice = mark ? `Use a ${mark} for decimals, and check any other separators` : 'Check the separators';
  return showing('separator', `${advice}. Write the number`, example, mark);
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
    // In Spain an apostrophe may be the decimal mark.
    (/^\d+'\d+$/.test(body) && /^(es|ca|eu|gl)\b/.test(locale)) ||
    (borrows && !exponent && isGrouped(body, style)) ||
    (/\D/.test(whole) && (exponent || !isGrouped(whole, style)))
  ) {
    const endsInOther = body.split(other).length === 2 && /^\d+$/.test(body.split(other)[1]!);
    const mark = style.decimal === '.' ? 'point' : 'comma';
    return badSeparator(
      locale,
      sample,
      endsInOther && !isGrouped(body, style) && sample % 1 ? mark : undefined,
    );
  }
  return readExactly(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
}

/** ASCII digits, the locale's decimal mark for them, and no grouping. */
export function writeTypedNumber(value: unknown, locale: string | undefined): string | undefined {
  return writeDecimal(value)?.replace('.', (dot) => (locale ? styleOf(locale).decimal : dot));
}
