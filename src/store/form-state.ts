import type { AnyDefinition, ValuesSoFar } from '../core/definitions/definition.js';
import { NONE, type JaneIssue } from '../core/results/events.js';
import { issuesOf } from '../core/results/record.js';
import type { Inputs } from './handles.js';
import type { Form } from './state.js';
import { inputOf, outcomeOf, passes, valueOf } from './whole.js';

/** The whole form at one moment. */
export interface FormState<D extends AnyDefinition> {
  /** No issue, shown or not, and no check pending. A server's issue about a whole form, group or list does not count. */
  readonly isValid: boolean;
  /** Some input differs from its default. */
  readonly isDirty: boolean;
  /** An async check has yet to answer. */
  readonly isPending: boolean;
  readonly input: Inputs<D>;
  readonly value: ValuesSoFar<D>;
  /** What `run` would give for this input, shown or not, and then the server's. */
  readonly issues: readonly JaneIssue[];
}

/**
 * The form as it is now. The parts that take a walk over it are worked out only if read, so reading
 * the flags costs the same in a form of any size. Spread it to keep it.
 */
export function currentState(form: Form): FormState<AnyDefinition> {
  const { root, pending } = form;
  const rejected = [...form.rejected];
  return {
    // A server's word on the whole form does not count, or nothing could enable a retry.
    isValid: !pending.size && passes(form) && rejected.every((node) => node.plan.children.length),
    isDirty: form.dirty.size > 0,
    isPending: pending.size > 0,
    get input() {
      return inputOf(root);
    },
    get value() {
      return valueOf(root);
    },
    get issues() {
      const found = passes(form) ? NONE : issuesOf(outcomeOf(root), form.run);
      return [...found, ...rejected.flatMap((node) => node.serverIssues)];
    },
  };
}
