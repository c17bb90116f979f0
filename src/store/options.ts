import type { AnyDefinition, Output } from '../core/definitions/definition.js';
import type { JaneIssue } from '../core/results/events.js';
import type { Language } from '../core/messages/messages.js';
import type { Values } from './handles.js';
import type { ServerResult } from './server-result.js';

/** When a field's message first shows: once edited, once left after an edit, once left at all, or at submit. */
export type ShowMessages = 'change' | 'blur' | 'touched' | 'submit';

/** How messages are worded and when they show. */
export interface DisplayOptions extends Language {
  /** Default `change`. A submit shows them all. */
  readonly showMessages?: ShowMessages | undefined;
}

export interface FormStoreOptions<D extends AnyDefinition> extends DisplayOptions {
  /** Text, or typed values, which are formatted for editing. New ones replace only what is unedited. */
  readonly defaultValues?: Values<D> | null | undefined;
  /** When it changes, the form starts again from `defaultValues`: for another record, or a dialog that opens. */
  readonly resetKey?: unknown;
  /** Gets the value once it is accepted. May be async, and may return a server's `{ issues }`. */
  readonly onSubmit?: ((value: Output<D>) => unknown) | undefined;
  /** Called when issues block a submit. */
  readonly onInvalid?: ((issues: readonly JaneIssue[]) => void) | undefined;
  /** Gets whatever a rule, an async check or a handler threw. Default: `console.error`. */
  readonly onError?: ((cause: unknown) => void) | undefined;
  /** The server's answer to the last post. On the first render it also refills the controls. */
  readonly lastResult?: ServerResult | null | undefined;
}

/** A React 19 action, or the address to post to. */
export type FormAction = string | ((formData: FormData) => unknown);

/** The options with the definition's types erased. */
export interface UntypedOptions extends Omit<FormStoreOptions<AnyDefinition>, 'defaultValues'> {
  readonly defaultValues?: unknown;
  /** Only the page reads these. */
  readonly onDraft?: ((valuesSoFar: unknown) => unknown) | undefined;
  readonly action?: FormAction | undefined;
}
