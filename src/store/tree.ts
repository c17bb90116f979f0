import { NONE, type JaneEvent } from '../core/results/events.js';
import type { Segment } from '../core/results/path.js';
import { NODE, type Node } from './state.js';

export function nodeOf(handle: object): Node {
  const node = (handle as { [NODE]?: Node } | undefined)?.[NODE];
  if (!node) throw new TypeError('Expected a handle, such as form.fields.email. Check the key.');
  return node;
}

export const isField = (node: Node): boolean => !node.behaviour.recheck;

export const isApplicable = (node: Node): boolean => node.standing !== 'inapplicable';

export const isInForm = ({ parent, segment }: Node): boolean =>
  !parent || (segment !== undefined && isInForm(parent));

export const isWithin = (node: Node | undefined, scope: readonly Node[]): boolean =>
  !!node && (scope.includes(node) || isWithin(node.parent, scope));

export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of node.children) walk(child, visit);
}

/** Whether `test` holds for the node or for anything in it. */
export const some = (node: Node, test: (node: Node) => unknown): boolean =>
  !!test(node) || node.children.some((child) => some(child, test));

/** With `asSent`, an index counts the rows as they were sent. */
export function childAt(
  { plan: { positions }, children, sent }: Node,
  segment: Segment,
  asSent?: boolean,
): Node | undefined {
  if (positions) return children[positions.get(`${segment}`) ?? -1];
  return (asSent ? (sent as Node[] | undefined) : children)?.[+segment];
}

/** The node at a path, or the nearest one on the way to it. */
export function find(node: Node, [first, ...rest]: readonly Segment[], asSent?: boolean): Node {
  const child = first !== undefined && !isField(node) && childAt(node, first, asSent);
  return child ? find(child, rest, asSent) : node;
}

/** The keys of the fields that a boundary rule's event is about. */
export const keysOf = ({ metadata: { keys } }: JaneEvent): readonly string[] =>
  Array.isArray(keys) ? keys : NONE;

export function setMember<T>(set: Set<T>, member: T, isMember: unknown): void {
  if (isMember) set.add(member);
  else set.delete(member);
}
