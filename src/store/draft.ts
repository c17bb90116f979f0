import type { Plan } from '../core/definitions/plan.js';
import { NONE } from '../core/results/events.js';
import { isSame } from '../core/values/same.js';
import type { Draft, Form, Node } from './state.js';

// A new definition reaches the nodes in two steps: a draft, which a render may make and throw away,
// and its adoption, at the commit.

/** Whether the state of a node that has plan `a` means anything under `b`. */
export const fits = (a: Plan, b: Plan): boolean =>
  a.kind === b.kind && (a.kind !== 'list' || fits(a.children[0]!, b.children[0]!));

export const draftOf = (node: Node, plan: Plan, form: Form, defaults?: unknown): Draft =>
  node.plan === plan && node.handle
    ? { node, plan, handle: node.handle, parts: NONE }
    : node.behaviour.draft(node, plan, form, defaults);

export function adopt({ node, plan, handle, parts }: Draft): void {
  if (node.plan === plan && node.handle) return;
  const before = node.plan;
  node.plan = plan;
  node.handle = handle;
  node.described = undefined;
  parts.forEach(adopt);
  node.behaviour.adopt?.(
    node,
    parts.map((part) => part.node),
    before,
  );
}

/** Gives a node the defaults that differ from `previous`. */
export function rebase(node: Node, defaults: unknown, previous: unknown): void {
  if (isSame(defaults, previous)) return;
  node.behaviour.rebase(node, defaults, previous);
  node.defaults = defaults;
}
