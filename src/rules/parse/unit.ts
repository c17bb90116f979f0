import { perLocale } from '../../core/messages/locale.js';
import { anyOf, fold } from './fold.js';

const unitPattern = perLocale((unit) => {
  // Keyboards have m2 and °C for m² and ℃, and Arabic has a percent sign of its own.
  const printed = unit.replace('%', '٪').replace('°C', '℃').replace(/2$/, '²').replace(/3$/, '³');
  const any = anyOf([unit, unit.normalize('NFKC'), printed].map(fold));
  // Turkish writes %50.
  return [new RegExp(` ?${any}\\.?$`, 'u'), new RegExp(`(?<=^[+-]?)${any}(?!\\.) ?`, 'u')];
});

export function assertUnit(unit: string | undefined): void {
  if (unit !== undefined && !(typeof unit === 'string' && /^[^\d.,+-]/.test(fold(unit)))) {
    throw new RangeError(`"${unit}" is not a unit. Use text such as "%" or "kg".`);
  }
}

/** Takes the unit off one end of folded text. */
export function withoutUnit(text: string, unit: string): string {
  const found = unitPattern(unit).find((pattern) => pattern.test(text));
  return found ? text.replace(found, '') : text;
}

/** `25%`, `25 kg`. */
export const withUnit = (number: string, unit: string): string =>
  number + (/^\p{L}/u.test(unit) ? ' ' : '') + unit;
