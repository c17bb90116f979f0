import { rowsIn } from '../core/runner/form-data.js';
import type { Node } from '../store/state.js';
import { isBusy } from '../store/status.js';
import { isField, some } from '../store/tree.js';
import type { Button } from './buttons.js';
import { followRows } from './rows.js';
import type { FormPage } from './state.js';

// A post also has the app's own inputs, such as a hidden id. While a submit waits, the page may
// disable them, drop them or give them new values.

/** What a `<form>` would post. */
export interface Reading {
  data: FormData;
  /** Reads it again, unless its controls have gone. */
  refresh(): void;
}

/** The controls and fieldsets, in the form or around it, that have the `disabled` attribute. */
function disabledIn(form: HTMLFormElement | null | undefined): Element[] {
  const root = form?.getRootNode() as Document | undefined;
  return [...(root?.querySelectorAll('[disabled]') ?? [])].filter(
    (one) => (one as HTMLInputElement).form === form || one.contains(form!),
  );
}

/** Comes after a commit that shows the form as submitting. What the last request has disabled is still posted. */
export function noteDisabled({ disabled, element }: FormPage): void {
  const { before, bySubmit } = disabled;
  disabled.before = undefined;
  if (before) for (const one of disabledIn(element)) if (!before.includes(one)) bySubmit.add(one);
}

/** What was disabled at each `submit` event. An app may ask a question before it hands the event on. */
const disabledAtPress = new WeakMap<Event, Element[]>();

export const notePress = (event: Event): unknown =>
  disabledAtPress.set(event, disabledIn(event.target as HTMLFormElement));

/** `element` may have left the page, as in a save at unmount, and so may `button`. */
export function readPage(
  page: FormPage,
  element: HTMLFormElement | undefined,
  button?: Button,
  press?: Event,
): Reading {
  const { form, disabled } = page;
  const before = (disabled.before = disabledAtPress.get(press!) ?? disabledIn(element));
  const hasLostButton = (): boolean => !!button && button.form !== element;
  if (!isBusy(form)) disabled.bySubmit.clear();

  function read(): FormData {
    const paused = disabledIn(element).filter((one) => !before.includes(one) || disabled.bySubmit.has(one));
    for (const one of paused) one.toggleAttribute('disabled', false);
    const data = new FormData(element, hasLostButton() ? undefined : button);
    if (hasLostButton() && button!.name) data.append(button!.name, button!.value);
    for (const one of paused) one.toggleAttribute('disabled', true);
    return followRows(page, data, element?.isConnected ? undefined : page.last?.rows);
  }
  const hasFields = (data: FormData): boolean =>
    some(form.root, (node: Node) => isField(node) && data.has(node.name));

  const reading: Reading = {
    data: read(),
    refresh() {
      if (!element?.isConnected) return;
      const data = read();
      if (!hasFields(data) && hasFields(reading.data)) return;
      // A spinner in the place of the button may have taken a hidden input along.
      const gone = [...reading.data].filter(([name]) => !data.has(name) && !rowsIn(name).length);
      if (hasLostButton()) for (const entry of gone) data.append(...entry);
      reading.data = data;
    },
  };
  return reading;
}
