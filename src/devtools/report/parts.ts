import { isIssue, type JaneIssue } from '../../core/results/events.js';
import type { FieldSnapshot, Node, PartSnapshot } from '../../store/state.js';
import { isField } from '../../store/tree.js';

/** A field, group or list at one moment. */
export interface Part {
  readonly node: Node;
  readonly snapshot: PartSnapshot;
  /** The same snapshot, if it is a field's. */
  readonly field: FieldSnapshot | undefined;
  /** With the labels around it, as in "Guests 2, Name". */
  readonly label: string;
  /** What the rules of groups and lists have against it, shown or not. */
  readonly ruleIssues: JaneIssue[];
}

export type Parts = ReadonlyMap<Node, Part>;

/** `snapshots` has parents first. Rows are counted here, since a row may have moved since its snapshot. */
export function partsOf(snapshots: Iterable<readonly [Node, PartSnapshot]>): Parts {
  const parts = new Map<Node, Part>();
  const rowCounts = new Map<Node, number>();

  function labelOf({ parent, plan }: Node, own: string): string {
    if (!parent) return own || 'The form';
    const outer = parts.get(parent)!.label;
    if (parent.plan.kind !== 'list') return parent.parent ? `${outer}, ${own}` : own;
    const row = (rowCounts.get(parent) ?? 0) + 1;
    rowCounts.set(parent, row);
    return `${plan.spec.label ?? outer} ${row}`;
  }

  for (const [node, snapshot] of snapshots) {
    const field = isField(node) ? (snapshot as FieldSnapshot) : undefined;
    parts.set(node, { node, snapshot, field, label: labelOf(node, snapshot.label), ruleIssues: [] });
  }
  return parts;
}

/** Gives each issue of a group or list to the part that is to show it, and to the fields that it names. */
export function addRuleIssues(parts: Parts): void {
  for (const { issueTargets } of parts.keys()) {
    for (const { event, target, related } of issueTargets) {
      if (!isIssue(event)) continue;
      for (const node of new Set([target, ...(isField(target) ? [] : related)]))
        parts.get(node)?.ruleIssues.push(event);
    }
  }
}

/** The issues that come from a field's own stages. */
export const ownIssuesOf = ({ field }: Part): JaneIssue[] =>
  field?.issues.filter((issue) => field.events.includes(issue)) ?? [];
