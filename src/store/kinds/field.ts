import type { Hints } from '../../core/contracts/validator.js';
import type { Plan } from '../../core/definitions/plan.js';
import { EMPTY, NONE } from '../../core/results/events.js';
import { checkField } from '../../core/runner/pipeline.js';
import { isSame } from '../../core/values/same.js';
import { keepsContent } from '../set-aside.js';
import { setOwn, update } from '../derive.js';
import { reset, setInput, touch } from '../edit.js';
import type { FieldHandle, FieldStatus } from '../handles.js';
import { inputFor, toInput } from '../inputs.js';
import { isWithheld, undoIfTakenBack } from '../likeness.js';
import { hasOffers, isCarriedOver, noteChosen } from '../offers.js';
import { differsFromSave, leaveSaves, wasSentIn } from '../saves.js';
import { snapshotOf } from '../snapshot.js';
import {
  NO_DEFAULTS,
  NODE,
  UNEDITED,
  type Behaviour,
  type FieldSnapshot,
  type Node,
  type PartSnapshot,
} from '../state.js';
import { holds, holdsPressed, inputOf, isUnsaved, valueOf } from '../whole.js';
import { subscribe, write } from '../write.js';

const handleOf = (node: Node): FieldHandle<unknown> & { [NODE]: Node } => ({
  [NODE]: node,
  getState: () => snapshotOf(node) as FieldSnapshot,
  subscribe: (listener) => subscribe(node, listener),
  setInput: (input) => setInput(node, input),
  fill: (value) => fieldBehaviour.assign(node, value, UNEDITED),
  touch: () => touch(node),
  reset: () => reset(node),
});

const isDirty = (node: Node): boolean => !holds(node, node.baseline) && !holdsPressed(node);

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
  if (node.own.absent) return 'empty';
  // An async check that is held back until the fields that it reads pass.
  return node.active.checks.length < node.plan.checks.length ? 'pending' : 'valid';
}

/** The state of one control, or of one group of radios or checkboxes. */
export const fieldBehaviour: Behaviour = {
  draft: (node, plan) => ({ node, plan, handle: node.handle ?? handleOf(node), parts: NONE }),

  // A new parser may write the default in another way, as it does a time in another zone.
  adopt(node, _, before) {
    const { plan, defaults, form } = node;
    if (plan === before || !plan.parsers.length || !before.parsers.length) return;
    const next = inputFor(node, defaults);
    if (next === toInput(before, defaults, form.run.locale)) return;
    if (!isDirty(node) && !differsFromSave(node)) node.input = next;
    node.baseline = next;
  },

  everyPart: () => NONE,

  rebase(node, defaults, previous) {
    if (previous !== NO_DEFAULTS && isSame(defaults, node.defaults)) return;
    undoIfTakenBack(node, defaults);
    const next = inputFor(node, defaults);
    const isEdited =
      isDirty(node) || differsFromSave(node) || (previous !== NO_DEFAULTS && isCarriedOver(node));
    const keepsInput = previous === NO_DEFAULTS ? isEdited : keepsContent(node, defaults, isEdited);
    // A file that was sent may be the default, as in a row that was added with it. A secret may have been revoked.
    const staysAsSent = !node.plan.secret || node.form.saves.some((save) => wasSentIn(save, node));
    if (
      previous !== NO_DEFAULTS &&
      !isDirty(node) &&
      holds(node, node.sent) &&
      staysAsSent &&
      isWithheld(node, next)
    )
      return;
    node.baseline = next;
    if (keepsInput || !isDirty(node)) return;
    node.input = node.baseline;
    leaveSaves(node);
    node.serverIssues = NONE;
  },

  restore(node) {
    node.input = node.baseline;
  },

  assign(node, value, progress, whole) {
    const isLeftOut =
      whole === 'own item' && value === undefined && node.plan.holdsPrivate && !isWithheld(node, node.input);
    node.remainder = undefined;
    const held = node.input;
    setInput(node, isLeftOut ? node.baseline : inputFor(node, value), progress);
    // The option that it holds already may be meant for another value of the field that it follows.
    if (node.input === held && hasOffers(node))
      write(node.form, () => {
        noteChosen(node);
        update(node);
      });
  },

  isDirty,

  evaluate(node, unmet) {
    setOwn(node, unmet ?? checkField(node.active, node.input, node.form.run, node.rows));
    if (hasOffers(node)) node.form.offering.add(node);
  },

  // Spelt out, because this is made on every keystroke and a spread is several times slower.
  describe: (node, part): FieldSnapshot => ({
    input: inputOf(node),
    value: valueOf(node),
    status: statusOf(node, part),
    events: node.own.events.length ? node.own.events : EMPTY,
    isRequired: node.plan.presence === 'required' && node.standing !== 'excused',
    isDirty: isUnsaved(node),
    options: node.active.spec.options ?? EMPTY,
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
