import type { Attempt, Form } from '../store/state.js';
import { isAsSent } from '../store/whole.js';
import type { Button } from './buttons.js';

export const isDialog = (method: string | undefined): boolean => method?.toLowerCase() === 'dialog';

export function closeDialog(element: HTMLFormElement | undefined, button: Button | undefined): void {
  element?.closest('dialog')?.close(button?.getAttribute('value') ?? undefined);
}

/** Comes as a submit sends. Its result tells whether the person, and not the handler, has changed the form since. */
export function watchEdits(
  form: Form,
  element: HTMLFormElement | undefined,
  attempt: Attempt,
): () => boolean {
  let isInUse = false;
  // Many of a UI kit's controls fire no `input`.
  for (const type of ['input', 'click', 'pointerdown', 'keydown', 'drop'])
    element?.closest('dialog')?.addEventListener(type, () => (isInUse = true), { once: true });
  // After the handler's own reset, only what has been entered since counts.
  const differs = (): boolean => (attempt.phase === 'abandoned' ? form.dirty.size > 0 : !isAsSent(form));
  return () => isInUse && form.editCount !== form.sentEditCount && differs();
}
