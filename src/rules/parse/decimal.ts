import type { Refusal } from '../../core/contracts/parser.js';
import { TOO_MANY_DIGITS } from './refusals.js';

const digitsOf = (decimal: string): string => decimal.replace(/e.*|\D/gi, '').replace(/^0+/, '');

/** Reads a number in JavaScript's spelling, unless it would print back with other digits. */
export function readExactly(decimal: string): number | Refusal {
  const value = +decimal;
  const typed = digitsOf(decimal);
  const kept = digitsOf(value.toExponential());
  // Overflow and underflow keep no digits, and so differ too.
  return typed === kept.padEnd(typed.length, '0') ? value : TOO_MANY_DIGITS;
}

/** The shortest spelling that reads back as a finite number. */
export function writeDecimal(value: unknown): string | undefined {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : `${value as number}`;
}
