import { EMPTY, NONE } from '../core/events.js';
import { begin, startRun, type Outcome } from '../core/outcome.js';
import type { Plan } from '../core/plan.js';
import { isSame } from '../core/same.js';
import type { Stage } from '../core/spec.js';
import { tagOf } from '../core/values.js';
import { isBlank, trimSpace } from '../core/whitespace.js';

/** The input of a number or date control that holds text which the browser will not hand over. */
export const UNREADABLE = Symbol();

function blankInput({ kind }: Plan): unknown {
  if (kind === 'text' || kind === 'choice') return '';
  if (kind === 'choices' || kind === 'files') return EMPTY;
  return kind === 'checkbox' ? false : null;
}

function through(stage: Stage, plan: Plan, value: unknown, locale?: string): Outcome {
  const outcome = begin(plan, value, NONE);
  stage(outcome, startRun({ locale }, false));
  return outcome;
}

/** What a control should hold for `value`. A typed value becomes the text that parses back to it. */
export function toInput(plan: Plan, value: unknown, locale: string | undefined): unknown {
  if (value === undefined || value === null) return blankInput(plan);
  if (value === UNREADABLE) return value;
  if (plan.kind === 'text') return plan.parsers[0]?.write?.(value, locale) ?? String(value);
  if (!plan.control) return value;
  const given = tagOf(value) === 'FileList' ? [...(value as FileList)] : value;
  const { value: read } = through(plan.control, plan, given);
  return isBlank(read) ? blankInput(plan) : read;
}

/** Text that means in the locale `to` what `input` meant in `from`; the same text where it can. */
export function respell(
  plan: Plan,
  input: unknown,
  from: string | undefined,
  to: string | undefined,
): unknown {
  const [parser] = plan.parsers;
  if (!parser?.write || typeof input !== 'string') return input;
  const [before, after] = [from, to].map((locale) => through(parser.read, plan, trimSpace(input), locale));
  return before!.typed && !isSame(before!.value, after!.value)
    ? (parser.write(before!.value, to) ?? input)
    : input;
}

/** The order in which options were ticked is no difference. */
export function isSameInput({ kind }: Plan, a: unknown, b: unknown): boolean {
  if (kind !== 'choices' || !Array.isArray(a) || !Array.isArray(b)) return isSame(a, b);
  return a.length === b.length && a.every((option) => b.includes(option));
}
