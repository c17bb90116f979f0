import { NONE } from '../core/results/events.js';
import { gather, meaningOf } from '../core/runner/members.js';
import { LEFT_OUT, startRun, type Outcome } from '../core/runner/outcome.js';
import { checkValue } from '../core/runner/structure.js';
import { isSame } from '../core/values/same.js';
import { setOwn, type PlainObject } from '../core/values/values.js';
import { hasSameMeaning, isSameInput } from './inputs.js';
import { isWithheld, lacksValue } from './likeness.js';
import { differsFromSave, sentIn, wasSentIn } from './saves.js';
import type { Form, Node, Save } from './state.js';
import { isField, some, walk } from './tree.js';
import { baselineOf, failsToParse, holdsSaved, isUnparsed, outcomeOf } from './whole.js';

/** What a node held in `save`, or else its default. */
function earlierInputOf(node: Node, save?: Save): unknown {
  // Emptying the box of a password that has been saved does not delete the password.
  if (node.plan.secret && isWithheld(node, node.input) && lacksValue(node)) return node.input;
  const stored = holdsSaved(node) ? node.saved : baselineOf(node);
  const content = save && wasSentIn(save, node) ? sentIn(save, node) : stored;
  return isField(node) ? content : gather(node.plan, content as Node[], (part) => earlierInputOf(part, save));
}

/** The outcomes of a group's fields by key, with those of a variant's chosen branch. */
const membersOf = (parts: readonly Outcome[]): [string, Outcome][] =>
  parts.flatMap((part) => (part.plan.tag === undefined ? [[part.plan.key, part]] : membersOf(part.children)));

/** What the outcomes of fields do not tell. */
interface Fields {
  readonly edited: Set<Outcome>;
  /** What stands in for those that say nothing of what is stored: text that does not parse, and a file that no record shows. */
  readonly unknown: Map<Outcome, unknown>;
}

/** A list is sent whole, so such a cell must not clear what is stored. */
const wholeOf = (outcome: Outcome, fields: Fields): unknown =>
  outcome.children.length
    ? gather(outcome.plan, outcome.children, (part) => wholeOf(part, fields))
    : fields.unknown.has(outcome)
      ? fields.unknown.get(outcome)
      : meaningOf(outcome);

/** What turns each of `befores` into `after`, or `undefined` if they all mean what it does. */
function changeOf(
  befores: readonly (Outcome | undefined)[],
  after: Outcome | undefined,
  fields: Fields,
  isInNewBranch?: boolean,
): unknown {
  if (after?.children.length) {
    // In another branch of a variant, a key may have been of another kind.
    const partsOfEach = befores.map((before) =>
      before?.plan.kind === after.plan.kind ? before.children : NONE,
    );
    if (!after.plan.positions) {
      const isAsBefore = (rows: readonly Outcome[]): boolean =>
        rows.length === after.children.length &&
        rows.every((row, at) => changeOf([row], after.children[at], fields) === undefined);
      return partsOfEach.every(isAsBefore) ? undefined : wholeOf(after, fields);
    }
    const [now, ...olds] = [after.children, ...partsOfEach].map((parts) => new Map(membersOf(parts)));
    // A key that branches share is another field in each, so a new branch is sent whole.
    const tag = after.children[1]?.plan.tag;
    const isNewBranch = tag !== undefined && olds.some((old) => old.get(tag)?.value !== now!.get(tag)!.value);
    if (isNewBranch) olds.push(new Map());
    let changes: PlainObject | undefined = after.typed && olds.some(({ size }) => !size) ? {} : undefined;
    for (const key of new Set([now!, ...olds].flatMap((members) => [...members.keys()]))) {
      const change = changeOf(
        olds.map((old) => old.get(key)),
        now!.get(key),
        fields,
        isInNewBranch || isNewBranch,
      );
      if (change !== undefined) setOwn((changes ??= {}), key, change);
    }
    return changes;
  }
  // Text that does not parse means nothing yet, and must not clear what is stored.
  if (failsToParse(after)) return undefined;
  const meaning = after && meaningOf(after);
  // The record may have an old value there, which the form has never shown.
  if (isInNewBranch && meaning === null && !after!.plan.holdsPrivate) return null;
  const now = meaning ?? null;
  // A record may hold a value for a field that it leaves out, which the person has brought in and cleared.
  if (fields.edited.has(after!) && (befores[0]?.raw ?? LEFT_OUT) === LEFT_OUT) return now;
  // The text is compared too, because a parser may give an instance, which is never equal to the last one.
  const isAsBefore = (before: Outcome | undefined): boolean =>
    (before?.plan.spec === after?.plan.spec && isSame(before?.raw, after?.raw)) ||
    (!failsToParse(before) &&
      isSameInput((after ?? before)!.plan, (before && meaningOf(before)) ?? null, now));
  return befores.every(isAsBefore) ? undefined : now;
}

/** The values whose meaning differs from the defaults, or from a save that the server may hold by now. */
export function changesOf({ root, run, dirty, saves, failedSaves }: Form): unknown {
  // The defaults may be an optimistic record, which the server does not hold.
  const earlier = saves.flatMap((save) => (save.before.size ? { ...save, sent: save.before } : []));
  const befores = [undefined, ...saves, ...failedSaves, ...earlier].map((save) =>
    checkValue(
      root.plan,
      earlierInputOf(root, save),
      { ...startRun(run, true), calls: 'no validator' },
      NONE,
    ),
  );
  const isEdited = (node: Node): boolean =>
    dirty.has(node) && isField(node) && !!node.baseline && !hasSameMeaning(node, node.input, node.baseline);
  const fields: Fields = { edited: new Set(), unknown: new Map() };
  walk(root, (node) => {
    if (node.standing === 'blank' ? some(node, isEdited) : isEdited(node)) fields.edited.add(outcomeOf(node));
    const isUnseen = isWithheld(node, node.input) && !dirty.has(node) && !differsFromSave(node);
    if (isUnseen && node.defaults !== null) fields.unknown.set(node.own, undefined);
    else if (isUnparsed(node)) fields.unknown.set(node.own, node.defaults);
  });
  const change = changeOf(befores, outcomeOf(root), fields);
  return change === undefined && root.plan.positions ? {} : change;
}
