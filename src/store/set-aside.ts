import { blankOf, distance } from './likeness.js';
import { isLeftOutOfSave } from './saves.js';
import type { Node } from './state.js';
import { choiceKeyOf, isApplicable } from './tree.js';
import { contentOf, holds } from './whole.js';

// A record has no values for a variant's other branches, nor for what a `when` left out of its save.
// These keep their text through new defaults.

/** What a node held, unedited, when the record ceased to have a value for it. */
const leftovers = new WeakMap<Node, unknown>();

/** It lies in a branch that is not chosen, or that is chosen against the record. */
function isInOtherBranch({ parent }: Node): boolean {
  if (!parent) return false;
  const choice = parent.plan.tag !== undefined && parent.parent!.children[0]!;
  return (!!choice && (!isApplicable(parent) || choice.behaviour.isDirty(choice))) || isInOtherBranch(parent);
}

const choosesBranch = ({ parent, plan }: Node): boolean => !!parent && choiceKeyOf(parent) === plan.key;

/** Whether a field or list keeps what it holds when it gets new `defaults`. Unless it is set aside, that is if it is edited. */
export function keepsContent(node: Node, defaults: unknown, isEdited: boolean): boolean {
  // Another choice would hide the edits in its branch.
  if (choosesBranch(node) && node.parent!.dirtyParts) return true;
  const isInOther = isInOtherBranch(node);
  const isLeftover = isEdited && leftovers.has(node) && holds(node, leftovers.get(node));
  const hasNoValue = isInOther
    ? defaults === undefined
    : (isLeftover || isLeftOutOfSave(node)) && !distance(node, defaults, blankOf);
  if (hasNoValue && !isEdited) leftovers.set(node, contentOf(node));
  // A leftover that the person has brought back into the form is as good as typed.
  return hasNoValue || (isLeftover ? !isInOther && isApplicable(node) : isEdited);
}
