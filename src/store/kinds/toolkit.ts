import { keepsContent } from '../set-aside.js';
import { derive, deriveDependents } from '../derive.js';
import { adopt, draftOf, rebase } from '../draft.js';
import { noteEdit } from '../edit.js';
import { distance, undoIfTakenBack } from '../likeness.js';
import { confirm, movesFocus } from '../new-defaults.js';
import { isCarriedOver, noteChosen } from '../offers.js';
import { differsFromSave, isStored, isUnconfirmed, leaveSaves, sentIn, wasSentIn } from '../saves.js';
import { snapshotOf } from '../snapshot.js';
import { some, walk } from '../tree.js';
import { baselineOf, contentOf, holds, inputOf, outcomeOf } from '../whole.js';
import { subscribe, write } from '../write.js';
import { readsEverything, runOwnRules, skipOwnRules } from './own-rules.js';

/**
 * What the store hands to a kind that a builder brings. The kind does not import these itself, or
 * a server that only checks a list would bundle the whole store.
 */
export const toolkit = {
  adopt,
  baselineOf,
  confirm,
  contentOf,
  derive,
  deriveDependents,
  differsFromSave,
  distance,
  draftOf,
  holds,
  inputOf,
  isCarriedOver,
  isStored,
  isUnconfirmed,
  leaveSaves,
  movesFocus,
  keepsContent,
  noteChosen,
  noteEdit,
  outcomeOf,
  readsEverything,
  rebase,
  runOwnRules,
  sentIn,
  skipOwnRules,
  snapshotOf,
  some,
  subscribe,
  undoIfTakenBack,
  walk,
  wasSentIn,
  write,
};

export type Toolkit = typeof toolkit;
