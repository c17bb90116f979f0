import { SUBMITTED, UNEDITED, type Node } from '../../store/state.js';
import type { Part, Parts } from './parts.js';
import type { Tone, Verdict } from './report.js';

// Puts into words what store/snapshot.ts has decided. Whether a message shows is read from the snapshot.

const shown = (tone: Tone, note = ''): Verdict => ({ tone, why: `Message shown${note}` });
const notShown = (tone: Tone, reason: string): Verdict => ({ tone, why: `Message not shown: ${reason}` });
const none = (tone: Tone, reason: string): Verdict => ({ tone, why: `No message: ${reason}` });

/** The outermost of `part` and the parts around it for which `test` holds without a gap. */
function outermost(part: Part, parts: Parts, test: (part: Part) => boolean): Part {
  const outer = part.node.parent && parts.get(part.node.parent);
  return outer && test(outer) ? outermost(outer, parts, test) : part;
}

function whyLeftOut(part: Part, parts: Parts): string {
  const cause = outermost(part, parts, ({ snapshot }) => !snapshot.isApplicable);
  const { tag, spec } = cause.node.plan;
  if (tag !== undefined) return `the branch “${cause.snapshot.label}” is not chosen`;
  const keys = spec.readers.flatMap(({ condition, keys }) => (condition ? keys : []));
  return `${cause === part ? '' : `“${cause.label}” is `}left out by when(${keys.join(', ')})`;
}

/** Why a message that follows `showMessages` has yet to show. */
function whyNotYet(node: Node): string {
  const { form, progress, heldTo } = node;
  const { showMessages = 'change' } = form.options;
  if (showMessages === 'submit' && progress < SUBMITTED) return 'it waits for a submit';
  if (heldTo) return form.composing === node ? 'held while a word is being composed' : 'held after fill()';
  return progress === UNEDITED && showMessages !== 'touched' ? 'not edited yet' : 'not left yet';
}

function whyRuleWaits({ node, ruleIssues }: Part): string {
  if (node.heldTo && node.progress === SUBMITTED) return whyNotYet(node);
  const isAcrossFields = ruleIssues.some(({ metadata }) => Array.isArray(metadata.keys));
  if (isAcrossFields) return 'a rule across fields waits for a submit';
  // The rule of a group or list shows by how far that has come, and not the field that it points at.
  let owner: Node | undefined = node;
  while (owner && !owner.issueTargets.some(({ event }) => event === ruleIssues[0])) owner = owner.parent;
  return owner?.plan.kind === 'list' ? whyNotYet(owner) : 'a rule of the group waits for a submit';
}

/** As much as a snapshot tells, which is all that is kept of what a server rendered. */
export function verdictFromSnapshot(part: Part, parts: Parts): Verdict {
  const { snapshot, field } = part;
  if (!snapshot.isApplicable) return none('idle', whyLeftOut(part, parts));
  if (snapshot.userMessage) return shown('bad');
  if (snapshot.explainedBy.length) return shown('bad', ' by its group or the form');
  if (snapshot.issues.length) return { tone: 'bad', why: 'Message not shown yet' };
  if (snapshot.warning) return shown('waiting', ' as a warning');
  return field?.status === 'pending' ? none('waiting', 'waiting for a check') : none('good', 'no issue');
}

export function verdictOf(part: Part, parts: Parts): Verdict {
  const { node, snapshot, field, ruleIssues } = part;
  const { form, standing, own } = node;
  if (snapshot.userMessage && form.flagged.get(node) === false)
    return shown('bad', ' by the form, as this is not on screen');
  if (!snapshot.isApplicable || snapshot.userMessage || snapshot.explainedBy.length)
    return verdictFromSnapshot(part, parts);

  if (field && snapshot.issues.some((issue) => own.events.includes(issue)))
    return notShown('bad', whyNotYet(node));
  if (ruleIssues.length) return notShown('bad', whyRuleWaits(part));
  if (standing !== 'checked') {
    const group = outermost(part, parts, (outer) => outer.node.standing !== 'checked');
    return none('idle', `the optional group “${group.label}” is blank`);
  }
  if (form.failing.has(node)) return notShown('bad', 'a policy hides its issue, or holds it for review');
  if (form.pending.has(node)) return none('waiting', 'waiting for a check');
  if (field?.status === 'pending') return none('waiting', 'its check waits for the fields that it reads');
  const hasWarning = own.events.some(({ kind }) => kind === 'warn');
  if (hasWarning && !snapshot.warning) return none('waiting', 'no issue, and its warning does not show');
  return verdictFromSnapshot(part, parts);
}
