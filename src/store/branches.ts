import { blankOf, distance } from './likeness.js';
import { isBroughtBack } from './saves.js';
import type { Node } from './state.js';
import { choiceKeyOf, isApplicable } from './tree.js';
import { contentOf, holds } from './whole.js';

// A record has values for one branch of a variant. The other branches keep their text through new defaults.

/** What a node held, unedited, when the record left its branch. */
const leftovers = new WeakMap<Node, unknown>();

/** It lies in a branch that is not chosen, or that is chosen against the record. */
function isInOtherBranch({ parent }: Node): boolean {
  if (!parent) return false;
  const choice = parent.plan.tag !== undefined && parent.parent!.children[0]!;
  return (!!choice && (!isApplicable(parent) || choice.behaviour.isDirty(choice))) || isInOtherBranch(parent);
}

const choosesBranch = ({ parent, plan }: Node): boolean => !!parent && choiceKeyOf(parent) === plan.key;

/** Whether a field or list keeps what it holds when it gets new `defaults`. Outside a variant, that is if it is edited. */
export function keepsContent(node: Node, defaults: unknown, isEdited: boolean): boolean {
  // Another choice would hide the edits in its branch.
  if (choosesBranch(node) && node.parent!.dirtyParts) return true;
  // The record is blank there only because its save left the node out.
  if (isBroughtBack(node) && !distance(node, defaults, blankOf)) return true;
  if (!isInOtherBranch(node)) return isEdited;
  if (defaults !== undefined) return isEdited && !(leftovers.has(node) && holds(node, leftovers.get(node)));
  if (!isEdited) leftovers.set(node, contentOf(node));
  return true;
}
