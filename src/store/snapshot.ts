import { translate } from '../core/messages/finding.js';
import { EMPTY, isIssue, NONE, type JaneEvent, type JaneIssue } from '../core/results/events.js';
import { forPeople, ownIssues, visibleEvents } from '../core/results/issues.js';
import { isSame } from '../core/values/same.js';
import { isSameInput } from './inputs.js';
import {
  EDITED,
  LEFT,
  SUBMITTED,
  type FieldSnapshot,
  type Form,
  type IssueTarget,
  type Node,
  type PartSnapshot,
} from './state.js';
import { isApplicable, isField } from './tree.js';

// Issues are derived from the input. This file decides which of them show, and where.

/** A node at this moment. It is the same object until something in it changes. */
export function snapshotOf(node: Node): PartSnapshot {
  if (!node.snapshot) {
    const last = node.lastSnapshot;
    const next = node.behaviour.describe(node, describePart(node));
    // After a keystroke the input differs, which spares the comparison of the rest.
    const isAsBefore =
      last &&
      isSameInput(node.plan, (last as FieldSnapshot).input, (next as FieldSnapshot).input) &&
      isSame(last, next);
    node.snapshot = node.lastSnapshot = isAsBefore ? last : next;
  }
  return node.snapshot;
}

export const shownMessages = (snapshot: PartSnapshot | undefined): readonly unknown[] =>
  snapshot ? [...snapshot.userMessages, snapshot.warning] : NONE;

/** Something listens to it, and the page has not found it hidden. A server cannot tell, and assumes so. */
export function isOnScreen(node: Node): boolean {
  const { isConnected, outOfSight } = node.form;
  return !isConnected || (!!node.listeners?.size && !outOfSight.has(node));
}

// With `touched`, leaving a field counts as `LEFT` even with no edit.
const SHOWN_FROM = { change: EDITED, blur: LEFT, touched: LEFT, submit: SUBMITTED };

const showsAt = ({ form }: Node, progress: number): boolean =>
  progress >= SHOWN_FROM[form.options.showMessages ?? 'change'];

/** Whether leaving a field is what shows its message. */
export const showsOnBlur = ({ options }: Form): boolean =>
  SHOWN_FROM[options.showMessages ?? 'change'] === LEFT;

const isSubmitted = ({ progress }: Node): boolean => progress === SUBMITTED;

const isRepeatedRow = ({ code }: JaneEvent): boolean => code === 'array.item.repeated';

const furthest = ({ progress, reach }: Node): number => Math.max(progress, reach);

function isShown({ event, owner, target, related }: IssueTarget): boolean {
  // A row that nobody has edited becomes a repeat by an edit elsewhere in its list.
  if (isRepeatedRow(event)) return showsAt(owner, furthest(target) || furthest(owner));
  // A boundary rule applies once its group, or every one of its fields, has been submitted.
  return related.length ? isSubmitted(owner) || related.every(isSubmitted) : showsAt(owner, owner.progress);
}

/** The events that `from` and the groups around it have for `node`, or about it. */
function targetsOn(node: Node, from: Node): readonly IssueTarget[] {
  const outer = from.parent ? targetsOn(node, from.parent) : NONE;
  if (!from.issueTargets.length) return outer;
  return [
    ...from.issueTargets.filter(({ target, related }) => target === node || related.includes(node)),
    ...outer,
  ];
}

/** A server words issues in English unless told otherwise, and the page may know better. */
const reword = ({ code, message, userMessage, metadata }: JaneIssue, { plan, form }: Node): string =>
  (userMessage === message && translate(code, metadata, plan.label, form.run)) || userMessage;

/** The server ran the same definition, so it may say what the page already shows, in other words. */
const isRepeat = (fromServer: JaneIssue, local: JaneIssue): boolean =>
  fromServer.code === local.code &&
  (fromServer.code === 'fail.to.parse' || fromServer.userMessage === fromServer.message);

function describePart(node: Node): PartSnapshot {
  const { own, form, serverIssues, heldTo } = node;
  let issues: readonly JaneIssue[] = EMPTY;
  let shown: readonly JaneIssue[] = NONE;
  let warning: JaneEvent | undefined;
  let explainedBy: readonly number[] = NONE;

  if (own.events.length && node.standing === 'checked' && isField(node)) {
    if (own.decision !== 'accept') issues = ownIssues(own);
    if (showsAt(node, node.progress)) {
      shown = issues;
      warning = visibleEvents(own, 'events').find(({ kind }) => kind === 'warn');
    }
  }

  for (const aimed of targetsOn(node, node)) {
    const { event, owner, target } = aimed;
    if (!isShown(aimed)) {
      if (isRepeatedRow(event) && isIssue(event)) issues = [...issues, event];
    } else if (!isIssue(event)) {
      if (target === node) warning ??= event;
    } else if (target === node) {
      issues = [...issues, event];
      shown = [...shown, event];
    } else if (target === owner) {
      explainedBy = [...explainedBy, (isOnScreen(owner) ? owner : form.root).id];
    }
  }

  if (heldTo) {
    const wasShown = (event?: JaneEvent): boolean => heldTo.includes(event?.userMessage);
    shown = shown.filter(wasShown);
    if (!wasShown(warning)) warning = undefined;
  }

  let userMessages: readonly string[] = EMPTY;
  if (shown.length) userMessages = forPeople(shown).map((issue) => issue.userMessage);
  if (serverIssues.length) {
    const news = forPeople(serverIssues).filter((issue) => !shown.some((local) => isRepeat(issue, local)));
    userMessages = [...userMessages, ...news.map((issue) => reword(issue, node))];
    issues = [...issues, ...serverIssues];
  }
  if (userMessages.length > 1) userMessages = [...new Set(userMessages)];

  return {
    label: node.plan.label,
    name: node.name,
    userMessage: userMessages[0],
    userMessages,
    warning: warning?.userMessage,
    issues,
    isApplicable: isApplicable(node),
    isDirty: node.dirtyParts > 0 || form.dirty.has(node),
    explainedBy,
  };
}
