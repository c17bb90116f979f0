import { rowsIn } from '../core/runner/form-data.js';
import type { Node } from '../store/state.js';
import { isBusy } from '../store/status.js';
import { isField, some } from '../store/tree.js';
import { copyOf, meaningOf, type Button } from './buttons.js';
import { controlsIn } from './find.js';
import { followRows } from './rows.js';
import type { FormPage } from './state.js';

// A post also has the app's own inputs, such as a hidden id. While a submit waits, the page may
// disable them, drop them or give them new values.

/** What a `<form>` would post. */
export interface Reading {
  data: FormData;
  /** What had the `disabled` attribute at the press. */
  readonly disabled: readonly Element[];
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

/**
 * `element` may have left the page, as in a save at unmount, and so may `button`. `earlier` is the
 * reading from the press itself, if the app has handed that on.
 */
export function readPage(
  page: FormPage,
  element: HTMLFormElement | undefined,
  button?: Button,
  earlier?: Reading,
): Reading {
  const { form, disabled } = page;
  const before = (disabled.before = earlier?.disabled ?? disabledIn(element));
  const pressed = copyOf(button);
  const hasLostButton = (): boolean =>
    !!button && (button.form !== element || meaningOf(button) !== meaningOf(pressed));
  if (!isBusy(form)) disabled.bySubmit.clear();

  function read(): FormData {
    const paused = disabledIn(element).filter((one) => !before.includes(one) || disabled.bySubmit.has(one));
    for (const one of paused) one.toggleAttribute('disabled', false);
    const data = new FormData(element, hasLostButton() ? undefined : button);
    if (hasLostButton() && pressed!.name) data.append(pressed!.name, pressed!.value);
    for (const one of paused) one.toggleAttribute('disabled', true);
    return followRows(page, data, element?.isConnected ? undefined : page.last?.rows);
  }
  const hasFields = (data: FormData): boolean =>
    some(form.root, (node: Node) => isField(node) && data.has(node.name));

  const reading: Reading = {
    data: earlier?.data ?? read(),
    disabled: before,
    refresh() {
      if (!element?.isConnected) return;
      const data = read();
      if (!hasFields(data) && hasFields(reading.data)) return;
      // A spinner or a question in the place of the button may have taken a hidden input along.
      const gone = [...reading.data].filter(
        ([name]) => !data.has(name) && !controlsIn(element)!.namedItem(name) && !rowsIn(name).length,
      );
      if (hasLostButton() || reading.data === earlier?.data) for (const entry of gone) data.append(...entry);
      reading.data = data;
    },
  };
  if (earlier) reading.refresh();
  return reading;
}
