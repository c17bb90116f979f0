import type { Builder } from '../core/definitions/builder.js';
import { NONE } from '../core/results/events.js';
import { assertLocale } from '../core/messages/locale.js';
import { mergeLanguages } from '../core/messages/messages.js';
import { startRun, type Outcome, type Run } from '../core/runner/outcome.js';
import type { Plan } from '../core/definitions/plan.js';
import { isSame } from '../core/values/same.js';
import { specOf } from '../core/definitions/starts.js';
import type { Branch } from './branch.js';
import { FieldNode } from './field-node.js';
import { GroupNode } from './group-node.js';
import { ListNode } from './list-node.js';
import { NO_DEFAULTS, setMember, type FormNode } from './node.js';
import type { UntypedOptions } from './options.js';
import { Submitter } from './submitter.js';
import { summarize } from './summary.js';

/** The controls on a page, as far as the store needs them. */
export interface View {
  /** Undoes a configuration that the page is not showing. */
  beforeWrite(): void;
  /** Takes in what the controls hold but have not reported. */
  pull(): void;
  /** Makes the controls under `node` show the input, whatever they hold. */
  push(node: FormNode): void;
  shows(node: FormNode): boolean;
}

/** The state of submit, and the form's own messages. */
export interface FormStatus {
  /** From the press until the checks and the handler are done. */
  readonly isSubmitting: boolean;
  /** Presses since the start or the last reset, blocked ones too. */
  readonly submitCount: number;
  /** An issue about the whole form, a failed submit, or a field that is not on screen. */
  readonly userMessage: string | undefined;
  readonly userMessages: readonly string[];
}

const combinesFields = (plan: Plan): boolean => !!plan.settings.combine || plan.children.some(combinesFields);

/** The tree of nodes, running tallies over it, and the batching of changes. */
export class Form {
  root!: FormNode;
  run!: Run;
  options!: UntypedOptions;
  view: View | undefined;
  nextId = 0;
  /** Goes up with every change. */
  version = 0;
  readonly submitter = new Submitter(this);

  // Kept as nodes change, so that no question about the whole form needs a walk over it.
  readonly failing = new Set<FormNode>();
  readonly pending = new Set<FormNode>();
  readonly dirty = new Set<FormNode>();
  readonly rejected = new Set<FormNode>();
  readonly offScreen = new Set<FormNode>();

  /** Async checks run only while connected, so never in a render or on a server. */
  isConnected = false;

  private readonly changes = new Set<FormNode>();
  private readonly listeners = new Set<() => void>();
  private depth = 0;
  private isLenient = false;
  private status: FormStatus | undefined;
  private summary: readonly string[] | undefined;
  private summarized: unknown;
  private focusScope: readonly FormNode[] | undefined;

  constructor(definition: unknown, options: UntypedOptions) {
    this.configure(definition, options);
  }

  createNode(plan: Plan, parent: Branch | undefined, defaults: unknown): FormNode {
    const Node = plan.kind === 'group' ? GroupNode : plan.kind === 'list' ? ListNode : FieldNode;
    const node: FormNode = new Node(plan, this, parent);
    node.rebase(defaults, NO_DEFAULTS);
    node.adopt(plan);
    return node;
  }

  /** Takes the latest definition and options, and keeps the state. Tells nobody until the next `write`. */
  configure(definition: unknown, options: UntypedOptions): void {
    const language = mergeLanguages(specOf(definition, 'The first argument').engine.language, options);
    assertLocale(language.locale);
    const plan = (definition as Builder)['~plan'];
    const { options: before, run, root } = this;
    const { lastResult } = (this.options = options);
    const isNewLanguage = !run || run.locale !== language.locale || !isSame(run.messages, language.messages);
    if (isNewLanguage) this.run = startRun(language, true);
    if (plan !== root?.plan) this.isLenient = combinesFields(plan);

    this.depth++;
    try {
      if (root?.plan.kind !== plan.kind) {
        root?.walk((node) => node.dropCheck());
        for (const tally of [this.failing, this.pending, this.dirty, this.rejected, this.offScreen])
          tally.clear();
        this.root = this.createNode(plan, undefined, options.defaultValues);
        this.root.refresh();
        const posted = lastResult?.issues && lastResult.metadata?.raw;
        if (posted) this.root.assign(posted, true);
      } else {
        const isNewPlan = plan !== root.plan;
        const isNewDefaults = !isSame(options.defaultValues, before.defaultValues);
        if (isNewPlan) root.adopt(plan);
        if (run.locale !== language.locale) root.leaveLocale(run.locale);
        if (isNewDefaults) root.rebase(options.defaultValues, before.defaultValues);
        if (isNewPlan || isNewLanguage || isNewDefaults || options.showMessages !== before.showMessages)
          root.refresh();
      }
      // The same rejection twice is two answers, but an equal object on every render is one.
      const isNewResult =
        lastResult !== before?.lastResult &&
        (this.submitter.awaitsAnswer || !isSame(lastResult, before?.lastResult));
      if (isNewResult && lastResult) this.submitter.setIssues(lastResult.issues ?? []);
    } finally {
      this.depth--;
    }
  }

  /** Makes a change, and then tells each listener at most once. */
  write(change?: () => void): void {
    if (!this.depth) this.view?.beforeWrite();
    this.depth++;
    try {
      change?.();
    } finally {
      this.depth--;
    }
    if (this.depth) return;

    const changes = [...this.changes];
    this.changes.clear();
    for (const node of changes) {
      const isUnseen = this.isUnseen(node);
      if (isUnseen || this.offScreen.has(node)) this.summary = undefined;
      setMember(this.offScreen, node, isUnseen);
      if (this.isConnected) node.check?.start(false);
    }
    this.submitter.hurry();
    for (const node of changes) node.announce();
    for (const listener of this.listeners) listener();
  }

  get hasChanges(): boolean {
    return this.changes.size > 0;
  }

  noteChange(node: FormNode): void {
    this.version++;
    this.changes.add(node);
    if (!node.isApplicable) node.serverIssues = NONE;
    if (this.rejected.size && !node.serverIssues.length) this.rejected.delete(node);
    if (!node.parent) this.summary = undefined;
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Lets async checks run, until the function that it returns is called. */
  connect(): () => void {
    this.write(() => {
      this.isConnected = true;
      for (const node of [...this.pending, ...this.failing, ...this.rejected]) node.changed();
    });
    return () => {
      this.isConnected = false;
      // StrictMode connects again at once, and a submit that is waiting should outlast that.
      queueMicrotask(() => this.isConnected || this.submitter.interrupt());
      for (const node of this.pending) node.check!.stop();
    };
  }

  isOnScreen(node: FormNode): boolean {
    return !this.isConnected || (!!node.listeners?.size && (this.view?.shows(node) ?? true));
  }

  private isUnseen(node: FormNode): boolean {
    if (!node.parent || !node.isApplicable || !(node.isRevealed || node.serverIssues.length)) return false;
    return !!node.getState().userMessage && !this.isOnScreen(node);
  }

  /** Whether the rules, as far as they have answered, accept the input. */
  passes(): boolean {
    return this.isLenient ? this.root.outcome().decision === 'accept' : !this.failing.size;
  }

  getStatus = (): FormStatus => {
    const { isSubmitting, count: submitCount, failure } = this.submitter;
    if (!this.summary || failure !== this.summarized) {
      const summary = summarize(this);
      this.summary = isSame(summary, this.status?.userMessages) ? this.status!.userMessages : summary;
      this.summarized = failure;
    }
    const { status, summary: userMessages } = this;
    if (
      status?.userMessages === userMessages &&
      status.isSubmitting === isSubmitting &&
      status.submitCount === submitCount
    ) {
      return status;
    }
    return (this.status = { isSubmitting, submitCount, userMessage: userMessages[0], userMessages });
  };

  /** Asks the view to focus the first issue in `scope`, or with none withdraws that. */
  askForFocus(scope?: readonly FormNode[]): void {
    this.focusScope = scope;
  }

  getFocusScope = (): readonly FormNode[] | undefined => this.focusScope;

  /** Takes `node` back to its defaults, or to new ones. */
  restore(node: FormNode, defaults?: unknown): void {
    this.write(() => {
      if (defaults) node.rebase(defaults, NO_DEFAULTS);
      node.restore();
      node.update();
      if (node.parent) this.submitter.interrupt();
      else this.submitter.reset();
      this.view?.push(node);
    });
  }

  reportCause(cause: unknown): void {
    (this.options.onError ?? console.error)(cause);
  }

  /** Passes on what the rules of an outcome threw. */
  reportCauses({ findings }: Outcome): void {
    for (const { code, details } of findings) if (code === 'rule.did.throw') this.reportCause(details!.cause);
  }
}
