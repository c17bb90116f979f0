import { boundaryLogic } from '../contracts/boundary-rule.js';
import { NONE } from '../results/events.js';
import { humanize } from '../messages/messages.js';
import { FieldPath, type Segment } from '../results/path.js';
import type { Policy } from '../policy/policy.js';
import type { Check, GroupRule, Kind, NormalizeStep, ParseStage, Settings, Shortcut, Spec } from './spec.js';

/** A spec in its place, with every inherited setting worked out. All plans share one shape, for speed. */
export interface Plan {
  readonly spec: Spec;
  readonly kind: Kind;
  readonly key: string;
  readonly parent: Plan | undefined;
  /** How many parents it has. */
  readonly depth: number;
  /** With `0` for every row; see `pathOf`. */
  readonly path: FieldPath;
  readonly label: string;
  readonly policies: readonly Policy[];
  readonly settings: Settings;
  readonly presence: Spec['presence'];
  readonly fallback: Spec['fallback'];
  readonly tag: Spec['tag'];
  readonly secret: boolean;
  /** Its blank is `false` or `[]`, which stays in the output. */
  readonly keepsEmpty: boolean;
  readonly control: Spec['control'];
  readonly normalizers: readonly NormalizeStep[];
  readonly parsers: readonly ParseStage[];
  checks: readonly Check[];
  readonly rules: readonly GroupRule[];
  /** A group's fields as declared, or a list's one item. */
  children: readonly Plan[];
  /** Positions in `children`, by key. */
  positions: ReadonlyMap<string, number> | undefined;
  /** The positions, each after those of the fields that it reads. */
  order: readonly number[];
  /** It, or something inside it, is a secret or a file: neither is sent back to a page. */
  holdsPrivate: boolean;
  analyze: Settings['analyze'];
  /** Where the fields that it reads are, by the keys that name them. */
  links: Map<string, Link> | undefined;
  /** The links that lead to it, or into it, from its siblings or from inside them. */
  dependents: readonly Link[];
  /** Some of its fields have dependents. */
  hasDependents: boolean;
  /** Something needs its outcome, and not only its value. */
  isRead: boolean;
  /** Its verdict can change while its input does not: a rule reads the clock, or may be the developer's own. */
  readonly isVolatile: boolean;
  /** How `check` skips its outcome when it passes: `null` if it cannot, and `undefined` until `check` asks. */
  shortcut: Shortcut | null | undefined;
}

/** The way from a field to another that it reads, through the innermost group that holds both. */
export interface Link {
  readonly group: Plan;
  /** From a field of `group` in to the field that is read. */
  readonly toSource: readonly Plan[];
  /** From a field of `group` in to the field that reads. */
  readonly toReader: readonly Plan[];
}

/** A row goes by its list's label, and a variant's choice by the one that the variant was given. */
function labelFrom(parent: Plan | undefined, segment: Segment | undefined): string | undefined {
  if (segment === 0) return parent!.label;
  return parent?.spec.fields![1]?.[1].tag === segment ? parent?.spec.label : undefined;
}

/** The plans of a spec and all its parts, before they are linked. */
export function planOf(spec: Spec, parent?: Plan, segment?: Segment): Plan {
  const { kind, engine } = spec;
  const inherits = parent?.spec.engine === engine && !spec.policies.length;
  const policies = inherits
    ? parent.policies
    : [engine.policy, ...(parent?.policies ?? NONE), ...spec.policies];
  const settings = inherits ? parent.settings : engine.resolve(policies);
  const secret = !!(spec.secret || parent?.secret);
  const key = typeof segment === 'string' ? segment : '';

  const plan: Plan = {
    spec,
    kind,
    key,
    parent,
    depth: parent ? parent.depth + 1 : 0,
    path: new FieldPath(
      parent ? parent.path.segments.concat(spec.tag === undefined ? segment! : []) : [],
      spec.name,
    ),
    label: spec.label ?? labelFrom(parent, segment) ?? humanize(key || (spec.name ?? '')),
    policies,
    settings,
    presence: spec.presence,
    fallback: spec.fallback,
    tag: spec.tag,
    secret,
    keepsEmpty: kind === 'checkbox' || kind === 'choices' || kind === 'list',
    control: spec.control,
    normalizers: secret || (spec.control && !spec.normalizers.length) ? NONE : settings.normalizers(spec),
    parsers: spec.parsers,
    checks: spec.checks,
    rules: spec.rules ?? NONE,
    children: NONE,
    positions: undefined,
    order: NONE,
    holdsPrivate: secret || kind === 'file' || kind === 'files',
    analyze: settings.analyze,
    isVolatile:
      !!spec.rules?.some(({ rule }) => (boundaryLogic(rule) ?? { isVolatile: true }).isVolatile) ||
      !!spec.rowRules ||
      spec.checks.some(({ type }) => !type || type.name === 'date'),
    links: undefined,
    dependents: NONE,
    hasDependents: false,
    isRead: !!(parent?.isRead || parent?.spec.rowRules),
    shortcut: undefined,
  };

  if (spec.item) plan.children = [planOf(spec.item, plan, 0)];
  if (spec.fields) {
    plan.children = spec.fields.map(([name, field]) => planOf(field, plan, name));
    plan.positions = new Map(spec.fields.map(([name], position) => [name, position]));
  }
  for (const child of plan.children) {
    plan.holdsPrivate ||= child.holdsPrivate;
    plan.analyze ??= child.analyze;
  }
  if (plan.holdsPrivate)
    plan.checks = spec.checks.map((check) => (check.type ? { ...check, ...check.onSecret } : check));
  return plan;
}

export const fieldOf = (group: Plan, key: string): Plan | undefined =>
  group.children[group.positions?.get(key) ?? -1];

export function shortcutOf(field: Plan): Shortcut | null {
  if (field.shortcut === undefined)
    field.shortcut = (!field.isRead && field.spec.engine.shortcuts?.forField(field)) || null;
  return field.shortcut;
}

/** The fields that have this key in a group's value. In a variant, each branch may have one. */
export const membersOf = (group: Plan, key: Segment): Plan[] =>
  group.children.flatMap((child) =>
    child.tag !== undefined ? membersOf(child, key) : child.key === key ? child : [],
  );

export function unknownKey(key: string, known: Iterable<string>): never {
  throw new Error(`Unknown field "${key}". Use one of: ${[...known].join(', ')}.`);
}

/** `rows` holds the index of each row that the value is inside, outermost first. */
export function pathOf({ plan: { path }, rows }: { plan: Plan; rows: readonly number[] }): FieldPath {
  if (!rows.length) return path;
  let next = 0;
  return new FieldPath(
    path.segments.map((segment) => (segment === 0 ? rows[next++]! : segment)),
    path.inputName,
  );
}
