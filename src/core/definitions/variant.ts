import { startSpec } from './builder.js';
import { groupStart } from './group.js';
import { condition } from './readers.js';
import type { Engine, Spec } from './spec.js';
import { choiceStart, specOf, type Start } from './starts.js';

/**
 * A variant is a group: a choice, and for each of its options a branch that applies while that
 * option is chosen. In values, names and paths a branch's fields stand beside the choice.
 */
export function variantStart(engine: Engine, tag: string, branches: object): Start {
  const names = Object.keys(Object(branches));
  if (typeof tag !== 'string' || !names.length)
    throw new TypeError(
      "variant() takes a key and at least one branch, as in variant('method', { card: {} }).",
    );

  const specs = Object.entries(branches).map(([name, branch]): Spec => {
    const spec =
      '~spec' in Object(branch) ? specOf(branch, name) : startSpec(engine, groupStart(branch ?? {}));
    if (
      spec.kind !== 'group' ||
      !spec.members ||
      spec.presence ||
      spec.readers.some((reader) => reader.condition)
    )
      throw new TypeError(
        `The branch "${name}" must be fields, or a group that is neither optional nor conditional.`,
      );
    if (name === tag || spec.fields!.some(([key]) => key === tag))
      throw new Error(`"${tag}" is the variant's own key. Give the branch or field of that name another.`);
    return spec;
  });
  const variantKeys = [tag, ...specs.flatMap(({ fields }) => fields!.map(([key]) => key))];
  const branchAt = (spec: Spec, at: number): [string, Spec] => [
    names[at]!,
    { ...spec, tag, variantKeys, readers: [condition(tag, names[at]), ...spec.readers] },
  ];
  return { kind: 'group', fields: [[tag, startSpec(engine, choiceStart(names))], ...specs.map(branchAt)] };
}
