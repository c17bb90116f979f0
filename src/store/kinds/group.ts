import type { Plan } from '../../core/definitions/plan.js';
import { NONE } from '../../core/results/events.js';
import { applyRule } from '../../core/runner/group-rules.js';
import { leftBlank } from '../../core/runner/outcome.js';
import { memberIn } from '../../core/runner/members.js';
import { isUntouched } from '../../core/runner/untouched.js';
import { ownValue, type PlainObject } from '../../core/values/values.js';
import { derive } from '../derive.js';
import { draftOf, fits, rebase } from '../draft.js';
import { UNREADABLE } from '../inputs.js';
import { NO_DEFAULTS, NODE, type Behaviour, type Node } from '../state.js';
import { childAt, isApplicable, isField, linkedNodes, some, walk } from '../tree.js';
import { inputOf, outcomeOf, sourcesFor } from '../whole.js';
import { readsEverything, runOwnRules, skipOwnRules } from './own-rules.js';

const everyPart = ({ children, dropped }: Node): readonly Node[] => [...children, ...dropped];

const isLeftBlank = (node: Node): boolean =>
  node.plan.presence === 'optional' &&
  isUntouched(node.plan, inputOf(node), sourcesFor(node)) &&
  !some(node, ({ input }) => input === UNREADABLE);

/** Runs the boundary rules that read one of the `changed` keys, or else all of them. */
function applyRules(node: Node, changed?: ReadonlySet<string>): void {
  const { plan, ruleAnswers: before } = node;
  const answers = plan.rules.map((rule, at) => {
    const isAffected = !changed || !rule.keys || rule.keys.some((key) => changed.has(key));
    return isAffected
      ? applyRule(rule, plan, (position) => outcomeOf(node.children[position]!))
      : before![at]!;
  });
  if (!changed || readsEverything(node) || answers.some((answer, at) => answer !== before![at]))
    runOwnRules(node, answers);
}

/** Derives the nodes that `plans` lead to, in every row on the way, and what depends on them up to `node`. */
function deriveReaders(node: Node, [plan, ...rest]: readonly Plan[]): void {
  if (!plan) return derive(node);
  if (!isApplicable(node)) return;
  const parts = node.plan.positions ? [childAt(node, plan.key)!] : node.children;
  for (const part of parts) deriveReaders(part, rest);
  node.whole = undefined;
  if (parts.length) node.behaviour.recheck!(node, parts[0]!);
}

/** Fields by key, with their conditions and boundary rules. */
export const groupBehaviour: Behaviour = {
  draft(node, plan, form, defaults = node.defaults) {
    const known = new Map(everyPart(node).map((child) => [child.plan.key, child]));
    // A copy is the parent of new fields until the commit, so that the form cannot see them.
    const parent = form === node.form ? node : { ...node, plan, form };
    const parts = plan.children.map((field) => {
      const values = memberIn(defaults, field);
      let child = known.get(field.key);
      if (!child || !fits(child.plan, field)) {
        child = form.createNode(field, parent, values);
        child.segment = field.key;
      }
      return draftOf(child, field, form, values);
    });
    if (parent !== node) {
      const children = (parent.children = parts.map((part) => part.node));
      for (const position of plan.order) if (children[position]!.form === form) derive(children[position]!);
    }

    const last = node.handle as PlainObject | undefined;
    const isAsBefore =
      last &&
      parts.length === node.children.length &&
      parts.every((part) => last[part.plan.key] === part.handle);
    // A group's handle has no member but its fields, so that any key is free for a field.
    const handle = isAsBefore
      ? last
      : Object.fromEntries([[NODE, node], ...parts.map((part) => [part.plan.key, part.handle])]);
    return { node, plan, handle, parts };
  },

  adopt(node, children) {
    const before = everyPart(node);
    for (const child of before) child.segment = undefined;
    for (const child of (node.children = children)) {
      child.parent = node;
      child.segment = child.plan.key;
    }
    const gone = before.filter(({ segment }) => segment === undefined);
    gone.forEach(derive);
    node.dropped = gone.filter(({ plan }) => !node.plan.positions!.has(plan.key));
  },

  everyPart,

  rebase(node, defaults, previous) {
    for (const child of everyPart(node)) {
      const { plan } = child;
      rebase(child, memberIn(defaults, plan), previous === NO_DEFAULTS ? previous : memberIn(previous, plan));
    }
  },

  assign(node, values, progress, whole) {
    for (const child of node.children) {
      const { key, tag } = child.plan;
      // A variant's choice comes first, so it has been set by now. With none, every branch may have its share.
      const chosen = tag !== undefined && (childAt(node, tag)!.input || key);
      if (chosen === key) child.behaviour.assign(child, values, progress, whole);
      else if (!chosen && (whole || !values || Object.hasOwn(values, key)))
        child.behaviour.assign(child, values === null ? null : ownValue(values, key), progress, whole);
    }
  },

  isDirty: () => false,

  evaluate(node, unmet) {
    const { plan } = node;
    // Whether it is blank is asked before its parts are derived, which would have cleared these.
    if (plan.presence === 'optional') walk(node, (part) => (part.whole = undefined));
    if (isApplicable(node) && isLeftBlank(node)) node.standing = 'blank';
    for (const position of plan.order) derive(node.children[position]!);
    if (unmet ?? node.standing === 'blank') skipOwnRules(node, unmet ?? leftBlank(plan, node.rows));
    else applyRules(node);
  },

  recheck(node, child) {
    if (isLeftBlank(node) !== (node.standing === 'blank')) return derive(node);
    // Most fields are read by no other, and by no rule of their group.
    if (!child.plan.dependents.length && !node.plan.rules.length && !readsEverything(node)) return;
    const changed = new Set([child.plan.key]);
    for (const key of changed) {
      for (const link of childAt(node, key)?.plan.dependents ?? NONE) {
        // A link may lead into a group of which another field has changed.
        const source = linkedNodes(node, link).at(-1)!;
        if (isField(source) && !node.form.changes.has(source)) continue;
        const [first, ...rest] = link.toReader;
        deriveReaders(childAt(node, first!.key)!, rest);
        // It goes to the end of the queue, and waits there only once however many links lead to it.
        changed.delete(first!.key);
        changed.add(first!.key);
      }
    }
    if (node.ruleAnswers) applyRules(node, changed);
  },

  describe: (_, part) => part,
};
