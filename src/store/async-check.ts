import { askDeferred } from '../core/runner/decide.js';
import type { Outcome } from '../core/runner/outcome.js';
import type { Answer } from '../core/definitions/spec.js';

/** The async checks of one value: not started, debouncing, asking, or answered. */
export class AsyncCheck {
  answers: readonly Answer[] | undefined;
  private asked: Outcome | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private request: AbortController | undefined;

  constructor(
    /** The latest outcome for the value, so that the latest rules are the ones asked. */
    public waiting: Outcome,
    readonly inputs: unknown,
    private readonly onAnswer: () => void,
  ) {}

  /** Does nothing if already under way, except that `now` ends the debounce. */
  start(now: boolean): void {
    if (this.answers || this.request) return;
    const delay = now ? 0 : Math.max(...this.waiting.deferred.map(({ check }) => check.debounceMs ?? 0));
    if (delay) {
      this.timer ??= setTimeout(() => this.start(true), delay);
      return;
    }
    this.stop();
    const { signal } = (this.request = new AbortController());
    void askDeferred((this.asked = this.waiting), signal).then((answers) => {
      if (signal.aborted) return;
      this.request = undefined;
      this.answers = answers;
      this.onAnswer();
    });
  }

  /** Whether a refusal came from rules that a new definition has since replaced. */
  get isOutdated(): boolean {
    return (
      !!this.answers?.some((answer) => answer.length) && this.asked!.plan.checks !== this.waiting.plan.checks
    );
  }

  stop(): void {
    clearTimeout(this.timer);
    this.request?.abort();
    this.timer = this.request = undefined;
  }
}
