import { boundaryLogic } from '../contracts/boundary-rule.js';
import type { Policy } from '../policy/policy.js';
import { NONE } from '../results/events.js';
import { warnOfImpossibleCondition } from './advice.js';
import type { Builder } from './builder.js';
import { orderBySources } from './compile.js';
import { unknownKey } from './plan.js';
import type { GroupRule, Spec } from './spec.js';
import { isFromRoot, specOf, type Start } from './starts.js';

type Fields = NonNullable<Spec['fields']>;

/** Throws for a key that names no sibling, and for a field that depends on itself. A path waits for the root. */
function checkReaders(fields: Fields): void {
  const specs = new Map(fields);
  orderBySources(specs.keys(), (name) =>
    specs.get(name)!.readers.flatMap((reader) =>
      reader.keys.filter((key) => {
        const source = specs.get(key);
        if (source) warnOfImpossibleCondition(reader, source);
        return source ?? (!isFromRoot(key) && unknownKey(key, specs.keys()));
      }),
    ),
  );
}

/** A boundary's fields may come and go with its input, so its rules may name a key that is not there. */
export function groupStart(
  shape: object,
  { rules = NONE, policy }: { rules?: readonly object[]; policy?: Policy } = {},
  isBoundary?: boolean,
): Start {
  const fields = Object.entries(shape).map(([key, field]) => [key, specOf(field, `"${key}"`)] as const);
  checkReaders(fields);
  return {
    kind: 'group',
    fields,
    policies: policy ? [policy] : NONE,
    rules: rules.map((rule) => {
      const keys = boundaryLogic(rule)?.keys;
      for (const key of keys ?? NONE)
        if (!isBoundary && !Object.hasOwn(shape, key)) unknownKey(key, Object.keys(shape));
      return { keys, rule };
    }),
    members: { shape: { ...shape }, extend, pick, omit },
  };
}

type GroupBuilder = Builder & { readonly shape: object };

function reshape(
  group: Builder,
  shape: object,
  kept: readonly GroupRule[],
  added: readonly object[] = NONE,
): Builder {
  const { policies, ...start } = groupStart(shape, { rules: [...kept.map(({ rule }) => rule), ...added] });
  return group.with(start);
}

function extend(this: GroupBuilder, fields: object, options?: { rules?: readonly object[] }): Builder {
  return reshape(this, { ...this.shape, ...fields }, this['~spec'].rules!, options?.rules);
}

/** A rule that names no keys may read any of them, so it goes as soon as one does. */
function narrow(group: GroupBuilder, keys: readonly string[], keepsThem: boolean): Builder {
  const all = Object.entries(group.shape);
  for (const key of keys) if (!Object.hasOwn(group.shape, key)) unknownKey(key, Object.keys(group.shape));
  const isKept = (key: string): boolean => keys.includes(key) === keepsThem;
  const kept = all.filter(([key]) => isKept(key));
  if (kept.length === all.length) return group;
  const rules = group['~spec'].rules!.filter((rule) => rule.keys?.every(isKept));
  const readers = group['~spec'].readers.filter((reader) => reader.condition);
  return reshape(group.with({ checks: NONE, readers }), Object.fromEntries(kept), rules);
}

function pick(this: GroupBuilder, ...keys: string[]): Builder {
  return narrow(this, keys, true);
}

function omit(this: GroupBuilder, ...keys: string[]): Builder {
  return narrow(this, keys, false);
}
