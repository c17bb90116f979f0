import { worse, type Outcome } from '../core/runner/outcome.js';
import type { Sources } from '../core/runner/links.js';
import { gather } from '../core/runner/members.js';
import { assemble } from '../core/runner/structure.js';
import { isSameInput, UNREADABLE } from './inputs.js';
import type { Form, Node } from './state.js';
import { isField, linkedNodes, some } from './tree.js';

// What a node comes to together with everything in it.

/** What `run` would make of it. */
export function outcomeOf(node: Node): Outcome {
  const { own } = node;
  if (!node.ruleAnswers) return own;
  const whole = (node.whole ??= {});
  if (!whole.outcome) {
    const outcome = (whole.outcome = outcomeOfParts(node));
    outcome.events = own.events;
    outcome.settle = own.settle;
    outcome.typed &&= own.typed;
    outcome.decision = worse(outcome.decision, own.decision);
  }
  return whole.outcome;
}

/** The outcome of a group or list before its own rules. */
export function outcomeOfParts({ active: plan, children, rows }: Node): Outcome {
  const parts = children.map(outcomeOf);
  const value = gather(plan, parts, (part) => part.value);
  return assemble(plan, parts, value, rows);
}

/** Where `reader` finds the fields that it follows. */
export const sourcesFor = (reader: Node): Sources => ({
  start(link) {
    const [first] = linkedNodes(reader, link);
    return first?.own && outcomeOf(first);
  },
  canAwait: false,
});

export function inputOf(node: Node): unknown {
  if (isField(node)) return node.input === UNREADABLE ? '' : node.input;
  return ((node.whole ??= {}).input ??= gather(node.plan, node.children, inputOf));
}

/** What it means so far, even if a rule fails. */
export function valueOf(node: Node): unknown {
  if (!node.ruleAnswers) return node.own.typed ? node.own.value : undefined;
  return ((node.whole ??= {}).value ??= gather(node.plan, node.children, valueOf));
}

export const contentOf = (node: Node): unknown => (isField(node) ? node.input : [...node.children]);

/** The content that a reset gives it. */
export const baselineOf = (node: Node): unknown => (node.plan.positions ? node.children : node.baseline);

/** Whether a node holds `content`: a field that input, and a group or list just those nodes. */
export function holds(node: Node, content: unknown): boolean {
  if (isField(node)) return isSameInput(node.plan, node.input, content);
  const parts = content as readonly Node[] | undefined;
  return node.children.length === parts?.length && node.children.every((child, at) => child === parts[at]);
}

/** Whether a field holds a button's value in place of its default. */
export function holdsPressed(node: Node): boolean {
  const { pressed } = node.form;
  return pressed?.node === node && pressed.edited === undefined && holds(node, pressed.input);
}

export const holdsSaved = (node: Node): boolean => node.saved !== undefined && holds(node, node.saved);

/** Whether it holds neither its default nor what it has saved. */
export const isUnsaved = (node: Node): boolean => node.behaviour.isDirty(node) && !holdsSaved(node);

/** Whether the form holds just what the last submit sent. */
export const isAsSent = (form: Form): boolean => !some(form.root, (node) => !holds(node, node.sent));

export const failsToParse = (outcome: Outcome | undefined): boolean =>
  !!outcome && !outcome.typed && !outcome.absent && !outcome.children.length;

export const isUnparsed = (node: Node): boolean => isField(node) && failsToParse(node.own);

/** Whether the rules, as far as they have answered, accept the input. */
export const passes = (form: Form): boolean =>
  form.isLenient ? outcomeOf(form.root).decision === 'accept' : !form.failing.size;
