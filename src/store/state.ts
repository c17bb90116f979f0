import type { Plan } from '../core/definitions/plan.js';
import type { Answer } from '../core/definitions/spec.js';
import type { Hints } from '../core/contracts/validator.js';
import type { JaneEvent, JaneIssue } from '../core/results/events.js';
import type { Segment } from '../core/results/path.js';
import type { Outcome, Run } from '../core/runner/outcome.js';
import type { FieldState, FormStatus, PartState } from './handles.js';
import type { UntypedOptions } from './options.js';
import type { ServerResult } from './server-result.js';

// A form's state, as plain data. The functions in the other files change it, or derive from it.

/** A handle holds its node under this key, which every installed copy of the package shares. */
export const NODE = Symbol.for('jane.node');

/** As the previous defaults, this makes every default count as new. */
export const NO_DEFAULTS = Symbol.for('jane.noDefaults');

/** How far a person has come with a node. `showMessages` names the step from which its messages show. */
export type Progress = typeof UNEDITED | typeof EDITED | typeof LEFT | typeof SUBMITTED;
export const UNEDITED = 0;
export const EDITED = 1;
/** Edited, and then left. */
export const LEFT = 2;
export const SUBMITTED = 3;

/**
 * Whether a node's rules count. `blank` is an optional group with nothing in it, and `excused` is
 * whatever lies inside one. `inapplicable` is left out by a `when`, or taken out of the form.
 */
export type Standing = 'checked' | 'blank' | 'excused' | 'inapplicable';

/** The async checks of one value. */
export interface AsyncCheck {
  /** The latest outcome for the value, so that the latest rules are the ones asked. */
  outcome: Outcome;
  readonly input: unknown;
  state:
    | { readonly phase: 'waiting' }
    | { readonly phase: 'debouncing'; readonly timer: ReturnType<typeof setTimeout> }
    | { readonly phase: 'asking'; readonly asked: Outcome; readonly request: AbortController }
    | { readonly phase: 'answered'; readonly asked: Outcome; readonly answers: readonly Answer[] };
}

/** An event of a group or list, with the node that shows it and the fields that it is about. */
export interface IssueTarget {
  readonly event: JaneEvent;
  readonly owner: Node;
  readonly target: Node;
  readonly related: readonly Node[];
}

export interface PartSnapshot extends PartState {
  /** Ids of the nodes whose shown message is about this one too. */
  readonly explainedBy: readonly number[];
}

export interface FieldSnapshot extends FieldState<unknown>, PartSnapshot {
  /** The attributes that suit its control. */
  readonly hints: Hints;
}

/**
 * One field, group or list. What it holds is its `Content`: a field's input, or the nodes in a
 * group or list.
 */
export interface Node<Content = unknown> {
  readonly id: number;
  readonly behaviour: Behaviour;
  form: Form;
  parent: Node | undefined;
  plan: Plan;
  handle: object | undefined;
  /** Its key, or its index in a list. `undefined` once it has been taken out of the form. */
  segment: Segment | undefined;
  children: readonly Node[];
  /** Fields that a group's definition has dropped, in case it takes them back. */
  dropped: readonly Node[];

  input: unknown;
  /** The default values as they were given. */
  defaults: unknown;
  /** What a reset goes back to. */
  baseline: Content;
  /** What the last submit sent. */
  sent: Content | undefined;
  /** What it saved, while the server's version of that waits for the focus to leave. It is no change. */
  saved: Content | undefined;
  /** What it held, unedited, when the record ceased to have a value for it. */
  leftover: Content | undefined;
  /** What a choice has held since an edit elsewhere took its default off the offer. */
  remainder: Content | undefined;
  progress: Progress;
  /** The furthest that an edit has brought it, or anything in it. */
  reach: Progress;
  /** After a write that is to bring no new message: the ones that it may go on showing. */
  heldTo: readonly unknown[] | undefined;
  isTouched: boolean;
  serverIssues: readonly JaneIssue[];
  check: AsyncCheck | undefined;

  // The rest is derived, and kept until something that it depends on changes.
  name: string;
  rows: readonly number[];
  standing: Standing;
  /** Its plan, as the fields that it follows make it. */
  active: Plan;
  /** How many nodes in it are dirty. */
  dirtyParts: number;
  /** What its own rules say. Those of its parts are with `children`. */
  own: Outcome;
  /** What each boundary rule last found. `undefined` for a field, and while no rule of its own runs. */
  ruleAnswers: readonly Answer[] | undefined;
  issueTargets: readonly IssueTarget[];
  /** The whole of a group or list, put together only when something reads it. */
  whole: { outcome?: Outcome; input?: unknown; value?: unknown } | undefined;
  /** What its plan or its rows add to each snapshot. */
  described: unknown;
  /** `undefined` while it is out of date. */
  snapshot: PartSnapshot | undefined;
  /** Handed out again if the next snapshot equals it. */
  lastSnapshot: PartSnapshot | undefined;
  /** The snapshot that the listeners were last told of. */
  announced: PartSnapshot | undefined;
  listeners: Set<() => void> | undefined;
  /** Listeners that do not show it, and so do not count it as on screen. */
  watchers: Set<() => void> | undefined;
}

/** What a node would be under a new plan. Making one changes nothing, so a render may. */
export interface Draft {
  readonly node: Node;
  readonly plan: Plan;
  readonly handle: object;
  readonly parts: readonly Draft[];
}

/** What differs between the kinds of node. */
export interface Behaviour {
  /** New nodes are made in `form`. `defaults` are for them alone. */
  draft(node: Node, plan: Plan, form: Form, defaults: unknown): Draft;
  /** Takes in the nodes of a draft, once `node` has the draft's plan in place of `before`. */
  adopt?(node: Node, parts: readonly Node[], before: Plan): void;
  /** Its children, and the nodes that it has set aside. */
  everyPart(node: Node): Iterable<Node>;
  /** Takes new defaults, and shows them wherever nothing was edited. */
  rebase(node: Node, defaults: unknown, previous: unknown): void;
  /** Whether `items` are the rows that `save` sent, in their order. Only a list has it. */
  areSentRows?(node: Node, items: readonly unknown[], save: Save): boolean;
  /** How far `items` are from its rows, however they are sorted. Only a list has it. */
  distanceInAnyOrder?(
    node: Node,
    items: readonly unknown[],
    contents: (node: Node) => unknown,
    fillsBlanks?: boolean,
  ): number;
  /** Goes back to the baseline. */
  restore?(node: Node): void;
  /**
   * Sets values as edits, which are quiet with `UNEDITED`. A key that is missing is left alone, unless
   * the values are a `whole` item. A file or a secret that the node's own item lacks gets its default, unless it has been emptied.
   */
  assign(node: Node, values: unknown, progress: Progress, whole?: 'own item' | 'any item'): void;
  isDirty(node: Node): boolean;
  /** Derives `own`, unless `unmet` already is the outcome. */
  evaluate(node: Node, unmet: Outcome | undefined): void;
  /** Derives again what depends on `child`. Only a kind with children has it. */
  recheck?(node: Node, child: Node): void;
  describe(node: Node, part: PartSnapshot): PartSnapshot;
}

/** What a submit has given to the server. */
export interface Save {
  /**
   * The server may hold one that has `failed`. `retrying` sends that again. One that is `presumed`
   * counts as stored, though no handler that was awaited has said so.
   */
  phase: 'sending' | 'failed' | 'retrying' | 'presumed' | 'done';
  /** What each node held, or `LEFT_OUT`. A node that is missing counts as unchanged, and so all do once it is refused. */
  readonly sent: Map<Node, unknown>;
  /** The baselines from before it, until a save goes through. */
  readonly before: Map<Node, unknown>;
  /** The nodes that were dirty, or had a dirty part. */
  readonly changed: Set<Node>;
  /** What its handler resolved with, which may be the saved record. */
  reply?: unknown;
}

/** The record that a form is about, until its `resetKey` changes. */
export interface OpenRecord {
  readonly resetKey: unknown;
  hasBeenSent?: true;
  /** It may be the record of that save, opened again. */
  openedDuringSave?: boolean;
  /** Once it has been left: what `getChanges` gave then. */
  leftWith?: { readonly changes: unknown };
}

/** `all` is a submit. `quiet` is an autosave, which shows nothing. `none` is a draft, which sends the input as it stands. */
export type Checks = 'all' | 'quiet' | 'none';

/** What a submit is asked to do. */
export interface SubmitRequest {
  readonly checks: Checks;
  /** What tells its button from another. */
  readonly button?: string;
  /** Whether, after waiting its turn, it would send something else than was asked for. */
  isOutdated?(): boolean;
  /** Called when its turn comes, before anything is checked. */
  begin?(): void;
  /** May return a server's `{ issues }`, or a promise. */
  send(value: unknown, attempt: Attempt): unknown;
  /** Called once it has gone through, unless the form is about another record by then. */
  succeed?(): void;
}

/**
 * A submit under way. While it sends it becomes `refused` by issues, or `abandoned` by a reset. At a
 * new `resetKey` the form lets go of it, and it no longer changes anything there.
 */
export interface Attempt {
  phase: 'checking' | 'sending' | 'refused' | 'abandoned';
  readonly request: SubmitRequest;
  readonly checks: Checks;
  /** What the form goes back to if nothing is sent. Only an autosave keeps how the last submit ended. */
  before: Ended;
  result?: Promise<boolean>;
  /** What the render for the press itself showed: an inline default such as `new Date()` is new in each. */
  defaultsAre?: 'steady' | 'always new';
}

/**
 * How the last submit ended. `unexplained` was blocked by issues that a policy hides, and `failed`
 * threw. `handed-over` went to a handler that returned at once, and may call `setIssues` later.
 */
export interface Ended {
  readonly phase: 'idle' | 'unexplained' | 'failed' | 'handed-over' | 'done';
  readonly checks?: Checks;
  readonly request?: undefined;
}

export const IDLE: Ended = { phase: 'idle' };

/** All that the store knows of a page. It is called by actions, and never while deriving. */
export interface Page {
  /** Takes in what the controls show, ahead of a check. */
  read(): void;
  /** After a reset: makes the controls under `node` show the input, whatever they hold. */
  show(node: Node): void;
  /** Submits as the `<form>` would with no button pressed. */
  submit(checks: Checks): Promise<boolean>;
  focus(node: Node): void;
  /** Whether the focus is in a control of `node`, or of anything in it. */
  hasFocus(node: Node): boolean;
  /** Whether a mouse button is down. */
  isPressed(): boolean;
  /** Calls `next` once what a handler has just set, such as new defaults, has reached the form. */
  afterCommit(next: () => void): void;
  /** Navigates if what a handler threw is a router's redirect, and says whether it was. */
  followRedirect(thrown: unknown): boolean;
}

/** Kept as nodes change, so that no question about the whole form needs a walk over it. */
export interface Tallies {
  readonly failing: Set<Node>;
  readonly pending: Set<Node>;
  readonly dirty: Set<Node>;
  /** Nodes with a server's issues. */
  readonly rejected: Set<Node>;
  /** Nodes whose message from a submit has to be seen, and whether each is on screen. */
  readonly flagged: Map<Node, boolean>;
  /** Choices whose offered options may have changed in the write that is under way. */
  readonly offering: Set<Node>;
  /** Nodes that have changed since the listeners were last told. */
  changes: Set<Node>;
}

export interface Form extends Tallies {
  root: Node;
  run: Run;
  options: UntypedOptions;
  page: Page | undefined;
  /** Makes a node of any kind. It is not derived yet. */
  createNode(plan: Plan, parent: Node | undefined, defaults: unknown): Node;
  /** Shared with the form's drafts. */
  readonly ids: { next: number };
  /** Async checks run only while connected, so never in a render or on a server. */
  isConnected: boolean;
  /** A policy decides the form's verdict, so that a failing field need not fail it. */
  isLenient: boolean;

  record: OpenRecord;
  /** Earlier records whose save is still under way. */
  readonly left: Map<OpenRecord, Attempt>;
  submission: Attempt | Ended;
  /** What is to run after the submit under way, and how to answer each caller. */
  queued: readonly { readonly request: SubmitRequest; answer(result: Promise<boolean> | false): void }[];
  /** The field that has its `input` from a button, and what it held before unless that was its default. */
  pressed: { readonly node: Node; readonly input: unknown; readonly edited: unknown } | undefined;
  submitCount: number;
  /** Goes up with every edit that is not quiet. */
  editCount: number;
  /** What that was when a submit last sent. */
  sentEditCount: number;
  /** The saves whose records have yet to come back as the defaults, oldest first. */
  saves: readonly Save[];
  /** The save whose record the defaults are, until the form shows what the server changed in it. */
  answered: Save | undefined;
  /** The save that was answered last. If that was by an optimistic record, its `reply` is yet to come. */
  forgotten: Save | undefined;
  /** Saves whose handler threw, and which the server may hold all the same. Only `getChanges` reads them, also after a reset. */
  failedSaves: readonly Save[];
  /** The `lastResult` that has been dealt with. */
  result: ServerResult | null | undefined;
  /** Submits and validations that wait for async checks. */
  readonly waits: Set<{ readonly scope: readonly Node[]; end(isSettled: boolean): void }>;
  /** Where the page should focus the first issue. Each request is a new array. */
  focusScope: readonly Node[] | undefined;
  /** The field in which an input method is composing a word. */
  composing: Node | undefined;
  /** Flagged nodes that the page has found to be hidden. */
  readonly outOfSight: Set<Node>;

  /** Goes up with every change. */
  version: number;
  /** The version that the last new definition or options led to. */
  configuredVersion: number;
  /** How many calls of `write` are under way. */
  depth: number;
  readonly listeners: Set<() => void>;
  /** The form's own messages, less a failed submit's. `undefined` while they are out of date. */
  summary: readonly string[] | undefined;
  status: FormStatus | undefined;
}
