import { boundaryLogic } from '../contracts/boundary-rule.js';
import { NONE } from '../results/events.js';
import { humanize } from '../messages/messages.js';
import { FieldPath, type Segment } from '../results/path.js';
import type { Policy } from '../policy/policy.js';
import { hasShortcut } from '../runner/shortcut.js';
import type { Check, GroupRule, Kind, NormalizeStep, ParseStage, Settings, Spec } from './spec.js';

/** A spec in its place, with every inherited setting worked out. All plans share one shape, for speed. */
export interface Plan {
  readonly spec: Spec;
  readonly kind: Kind;
  readonly key: string;
  /** With `0` for every row; see `pathOf`. */
  readonly path: FieldPath;
  readonly label: string;
  readonly policies: readonly Policy[];
  readonly settings: Settings;
  readonly presence: Spec['presence'];
  readonly when: Spec['when'];
  readonly secret: boolean;
  /** Its blank is `false` or `[]`, which stays in the output. */
  readonly keepsEmpty: boolean;
  readonly control: Spec['control'];
  readonly normalizers: readonly NormalizeStep[];
  readonly parsers: readonly ParseStage[];
  readonly checks: readonly Check[];
  readonly rules: readonly GroupRule[];
  /** A group's fields as declared, or a list's one item. */
  children: readonly Plan[];
  /** Positions in `children`, by key. Each field comes after the sibling that its `when` reads. */
  positions: ReadonlyMap<string, number> | undefined;
  /** `positions` as a list. */
  order: readonly number[];
  /** It, or something inside it, is a secret or a file: neither is sent back to a page. */
  holdsPrivate: boolean;
  analyze: Settings['analyze'];
  /** The keys of the siblings whose `when` reads it. */
  readonly dependents: string[];
  /** Its verdict can change while its input does not: a rule reads the clock, or may be the developer's own. */
  readonly isVolatile: boolean;
  /** `check` may skip its outcome when it passes, as no sibling reads it. */
  hasShortcut: boolean;
}

export function compile(spec: Spec, parent?: Plan, segment?: Segment): Plan {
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
    path: new FieldPath(parent ? [...parent.path.segments, segment!] : [], spec.name),
    label: spec.label ?? (segment === 0 ? parent!.label : humanize(key || (spec.name ?? ''))),
    policies,
    settings,
    presence: spec.presence,
    when: spec.when,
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
      spec.checks.some(({ type }) => !type || type.name === 'date'),
    dependents: [],
    hasShortcut: false,
  };

  if (spec.item) plan.children = [compile(spec.item, plan, 0)];
  if (spec.fields) {
    plan.children = spec.fields.map(([name, field]) => compile(field, plan, name));
    plan.positions = orderByConditions(spec.fields);
    plan.order = [...plan.positions.values()];
    for (const { when, key: dependent } of plan.children) {
      if (when) fieldOf(plan, when.key)!.dependents.push(dependent);
    }
    const read = new Set(plan.rules.flatMap(({ keys }) => keys ?? [...plan.positions!.keys()]));
    for (const field of plan.children) {
      const isRead = settings.combine || field.dependents.length || read.has(field.key);
      field.hasShortcut = !isRead && hasShortcut(field);
    }
  }
  for (const child of plan.children) {
    plan.holdsPrivate ||= child.holdsPrivate;
    plan.analyze ??= child.analyze;
  }
  return plan;
}

export const fieldOf = (group: Plan, key: string): Plan | undefined =>
  group.children[group.positions?.get(key) ?? -1];

/** Throws for a `when` that names no sibling, or that depends on itself. */
export function orderByConditions(fields: NonNullable<Spec['fields']>): Map<string, number> {
  const declared = new Map(fields.map(([key], position) => [key, position]));
  const ordered = new Map<string, number>();
  const place = (key: string, waiting: readonly string[]): void => {
    if (ordered.has(key)) return;
    if (waiting.includes(key))
      throw new Error(`"${key}" depends on itself through when(). Remove one condition.`);
    const position = declared.get(key) ?? unknownKey(key, declared.keys());
    const { when } = fields[position]![1];
    if (when) place(when.key, [...waiting, key]);
    ordered.set(key, position);
  };
  for (const [key] of fields) place(key, NONE);
  return ordered;
}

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
