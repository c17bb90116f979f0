import { EMPTY, isIssue, NONE, type JaneEvent, type JaneIssue } from '../core/results/events.js';
import { translate } from '../core/messages/finding.js';
import { forPeople, ownIssues, visibleEvents } from '../core/results/issues.js';
import type { PartState } from './handles.js';
import type { FormNode } from './node.js';

// Issues are derived from the input. This file decides which of them show, and where.

/** An event of a group or list, with the node that shows it and the fields that it is about. */
export interface Aim {
  readonly event: JaneEvent;
  readonly owner: FormNode;
  readonly target: FormNode;
  readonly related: readonly FormNode[];
}

export interface Shown extends PartState {
  /** Ids of the nodes whose shown message is about this one too. */
  readonly explainedBy: readonly number[];
}

function showsOwn(node: FormNode): boolean {
  const mode = node.form.options.showMessages ?? 'change';
  return node.isRevealed || (mode === 'change' ? node.isEdited : mode === 'blur' && node.isLeftAfterEdit);
}

/** A boundary rule applies once its group, or every one of its fields, has been submitted. */
const isShown = ({ owner, related }: Aim): boolean =>
  related.length ? owner.isRevealed || related.every((node) => node.isRevealed) : showsOwn(owner);

/** The events that `from` and the groups around it show on `node`, or about it. */
function shownAims(node: FormNode, from: FormNode): readonly Aim[] {
  const outer = from.parent ? shownAims(node, from.parent) : NONE;
  if (!from.aims.length) return outer;
  const concerns = ({ target, related }: Aim): boolean => target === node || related.includes(node);
  return [...from.aims.filter((aim) => concerns(aim) && isShown(aim)), ...outer];
}

/** A server words issues in English unless told otherwise, and the page may know better. */
function reword({ code, message, userMessage, metadata }: JaneIssue, { plan, form }: FormNode): string {
  return (userMessage === message && translate(code, metadata, plan.label, form.run)) || userMessage;
}

const isWarning = ({ kind }: JaneEvent): boolean => kind === 'warn';

export function describeShown(node: FormNode): Shown {
  const { own, form, serverIssues } = node;
  let issues: readonly JaneIssue[] = EMPTY;
  let shown: readonly JaneIssue[] = NONE;
  let warning: JaneEvent | undefined;
  let explainedBy: readonly number[] = NONE;

  if (!node.plan.children.length && !node.isExcused && own.events.length) {
    if (own.decision !== 'accept') issues = ownIssues(own);
    if (showsOwn(node)) {
      shown = issues;
      warning = visibleEvents(own, 'events').find(isWarning);
    }
  }

  for (const { event, owner, target } of shownAims(node, node)) {
    if (!isIssue(event)) {
      if (target === node) warning ??= event;
    } else if (target === node) {
      issues = [...issues, event];
      shown = [...shown, event];
    } else if (target === owner) {
      explainedBy = [...explainedBy, form.isOnScreen(owner) ? owner.id : form.root.id];
    }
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
    isApplicable: node.isApplicable,
    explainedBy,
  };
}

/** The server ran the same definition, so it may say what the page already shows, in other words. */
const isRepeat = (fromServer: JaneIssue, local: JaneIssue): boolean =>
  fromServer.code === local.code &&
  (fromServer.code === 'fail.to.parse' || fromServer.userMessage === fromServer.message);
