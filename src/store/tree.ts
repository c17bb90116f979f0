import type { Link } from '../core/definitions/plan.js';
import { NONE, type JaneEvent } from '../core/results/events.js';
import type { Segment } from '../core/results/path.js';
import { NODE, type Node } from './state.js';

export function nodeOf(handle: object): Node {
  const node = (handle as { [NODE]?: Node } | undefined)?.[NODE];
  if (!node) throw new TypeError('Expected a handle, such as form.fields.email. Check the key.');
  return node;
}

export const itemsOf = (values: unknown): readonly unknown[] => (Array.isArray(values) ? values : NONE);

export const isField = (node: Node): boolean => !node.behaviour.recheck;

export const isApplicable = (node: Node): boolean => node.standing !== 'inapplicable';

export const isWithin = (node: Node | undefined, scope: readonly Node[]): boolean =>
  !!node && (scope.includes(node) || isWithin(node.parent, scope));

export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const child of node.children) walk(child, visit);
}

/** Whether `test` holds for the node or for anything in it. */
export const some = (node: Node, test: (node: Node) => unknown): boolean =>
  !!test(node) || node.children.some((child) => some(child, test));

/** A group's field or branch, by its key. */
export const childAt = ({ plan, children }: Node, key: string): Node | undefined =>
  children[plan.positions?.get(key) ?? -1];

/** The key of a variant's choice, which each of its branches has as its tag. `undefined` for any other node. */
export const choiceKeyOf = ({ children }: Node): string | undefined => children[1]?.plan.tag;

/** What a step of a path leads to. With `asSent`, rows and branches count as they were sent. */
export function memberAt(node: Node, segment: Segment, asSent?: boolean): Node | undefined {
  if (!node.plan.positions) return (asSent ? (node.sent as Node[] | undefined) : node.children)?.[+segment];
  const tag = choiceKeyOf(node);
  const choice = tag !== undefined && segment !== tag && node.children[0]!;
  if (!choice) return childAt(node, `${segment}`);
  const chosen = asSent ? choice.sent : choice.input;
  const branch = chosen !== tag && childAt(node, chosen as string);
  return branch ? childAt(branch, `${segment}`) : undefined;
}

/** The nodes on a link's way to the field that is read. In a draft they need not exist. */
export function linkedNodes(reader: Node, { group, toSource }: Link): (Node | undefined)[] {
  let node: Node | undefined = reader;
  while (node!.plan.depth > group.depth) node = node!.parent;
  return toSource.map(({ key }) => (node &&= childAt(node, key)));
}

/** The node at a path, or the nearest one on the way to it. */
export function find(node: Node, [first, ...rest]: readonly Segment[], asSent?: boolean): Node {
  const child = first !== undefined && !isField(node) && memberAt(node, first, asSent);
  return child ? find(child, rest, asSent) : node;
}

/** The keys of the fields that a boundary rule's event is about. */
export const keysOf = ({ metadata: { keys } }: JaneEvent): readonly string[] =>
  Array.isArray(keys) ? keys : NONE;

export function setMember<T>(set: Set<T>, member: T, isMember: unknown): void {
  if (isMember) set.add(member);
  else set.delete(member);
}
