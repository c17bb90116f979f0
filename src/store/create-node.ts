import type { Plan } from '../core/definitions/plan.js';
import { NONE } from '../core/results/events.js';
import type { Outcome } from '../core/runner/outcome.js';
import { adopt, draftOf, rebase } from './draft.js';
import { fieldBehaviour } from './kinds/field.js';
import { groupBehaviour } from './kinds/group.js';
import { toolkit, type Toolkit } from './kinds/toolkit.js';
import { NO_DEFAULTS, UNEDITED, type Behaviour, type Form, type Node } from './state.js';

const brought = new WeakMap<object, Behaviour>();

function behaviourOf({ kind, spec }: Plan): Behaviour {
  const bring = spec.behaviour as ((store: Toolkit) => Behaviour) | undefined;
  if (!bring) return kind === 'group' ? groupBehaviour : fieldBehaviour;
  if (!brought.has(bring)) brought.set(bring, bring(toolkit));
  return brought.get(bring)!;
}

/** All nodes share one shape, for speed. */
export function createNode(this: Form, plan: Plan, parent: Node | undefined, defaults: unknown): Node {
  const node: Node = {
    id: this.ids.next++,
    behaviour: behaviourOf(plan),
    form: this,
    parent,
    plan,
    handle: undefined,
    segment: undefined,
    children: NONE,
    dropped: NONE,
    input: undefined,
    defaults: undefined,
    baseline: undefined,
    sent: undefined,
    saved: undefined,
    leftover: undefined,
    remainder: undefined,
    progress: UNEDITED,
    reach: UNEDITED,
    heldTo: undefined,
    isTouched: false,
    serverIssues: NONE,
    check: undefined,
    name: '',
    rows: NONE,
    standing: 'checked',
    active: plan,
    dirtyParts: 0,
    own: undefined as unknown as Outcome,
    ruleAnswers: undefined,
    issueTargets: NONE,
    whole: undefined,
    described: undefined,
    snapshot: undefined,
    lastSnapshot: undefined,
    announced: undefined,
    listeners: undefined,
    watchers: undefined,
  };
  rebase(node, defaults, NO_DEFAULTS);
  adopt(draftOf(node, plan, this));
  return node;
}
