import { isValidDate } from '../valid-date.js';

/** Stops a mistake in a definition where it is made, and not at the first value. */
export function need(isRight: boolean, rule: string, fix: string): void {
  if (!isRight) throw new TypeError(`${rule}() needs ${fix}.`);
}

/** `open` is the infinity that means "no limit" to this rule, if it has one. */
export function needNumber(rule: string, limit: number, open = 0): number {
  need(Number.isFinite(limit) || limit === open, rule, 'a finite number');
  return limit;
}

export function needCount(rule: string, count: number, open = 0): number {
  need((Number.isInteger(count) && count >= 0) || count === open, rule, 'a whole number, 0 or more');
  return count;
}

export function needString(rule: string, text: string): string {
  need(typeof text === 'string', rule, 'a string');
  return text;
}

/** Copies, as `needDate` does, so that changing the argument later does not change the rule. */
export function needStrings(rule: string, list: readonly string[]): readonly string[] {
  need(Array.isArray(list) && list.every((item) => typeof item === 'string'), rule, 'an array of strings');
  return Object.freeze([...list]);
}

export function needDate(rule: string, date: Date): Date {
  need(isValidDate(date), rule, "a valid Date, such as new Date('2024-05-03')");
  return new Date(+date);
}
