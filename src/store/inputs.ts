import { EMPTY } from '../core/results/events.js';
import { meaningIn, throughControl } from '../core/runner/pipeline.js';
import type { Plan } from '../core/definitions/plan.js';
import { hasSameOptions, isSame } from '../core/values/same.js';
import { tagOf } from '../core/values/values.js';
import { isBlank } from '../core/values/whitespace.js';
import type { Node } from './state.js';

/** The input of a number or date control that holds text which the browser will not hand over. */
export const UNREADABLE = Symbol.for('jane.unreadable');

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

export const inputFor = ({ plan, form }: Node, value: unknown): unknown =>
  toInput(plan, value, form.run.locale);

/** Text that means in the locale `to` what `input` meant in `from`; the same text where it can. */
export function respell(
  plan: Plan,
  input: unknown,
  from: string | undefined,
  to: string | undefined,
): unknown {
  return (
    (typeof input === 'string' && from !== to && plan.parsers[0]?.respell?.(plan, input, from, to)) || input
  );
}

export function isSameInput({ kind }: Plan, a: unknown, b: unknown): boolean {
  if (typeof a === 'string') return a === b;
  return kind === 'choices' && Array.isArray(a) && Array.isArray(b) ? hasSameOptions(a, b) : isSame(a, b);
}

/** Whether two inputs of a field are one value, as `1.50` and `1.5` are. */
export function hasSameMeaning({ plan, form }: Node, a: unknown, b: unknown): boolean {
  if (isSameInput(plan, a, b)) return true;
  const [first, second] = [a, b].map((input) => meaningIn(plan, input, form.run.locale));
  return first!.typed && second!.typed && isSame(first!.value, second!.value);
}
