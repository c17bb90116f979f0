import { readCheckbox, readChoice, readChoices, readFiles } from './controls.js';
import type { Builder } from './builder.js';
import { offer } from './readers.js';
import { uniqueBy } from './unique-by.js';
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

const choiceMembers = {
  offers(this: Builder, key: string, list: Parameters<typeof offer>[1]): Builder {
    if (typeof list !== 'function')
      throw new TypeError('offers() takes a key, and a function that gives the options.');
    return this.with({ readers: [...this['~spec'].readers, offer(key, list)] });
  },
};

export const choiceStart = (options: readonly Option[]): Start => ({
  kind: 'choice',
  presence: 'required',
  control: readChoice,
  options: checkedOptions(options),
  members: choiceMembers,
});

export const choicesStart = (options: readonly Option[]): Start => ({
  kind: 'choices',
  control: readChoices,
  options: checkedOptions(options),
  members: choiceMembers,
});

export const isFromRoot = (key: string): boolean => key.startsWith('$.');

export function listStart(definition: unknown, behaviour: unknown): Start {
  const item = specOf(definition, "A list's item");
  for (const { keys, condition } of item.readers) {
    if (condition) throw new Error("A list's item has no sibling. Put when() on the list.");
    if (!keys.every(isFromRoot))
      throw new Error(`A list's item has no sibling. Name a field from the root, as "$.${keys[0]}".`);
  }
  return { kind: 'list', item, behaviour, members: { uniqueBy } };
}
