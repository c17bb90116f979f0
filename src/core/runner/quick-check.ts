import { shortcutOf, type Plan } from '../definitions/plan.js';
import type { Shortcuts } from '../definitions/spec.js';
import { NONE, type JaneIssue } from '../results/events.js';
import { allIssues } from '../results/issues.js';
import { keepPrintable } from '../results/record.js';
import type { CheckResult } from '../results/result.js';
import { withoutPrivate } from '../results/secrets.js';
import { ownValue, type PlainObject } from '../values/values.js';
import { decide } from './decide.js';
import { begin, UNSURE, type Run } from './outcome.js';
import { shortcutFor, type FieldShortcut, type Step } from './shortcut.js';
import { checkValue } from './structure.js';
import { reportAnswer } from './validate.js';

// `check` of a form that is only its fields: one loop, with no outcome for the form, and with
// issues that are worded once and then copied. A property test holds it to `run`.

interface FlatForm {
  readonly plan: Plan;
  readonly keys: readonly string[];
  /** Makes a plain object. V8 learns from a constructor how many keys to leave room for, and not from `{}`. */
  readonly Value: new () => PlainObject;
  readonly shortcuts: readonly (FieldShortcut | null)[];
}

const flatForms = new WeakMap<Plan, FlatForm | undefined>();

function flatFormOf(plan: Plan): FlatForm | undefined {
  let flat = flatForms.get(plan);
  if (flat || flatForms.has(plan)) return flat;
  const { kind, presence, rules, checks, hasDependents, settings, children, secret } = plan;
  const isFlat =
    kind === 'group' &&
    !(
      presence ||
      rules.length ||
      checks.length ||
      hasDependents ||
      secret ||
      settings.combine ||
      settings.hides
    ) &&
    children.every((field) => field.key !== '__proto__' && !field.settings.hides);
  const Value = Object.assign(function () {}, {
    prototype: Object.prototype,
  }) as unknown as FlatForm['Value'];
  if (isFlat)
    flat = {
      plan,
      Value,
      keys: children.map(({ key }) => key),
      shortcuts: children.map(shortcutOf) as FieldShortcut[],
    };
  flatForms.set(plan, flat);
  return flat;
}

/** V8 reads a key quickest in `for…in`, and input mostly has the form's keys in their order. */
function readAll(keys: readonly string[], input: PlainObject): unknown[] {
  const values = new Array<unknown>(keys.length);
  let at = 0;
  for (const key in input) {
    if (key !== keys[at] || !Object.prototype.hasOwnProperty.call(input, key)) break;
    values[at++] = input[key];
  }
  for (; at < keys.length; at++) values[at] = ownValue(input, keys[at]!);
  return values;
}

function issueFor(field: Plan, step: Step, value: unknown, run: Run): JaneIssue | undefined {
  const { check, found, last } = step;
  const { locale, messages } = run;
  // An app's own message may be a function, which may answer otherwise each time.
  let issue = last && !messages && last.found === found && last.locale === locale ? last.issue : undefined;
  if (!issue) {
    const outcome = begin(field, value, NONE);
    const finding = found ?? check.test(value, check.options);
    reportAnswer(outcome, check, finding ? [finding] : NONE);
    [issue] = allIssues(decide(outcome, run));
    if (!issue || !outcome.typed) return undefined;
    if (!messages) step.last = { issue, found, locale };
  }
  const { phase, kind, code, path, message, userMessage, metadata } = issue;
  // A spread is several times slower once it has met many shapes.
  const copy: PlainObject = {};
  for (const key in metadata)
    if (Object.prototype.hasOwnProperty.call(metadata, key)) copy[key] = metadata[key];
  return { phase, kind, code, path, message, userMessage, metadata: copy };
}

function checkFlat(flat: FlatForm, input: PlainObject, run: Run): CheckResult<unknown> | undefined {
  const { plan, keys, shortcuts } = flat;
  const fields = plan.children;
  const values = readAll(keys, input);
  const misses: Step[] = [];
  let issues: JaneIssue[] | undefined;

  for (let at = 0; at < fields.length; at++) {
    const field = fields[at]!;
    const shortcut = shortcuts[at];
    let value = shortcut ? shortcut.take(values[at], run.locale, misses) : UNSURE;
    if (value === UNSURE) {
      const outcome = checkValue(field, values[at], run, NONE);
      if (outcome.settle) return undefined;
      if (outcome.decision !== 'accept' && !allIssues(outcome, (issues ??= [])).length) return undefined;
      value = outcome.value;
    } else if (misses.length) {
      for (let miss = 0; miss < misses.length; miss++) {
        const issue = issueFor(field, misses[miss]!, value, run);
        if (!issue) return undefined;
        (issues ??= []).push(issue);
      }
    }
    while (misses.length) misses.pop();
    values[at] = value;
  }

  const value = new flat.Value();
  for (let at = 0; at < keys.length; at++) {
    const part = issues && fields[at]!.holdsPrivate ? withoutPrivate(fields[at]!, values[at]) : values[at];
    if (part !== undefined) value[keys[at]!] = part;
  }
  return keepPrintable<CheckResult<unknown>>(
    issues ? { ok: false, value, issues } : { ok: true, value, issues },
    run,
  );
}

export const shortcuts: Shortcuts = {
  forField: shortcutFor,
  resultOf(plan, input, run) {
    const flat = flatFormOf(plan);
    try {
      const isPlain =
        flat &&
        (input as PlainObject | undefined)?.constructor === Object &&
        !(Symbol.toStringTag in (input as object));
      const result = isPlain ? checkFlat(flat, input as PlainObject, run) : undefined;
      if (result) return result;
    } catch {
      // The five stages report what cannot be read.
    }
    run.rowsSeen = 0;
    return undefined;
  },
};
