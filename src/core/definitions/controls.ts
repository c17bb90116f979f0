import { finding, wrongType } from '../messages/finding.js';
import { report } from '../runner/outcome.js';
import type { Option, ControlReader } from './spec.js';
import { composed } from '../values/accents.js';
import { isFile } from '../values/values.js';
import { isBlank, trimSpace } from '../values/whitespace.js';

// A control's value arrives typed from the store or from JSON, and as text from a posted form.

const NOT_AN_OPTION = finding({ code: 'value.not.option', text: 'Choose one of the options.', firm: true });

export const readCheckbox: ControlReader = (outcome) => {
  const { value } = outcome;
  const word = typeof value === 'object' ? '' : trimSpace(String(value));
  if (/^(true|on|yes|1)$/i.test(word)) outcome.value = true;
  else if (isBlank(value) || /^(false|off|no|0)$/i.test(word)) outcome.value = false;
  else report(outcome, wrongType('boolean', value));
};

/** The option that `value` is, or is the text of. */
export function matchOption(options: readonly Option[], value: unknown): Option | undefined {
  if (options.includes(value as Option)) return value as Option;
  if (typeof value === 'object') return undefined;
  const text = String(value);
  const withText = (wanted: string): Option | undefined =>
    options.find((option) => composed(String(option)) === composed(wanted));
  return withText(text) ?? withText(trimSpace(text));
}

/**
 * A browser posts an empty file input as a file with no name and no content. On its way to a server
 * action the missing name becomes "undefined", or "blob", which is what `FormData` calls a nameless file.
 */
const isNothingSent = (value: unknown): boolean =>
  isBlank(value) || (isFile(value) && !value.size && /^(undefined|blob|)$/.test(value.name));

/** The things sent for a control that takes several, which may be just one. */
const severalOf = (value: unknown): unknown[] =>
  (Array.isArray(value) ? value : [value]).filter((item) => !isNothingSent(item));

export const readChoice: ControlReader = (outcome) => {
  if (isBlank(outcome.value)) return;
  const option = matchOption(outcome.plan.spec.options!, outcome.value);
  if (option === undefined) report(outcome, NOT_AN_OPTION);
  else outcome.value = option;
};

export const readChoices: ControlReader = (outcome) => {
  const chosen = new Set(
    severalOf(outcome.value).map((item) => matchOption(outcome.plan.spec.options!, item)),
  );
  if (chosen.has(undefined)) report(outcome, NOT_AN_OPTION);
  else outcome.value = [...chosen];
};

export const readFiles: ControlReader = (outcome) => {
  const files = severalOf(outcome.value);
  const takesMany = outcome.plan.kind === 'files';
  if (!files.every(isFile) || (files.length > 1 && !takesMany))
    report(outcome, wrongType('file', outcome.value));
  else outcome.value = takesMany && files.length ? files : files[0];
};
