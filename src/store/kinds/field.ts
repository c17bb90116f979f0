import type { Hints } from '../../core/contracts/validator.js';
import type { Plan } from '../../core/definitions/plan.js';
import { EMPTY, NONE } from '../../core/results/events.js';
import { checkField } from '../../core/runner/pipeline.js';
import { setOwn } from '../derive.js';
import { reset, setInput, touch } from '../edit.js';
import type { FieldHandle, FieldStatus } from '../handles.js';
import { hasSameMeaning, toInput } from '../inputs.js';
import { snapshotOf } from '../snapshot.js';
import { NODE, type Behaviour, type FieldSnapshot, type Node, type PartSnapshot } from '../state.js';
import { holds, inputOf, valueOf } from '../whole.js';
import { subscribe } from '../write.js';

const handleOf = (node: Node): FieldHandle<unknown> & { [NODE]: Node } => ({
  [NODE]: node,
  getState: () => snapshotOf(node) as FieldSnapshot,
  subscribe: (listener) => subscribe(node, listener),
  setInput: (input) => setInput(node, input),
  touch: () => touch(node),
  reset: () => reset(node),
});

const inputFor = ({ plan, form }: Node, value: unknown): unknown => toInput(plan, value, form.run.locale);

const isDirty = (node: Node): boolean => !holds(node, node.baseline);

const hintsOf = ({ checks, parsers, secret }: Plan): Hints =>
  Object.assign(
    {},
    ...checks.map((check) => check.type && check.hints),
    parsers[0]?.hints,
    secret && { type: 'password' },
  );

function statusOf(node: Node, { issues }: PartSnapshot): FieldStatus {
  if (issues.length) return 'invalid';
  if (node.form.pending.has(node)) return 'pending';
  return node.own.absent ? 'empty' : 'valid';
}

/** The state of one control, or of one group of radios or checkboxes. */
export const fieldBehaviour: Behaviour = {
  draft: (node, plan) => ({ node, plan, handle: node.handle ?? handleOf(node), parts: NONE }),

  everyPart: () => NONE,

  rebase(node, defaults) {
    const { input, unconfirmed } = node;
    const next = inputFor(node, defaults);
    const hasUnconfirmed = unconfirmed !== undefined;
    // An edit back to the old default, made since a save, is as much an edit as any other.
    const isEdited = isDirty(node) || (hasUnconfirmed && !holds(node, unconfirmed));
    // The text stays as it was typed when it comes back in another spelling.
    node.baseline = isEdited && hasSameMeaning(node, input, next) ? input : next;
    if (!isEdited && isDirty(node)) {
      node.input = next;
      node.serverIssues = NONE;
    }
    if (hasUnconfirmed && hasSameMeaning(node, unconfirmed, next)) node.unconfirmed = undefined;
  },

  matches(node, value) {
    const next = inputFor(node, value);
    const { input, sent } = node;
    // The server may fill in what was sent blank, such as the id of a new row.
    const asSent = sent === undefined ? NONE : [next, inputFor(node, null)];
    return hasSameMeaning(node, input, next) || asSent.some((one) => hasSameMeaning(node, sent, one));
  },

  restore(node) {
    node.input = node.baseline;
  },

  assign: (node, value) => setInput(node, inputFor(node, value)),

  isDirty,

  evaluate: (node, unmet) =>
    setOwn(node, unmet ?? checkField(node.plan, node.input, node.form.run, node.rows)),

  // Spelt out, because this is made on every keystroke and a spread is several times slower.
  describe: (node, part): FieldSnapshot => ({
    input: inputOf(node),
    value: valueOf(node),
    status: statusOf(node, part),
    events: node.own.events.length ? node.own.events : EMPTY,
    isRequired: node.plan.presence === 'required' && node.standing !== 'excused',
    isDirty: isDirty(node),
    isTouched: node.isTouched,
    hints: (node.described ??= hintsOf(node.plan)) as Hints,
    label: part.label,
    name: part.name,
    userMessage: part.userMessage,
    userMessages: part.userMessages,
    warning: part.warning,
    issues: part.issues,
    isApplicable: part.isApplicable,
    explainedBy: part.explainedBy,
  }),
};
