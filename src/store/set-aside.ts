import { blankOf, distance } from './likeness.js';
import { isLeftOutOfSave } from './saves.js';
import type { Node } from './state.js';
import { choiceKeyOf, isApplicable } from './tree.js';
import { contentOf, holds } from './whole.js';

// A record has no values for a variant's other branches, nor for what a `when` left out of its save.
// These keep their text through new defaults.

/** Whether `test` holds for a branch that the node lies in, and for that branch's choice. */
function isInBranch({ parent }: Node, test: (branch: Node, choice: Node) => boolean): boolean {
  if (!parent) return false;
  return (
    (parent.plan.tag !== undefined && test(parent, parent.parent!.children[0]!)) || isInBranch(parent, test)
  );
}

export const choosesBranch = ({ parent, plan }: Node): boolean =>
  !!parent && choiceKeyOf(parent) === plan.key;

/** Whether a field or list keeps what it holds when it gets new `defaults`. Unless it is set aside, that is if it is edited. */
export function keepsContent(node: Node, defaults: unknown, isEdited: boolean): boolean {
  // Another choice would hide the edits in its branch.
  if (choosesBranch(node) && node.parent!.dirtyParts) return true;
  const isAgainstRecord = isInBranch(node, (_, choice) => choice.behaviour.isDirty(choice));
  const isInOther =
    isAgainstRecord || isInBranch(node, (branch, choice) => isApplicable(choice) && !isApplicable(branch));
  // The record itself brings the branch in, which the person had left.
  if (isInOther && !isAgainstRecord && defaults !== undefined) return false;
  const isLeftover = isEdited && node.leftover !== undefined && holds(node, node.leftover);
  const hasNoValue = isInOther
    ? defaults === undefined
    : (isLeftover || isLeftOutOfSave(node)) && !distance(node, defaults, blankOf);
  if (hasNoValue && !isEdited) node.leftover = contentOf(node);
  // A leftover that the person has brought back into the form is as good as typed.
  return hasNoValue || (isLeftover ? !isInOther && isApplicable(node) : isEdited);
}
