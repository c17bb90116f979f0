import { NONE } from '../results/events.js';
import { parsePath } from '../results/path.js';
import { warnOfImpossibleCondition } from './advice.js';
import { fieldOf, membersOf, planOf, unknownKey, type Plan } from './plan.js';
import type { Spec } from './spec.js';

/** The plan of a whole definition, with each field linked to those that it reads. */
export function compile(spec: Spec): Plan {
  const root = planOf(spec);
  link(root);
  order(root);
  return root;
}

const lineOf = (plan: Plan | undefined): Plan[] => (plan ? [...lineOf(plan.parent), plan] : []);

function link(plan: Plan): void {
  const { parent, spec } = plan;
  // A field that is used alone has nothing to read.
  for (const reader of parent ? spec.readers : NONE) {
    for (const key of reader.keys) {
      const source = fieldOf(parent!, key) ?? findFromRoot(key, plan);
      const [toSource, toReader] = [lineOf(source), lineOf(plan)];
      const depth = toSource.findIndex((step, at) => step !== toReader[at]);
      if (depth < 0 || !toReader[depth]) dependsOnItself(plan.key || key);
      const found = {
        group: toSource[depth - 1]!,
        toSource: toSource.slice(depth),
        toReader: toReader.slice(depth),
      };
      (plan.links ??= new Map()).set(key, found);
      toSource[depth]!.dependents = [...toSource[depth]!.dependents, found];
      source.isRead = found.group.hasDependents = true;
      warnOfImpossibleCondition(reader, source.spec);
    }
  }
  plan.children.forEach(link);
}

function findFromRoot(key: string, reader: Plan): Plan {
  const line = lineOf(reader);
  let found = line[0]!;
  for (const segment of parsePath(key)) {
    if (found.kind === 'list')
      throw new Error(`"${key}" leads into a list. Name a field outside it, or a sibling.`);
    const members = membersOf(found, segment);
    if (!members.length)
      unknownKey(
        key,
        found.children.map(({ path }) => `${path}`),
      );
    const member = members.length > 1 ? members.find(({ parent }) => line.includes(parent!)) : members[0];
    if (!member) throw new Error(`"${key}" is in several branches. Read it from inside one of them.`);
    found = member;
  }
  return found;
}

function order(plan: Plan): void {
  const { children, positions, rules, settings } = plan;
  children.forEach(order);
  if (!positions) return;
  const sources = new Map<string, string[]>();
  for (const { key, dependents } of children) {
    for (const { toReader } of dependents)
      sources.set(toReader[0]!.key, [...(sources.get(toReader[0]!.key) ?? NONE), key]);
  }
  plan.order = orderBySources(positions.keys(), (key) => sources.get(key) ?? NONE).map((key) =>
    positions.get(key)!,
  );

  const named = new Set(rules.flatMap(({ keys }) => keys ?? [...positions.keys()]));
  for (const field of children) field.isRead ||= !!settings.combine || named.has(field.key);
}

/** The keys, each after those that it reads. Throws for one that depends on itself. */
export function orderBySources(
  keys: Iterable<string>,
  sourcesOf: (key: string) => readonly string[],
): string[] {
  const ordered = new Set<string>();
  const place = (key: string, waiting: readonly string[]): void => {
    if (ordered.has(key)) return;
    if (waiting.includes(key)) dependsOnItself(key);
    for (const source of sourcesOf(key)) place(source, [...waiting, key]);
    ordered.add(key);
  };
  for (const key of keys) place(key, NONE);
  return [...ordered];
}

function dependsOnItself(key: string): never {
  throw new Error(`"${key}" depends on itself through when(), offers() or reads. Remove one condition.`);
}
