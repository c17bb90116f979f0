import { translate } from '../core/messages/finding.js';
import { EMPTY, isIssue, NONE, type JaneEvent, type JaneIssue } from '../core/results/events.js';
import { forPeople, ownIssues, visibleEvents } from '../core/results/issues.js';
import { isSame } from '../core/values/same.js';
import {
  EDITED,
  LEFT,
  SUBMITTED,
  type FieldSnapshot,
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
      last && isSame((last as FieldSnapshot).input, (next as FieldSnapshot).input) && isSame(last, next);
    node.snapshot = node.lastSnapshot = isAsBefore ? last : next;
  }
  return node.snapshot;
}

/** Something listens to it, and the page has not found it hidden. A server cannot tell, and assumes so. */
export function isOnScreen(node: Node): boolean {
  const { isConnected, outOfSight } = node.form;
  return !isConnected || (!!node.listeners?.size && !outOfSight.has(node));
}

const SHOWN_FROM = { change: EDITED, blur: LEFT, submit: SUBMITTED };

const showsOwn = ({ progress, form }: Node): boolean =>
  progress >= SHOWN_FROM[form.options.showMessages ?? 'change'];

const isSubmitted = ({ progress }: Node): boolean => progress === SUBMITTED;

/** A boundary rule applies once its group, or every one of its fields, has been submitted. */
const isShown = ({ owner, related }: IssueTarget): boolean =>
  related.length ? isSubmitted(owner) || related.every(isSubmitted) : showsOwn(owner);

/** The events that `from` and the groups around it show on `node`, or about it. */
function shownTargets(node: Node, from: Node): readonly IssueTarget[] {
  const outer = from.parent ? shownTargets(node, from.parent) : NONE;
  if (!from.issueTargets.length) return outer;
  const concerns = ({ target, related }: IssueTarget): boolean => target === node || related.includes(node);
  return [...from.issueTargets.filter((one) => concerns(one) && isShown(one)), ...outer];
}

/** A server words issues in English unless told otherwise, and the page may know better. */
const reword = ({ code, message, userMessage, metadata }: JaneIssue, { plan, form }: Node): string =>
  (userMessage === message && translate(code, metadata, plan.label, form.run)) || userMessage;

/** The server ran the same definition, so it may say what the page already shows, in other words. */
const isRepeat = (fromServer: JaneIssue, local: JaneIssue): boolean =>
  fromServer.code === local.code &&
  (fromServer.code === 'fail.to.parse' || fromServer.userMessage === fromServer.message);

function describePart(node: Node): PartSnapshot {
  const { own, form, serverIssues } = node;
  let issues: readonly JaneIssue[] = EMPTY;
  let shown: readonly JaneIssue[] = NONE;
  let warning: JaneEvent | undefined;
  let explainedBy: readonly number[] = NONE;

  if (own.events.length && node.standing === 'checked' && isField(node)) {
    if (own.decision !== 'accept') issues = ownIssues(own);
    if (showsOwn(node)) {
      shown = issues;
      warning = visibleEvents(own, 'events').find(({ kind }) => kind === 'warn');
    }
  }

  for (const { event, owner, target } of shownTargets(node, node)) {
    if (!isIssue(event)) {
      if (target === node) warning ??= event;
    } else if (target === node) {
      issues = [...issues, event];
      shown = [...shown, event];
    } else if (target === owner) {
      explainedBy = [...explainedBy, (isOnScreen(owner) ? owner : form.root).id];
    }
  }

  if (form.composing?.node === node) {
    const wasShown = (event?: JaneEvent): boolean => form.composing!.shown.includes(event?.userMessage);
    shown = shown.filter(wasShown);
    if (!wasShown(warning)) warning = undefined;
  }

  let userMessages: readonly string[] = EMPTY;
  if (shown.length || serverIssues.length) {
    const news = forPeople(serverIssues).filter((issue) => !shown.some((local) => isRepeat(issue, local)));
    const messages = [
      ...forPeople(shown).map((issue) => issue.userMessage),
      ...news.map((issue) => reword(issue, node)),
    ];
    userMessages = [...new Set(messages)];
    issues = [...issues, ...serverIssues];
  }

  return {
    label: node.plan.label,
    name: node.name,
    userMessage: userMessages[0],
    userMessages,
    warning: warning?.userMessage,
    issues,
    isApplicable: isApplicable(node),
    explainedBy,
  };
}
