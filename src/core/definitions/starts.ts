import { boundaryLogic } from '../contracts/boundary-rule.js';
import { readCheckbox, readChoice, readChoices, readFiles } from './controls.js';
import { NONE } from '../results/events.js';
import { orderByConditions, unknownKey } from './plan.js';
import type { Policy } from '../policy/policy.js';
import type { Option, Spec } from './spec.js';

/** What tells one kind of definition from another when it is started. */
export type Start = Pick<Spec, 'kind'> & Partial<Spec>;

export function specOf(definition: unknown, place: string): Spec {
  const spec = (definition as { '~spec'?: Spec } | undefined)?.['~spec'];
  if (!spec) throw new TypeError(`${place} is no definition. Start one with field(), form() or the like.`);
  return spec;
}

export const textStart = (): Start => ({ kind: 'text', presence: 'required' });

export const customStart = (): Start => ({ kind: 'custom', presence: 'required' });

export const checkboxStart = (): Start => ({ kind: 'checkbox', control: readCheckbox });

export const fileStart = (kind: 'file' | 'files'): Start => ({
  kind,
  presence: 'required',
  control: readFiles,
});

function checkedOptions(options: readonly Option[]): Option[] {
  if (!Array.isArray(options) || options.some((option) => typeof option === 'object')) {
    throw new TypeError('Give the options as an array of strings, numbers or booleans.');
  }
  return [...options];
}

export const choiceStart = (options: readonly Option[]): Start => ({
  kind: 'choice',
  presence: 'required',
  control: readChoice,
  options: checkedOptions(options),
});

export const choicesStart = (options: readonly Option[]): Start => ({
  kind: 'choices',
  control: readChoices,
  options: checkedOptions(options),
});

export function listStart(definition: unknown, behaviour: unknown): Start {
  const item = specOf(definition, "A list's item");
  if (item.when) throw new Error("A list's item has no sibling. Put when() on the list.");
  return { kind: 'list', item, behaviour };
}

/** A boundary's fields may come and go with its input, so its rules may name a key that is not there. */
export function groupStart(
  shape: object,
  { rules = NONE, policy }: { rules?: readonly object[]; policy?: Policy } = {},
  isBoundary?: boolean,
): Start {
  const fields = Object.entries(shape).map(([key, field]) => [key, specOf(field, `"${key}"`)] as const);
  const known = orderByConditions(fields);
  return {
    kind: 'group',
    fields,
    policies: policy ? [policy] : NONE,
    rules: rules.map((rule) => {
      const keys = boundaryLogic(rule)?.keys;
      for (const key of keys ?? NONE) if (!isBoundary && !known.has(key)) unknownKey(key, Object.keys(shape));
      return { keys, rule };
    }),
  };
}
