import { parserLogic, Refusal } from '../../../src/core/contracts/parser.js';
import { parsers } from '../../../src/rules/parse/by-name.js';

export type Name = keyof typeof parsers;

export const logicOf = (name: Name) => parserLogic(parsers[name])!;

export function refusal(name: Name, text: string, locale?: string, options = {}) {
  const result = logicOf(name).read(text, locale, options);
  if (!(result instanceof Refusal)) throw new Error(`"${text}" was read as ${String(result)}.`);
  return result;
}

/** The value, or the reason for refusing. */
export function read(name: Name, text: string, locale?: string, options = {}) {
  const result = logicOf(name).read(text, locale, options);
  return result instanceof Refusal ? { refused: result.reason } : result;
}

export const write = (name: Name, value: unknown, locale?: string, options = {}) =>
  logicOf(name).write!(value, locale, options);

/** Between them, these have most of the digits, separators, groupings and field orders in use. */
export const LOCALES =
  `en en-GB en-IN en-ZA en-CA de de-AT de-CH fr fr-CA fr-CH es es-MX pt pt-PT it ca nl sv nb da
  fi et lv lt pl cs hu ro bg el ru uk tr he ar ar-EG ar-MA fa ur hi bn mr ta my th vi id ja ko zh zh-TW mn eu sw am
  ff-Adlm`.split(/\s+/);
