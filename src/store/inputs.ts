import { EMPTY, NONE } from '../core/results/events.js';
import { startRun } from '../core/runner/outcome.js';
import { checkField, throughControl } from '../core/runner/pipeline.js';
import type { Plan } from '../core/definitions/plan.js';
import { hasSameOptions, isSame } from '../core/values/same.js';
import { tagOf } from '../core/values/values.js';
import { isBlank } from '../core/values/whitespace.js';

/** The input of a number or date control that holds text which the browser will not hand over. */
export const UNREADABLE = Symbol();

function blankInput({ kind }: Plan): unknown {
  if (kind === 'text' || kind === 'choice') return '';
  if (kind === 'choices' || kind === 'files') return EMPTY;
  return kind === 'checkbox' ? false : null;
}

/** What a control should hold for `value`. A typed value becomes the text that parses back to it. */
export function toInput(plan: Plan, value: unknown, locale: string | undefined): unknown {
  if (value === undefined || value === null) return blankInput(plan);
  if (value === UNREADABLE) return value;
  if (plan.kind === 'text') return plan.parsers[0]?.write?.(value, locale) ?? String(value);
  if (!plan.control) return value;
  const given = tagOf(value) === 'FileList' ? [...(value as FileList)] : value;
  const outcome = throughControl(plan, given);
  // A file input could not show, and so could not clear, what JSON has made of a file.
  const isLost = !outcome.typed && (plan.kind === 'file' || plan.kind === 'files');
  return isLost || isBlank(outcome.value) ? blankInput(plan) : outcome.value;
}

/** Text that means in the locale `to` what `input` meant in `from`; the same text where it can. */
export function respell(
  plan: Plan,
  input: unknown,
  from: string | undefined,
  to: string | undefined,
): unknown {
  const [parser] = plan.parsers;
  if (!parser?.write || typeof input !== 'string' || from === to) return input;
  const reading: Plan = { ...plan, parsers: [parser], checks: NONE };
  const [before, after] = [from, to].map((locale) =>
    checkField(reading, input, startRun({ locale }, false), NONE),
  );
  return before!.typed && !isSame(before!.value, after!.value)
    ? (parser.write(before!.value, to) ?? input)
    : input;
}

export function isSameInput({ kind }: Plan, a: unknown, b: unknown): boolean {
  return kind === 'choices' && Array.isArray(a) && Array.isArray(b) ? hasSameOptions(a, b) : isSame(a, b);
}
