import type { AnyDefinition } from '../core/definitions/definition.js';
import { NONE, type JaneIssue } from '../core/results/events.js';
import { issuesOf } from '../core/results/record.js';
import type { Form } from './form.js';
import type { Inputs, ValuesSoFar } from './handles.js';

/** The whole form at one moment. */
export interface FormState<D extends AnyDefinition> {
  /** No issue, shown or not, and no check pending. */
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
 * Gives `selector` the current state. The parts that take a walk over the form are worked out
 * only if read, so a selector of the flags costs the same in a form of any size.
 */
export function select<Selected>(
  form: Form,
  selector: (state: FormState<AnyDefinition>) => Selected,
): Selected {
  const { root, pending } = form;
  const rejected = [...form.rejected];
  const state: FormState<AnyDefinition> = {
    // A server's word on the whole form does not count, or nothing could enable a retry.
    isValid: !pending.size && form.passes() && rejected.every((node) => node.plan.children.length),
    isDirty: form.dirty.size > 0,
    isPending: pending.size > 0,
    get input() {
      return root.inputs();
    },
    get value() {
      return root.meaning();
    },
    get issues() {
      const found = form.passes() ? NONE : issuesOf(root.outcome(), form.run);
      return [...found, ...rejected.flatMap((node) => node.serverIssues)];
    },
  };
  const selected = selector(state);
  return selected === state ? ({ ...state } as Selected) : selected;
}
