import { matchOption } from '../core/controls.js';
import type { Option } from '../core/spec.js';
import type { FieldNode } from '../store/field-node.js';
import { respell, UNREADABLE } from '../store/inputs.js';

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Radix, MUI and the like put our ref on a button or a wrapper, which holds no value. */
export const isControl = (element: Element): element is Control =>
  /^(INPUT|TEXTAREA|SELECT)$/.test(element.tagName);

const isSelect = (control: Control): control is HTMLSelectElement => control.tagName === 'SELECT';

const isTickable = (control: Control): control is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  /^(checkbox|radio)$/.test(control.type);

/** These hold HTML's own spelling of a number or date, whatever the form's locale. */
const hasOwnSpelling = ({ type }: Control): boolean => /^(number|range|date|datetime-local)$/.test(type);

/** The input that a field's controls hold: one control, or one for each option. */
export function readControls(controls: readonly Control[], node: FieldNode): unknown {
  const { plan } = node;
  const [first] = controls as [Control];
  const { files, checked } = first as HTMLInputElement;
  if (first.type === 'file') return plan.kind === 'files' ? [...files!] : (files![0] ?? null);
  if (plan.kind === 'checkbox' && first.type === 'checkbox') return checked;

  if (isSelect(first) || isTickable(first)) {
    const chosen = isSelect(first)
      ? [...first.selectedOptions]
      : controls.filter((one) => (one as HTMLInputElement).checked);
    const options = chosen.map(({ value }) => matchOption(plan.spec.options ?? [], value) ?? value);
    return plan.kind === 'choices' ? options : (options[0] ?? '');
  }

  if (!hasOwnSpelling(first)) return first.value;
  return first.validity.badInput ? UNREADABLE : respell(plan, first.value, undefined, node.form.run.locale);
}

/** Makes a field's controls show its input. */
export function writeControls(controls: readonly Control[], node: FieldNode): void {
  const { input, plan } = node;
  if (input === UNREADABLE) return;
  const isChosen = ({ value }: { value: string }): boolean =>
    [input].flat().some((option) => String((option as Option | null) ?? '') === value);

  for (const control of controls) {
    if (isSelect(control)) {
      if (control.multiple) for (const option of control.options) option.selected = isChosen(option);
      else control.value = String(input ?? '');
    } else if (isTickable(control)) {
      control.checked =
        plan.kind === 'checkbox' && control.type === 'checkbox' ? input === true : isChosen(control);
    } else if (control.type === 'file') {
      writeFiles(control as HTMLInputElement, [input ?? []].flat() as File[]);
    } else {
      const text = textFor(control, node);
      // Setting the same text again would move the caret in some browsers.
      if (control.value !== text || control.validity.badInput) control.value = text;
    }
  }
}

function textFor(control: Control, { input, plan, form, own }: FieldNode): string {
  const text = String(input ?? '');
  if (!hasOwnSpelling(control) || !text) return text;
  const plain =
    own.typed && own.value !== undefined ? plan.parsers[0]?.write?.(own.value, undefined) : undefined;
  return plain ?? (respell(plan, text, form.run.locale, undefined) as string);
}

function writeFiles(control: HTMLInputElement, files: readonly File[]): void {
  if (!files.length) control.value = '';
  else if (typeof DataTransfer === 'function') {
    const transfer = new DataTransfer();
    for (const file of files) if (file instanceof File) transfer.items.add(file);
    control.files = transfer.files;
  }
}
