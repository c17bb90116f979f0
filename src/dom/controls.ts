import { matchOption } from '../core/definitions/controls.js';
import { HTML_SPELLING } from '../core/messages/locale.js';
import { isSame } from '../core/values/same.js';
import type { Option } from '../core/definitions/spec.js';
import { isFile } from '../core/values/values.js';
import { respell, UNREADABLE } from '../store/inputs.js';
import type { Node } from '../store/state.js';
import type { Control } from './state.js';

// Reads and writes elements. Which of them to read, and when, is for sync.ts.

/** Radix, MUI and the like put our ref on a button or a wrapper, which holds no value. */
export function isControl(element: Element | null | undefined): element is Control {
  const name = element?.localName;
  return name === 'input' || name === 'textarea' || name === 'select';
}

/** The control that `element` is or wraps. A UI kit may also keep a hidden one, for posting. */
export const controlIn = (element: HTMLElement): Control | null =>
  isControl(element)
    ? element
    : (element.querySelector?.<Control>(':is(input,textarea,select):not([type=hidden],[aria-hidden=true])') ??
      null);

export const isSelect = (control: Control): control is HTMLSelectElement => control.localName === 'select';

/** It cannot show every input. */
export const hasLimits = (control: Control): boolean => isSelect(control) || control.type === 'range';

export function isTickable(control: Control): control is HTMLInputElement & { type: 'checkbox' | 'radio' } {
  const { type } = control;
  return type === 'checkbox' || type === 'radio';
}

/** A checkbox that is the whole answer, and not one option of several. */
const isSwitch = ({ type }: Control, { plan }: Node): boolean =>
  type === 'checkbox' && (plan.kind === 'checkbox' || plan.kind === 'custom');

/** These hold HTML's own spelling of a number or date, whatever the form's locale. */
export const hasOwnSpelling = ({ type }: Control): boolean =>
  type === 'number' || type === 'range' || type === 'date' || type === 'datetime-local';

/** A date box takes the "27" of an unfinished year for the year 0027. Its `min` may allow such years. */
const hasShortYear = (control: Control): boolean =>
  /^(date|month)/.test(control.type) &&
  control.value.startsWith('0') &&
  !(control as HTMLInputElement).min.startsWith('0') &&
  control.hasAttribute('data-jane');

/** A half-typed number, date or time, for most of which the browser gives an empty value. */
const isUnreadable = (control: Control): boolean =>
  control.type !== 'text' && (control.value ? hasShortYear(control) : control.validity.badInput);

/** The boxes that have been found unreadable. */
export const halfTyped = new WeakSet<Control>();

/** What a control holds, in a form that can be compared with what it held before. */
export function contentOf(control: Control): unknown {
  if (isSelect(control)) return Array.from(control.selectedOptions, ({ value }) => value);
  if (isTickable(control)) return control.checked;
  if (control.type === 'file') return [...(control as HTMLInputElement).files!];
  if (!isUnreadable(control)) return control.value;
  halfTyped.add(control);
  return UNREADABLE;
}

/** A server's HTML has this mark, until React first renders the control again. A UI kit may put it on a wrapper. */
export const isFromServer = (control: Control): boolean => !!control.closest('[data-jane-html]');

/**
 * A script that fills a hidden input changes its HTML too, so that mark holds this of its default.
 * It leaves out spaces, as the HTML parser rewrites line breaks.
 */
export const checksumOf = (text: string): string =>
  `${[...text.replace(/\s/g, '')].reduce((sum, one) => (sum * 31 + one.codePointAt(0)!) | 0, 0)}`;

/** Whether a control holds something else than its HTML says. The browser may have tidied that, so a copy is asked. */
export function differsFromMarkup(control: Control): boolean {
  const checksum = control.getAttribute('data-jane-html');
  if (control.type === 'hidden') return !!checksum && checksum !== checksumOf(control.value);
  const form = control.ownerDocument.createElement('form');
  const copy = form.appendChild(control.cloneNode(true) as Control);
  // Not `form.reset`, which a control named "reset" would hide.
  HTMLFormElement.prototype.reset.call(form);
  return !isSame(contentOf(control), contentOf(copy));
}

/** The last input that a select or a slider could show. */
export const lastFitting = new WeakMap<Control, unknown>();

export function noteFitting(control: Control, node: Node): void {
  if (hasLimits(control) && control.value && control.value === textFor(control, node))
    lastFitting.set(control, node.input);
}

/** Whether a kit's control was given the field's input, and holds what the browser made of that. */
export function isAlteredByBrowser(control: Control, { input, name, plan }: Node): boolean {
  // It may be one of several that make up the input.
  if (control.name !== name) return false;
  const hasInput = ({ value }: { value: string }): boolean => value === String(input);
  if (isSelect(control) && plan.kind === 'choice') return ![...control.options].some(hasInput);
  if (isSelect(control) && control.value && typeof input === 'string') {
    // React falls back on the first option. A kit may also have chosen one such as "Other", so the
    // select must have lost the input's option.
    const options = [...control.options];
    const isFirst = control.selectedIndex <= options.findIndex(({ disabled }) => !disabled);
    return isFirst && lastFitting.get(control) === input && !options.some(hasInput);
  }
  if (typeof input !== 'string' || control.value === input || control.type === 'file') return false;
  const copy = control.cloneNode() as Control;
  copy.value = input;
  return control.value === copy.value;
}

/** What decides which contents a control can have. A change of it is no edit, though the content may change too. */
export function setupOf(control: Control): unknown {
  // A select also picks its first option when the chosen one is mounted anew.
  if (isSelect(control)) return [...control.options].flatMap((option) => [option, option.value]);
  // Moving a row renames its radios one by one, which can untick them.
  if (isTickable(control)) return [control.name, control.value];
  if (control.type !== 'range') return (hasOwnSpelling(control) || control.type === 'hidden') && control.type;
  const { min, max, step } = control as HTMLInputElement;
  return [min, max, step];
}

/** The field's input, given the controls of it that have changed. Of several boxes, the first counts. */
export function readControls(controls: readonly Control[], node: Node): unknown {
  const control = controls[0]!;
  const content = contentOf(control);
  if (typeof content === 'string') {
    return hasOwnSpelling(control)
      ? respell(node.plan, content, HTML_SPELLING, node.form.run.locale)
      : content;
  }
  if (isSwitch(control, node)) return content;
  if (isSelect(control)) return readOptions([...control.options], content as string[], node);
  if (isTickable(control)) {
    const boxes = controls.filter(isTickable);
    const ticked = boxes.flatMap(({ checked, value }) => (checked ? value : []));
    return readOptions(boxes, ticked, node);
  }
  if (control.type === 'file') return node.plan.kind === 'files' ? content : ((content as File[])[0] ?? null);
  return content;
}

/** A chosen option that is not among those `offered`, as in a filtered list, stays chosen. */
function readOptions(offered: { value: string }[], ticked: string[], { input, active: plan }: Node): unknown {
  const { options = [] } = plan.spec;
  const texts = new Set(offered.map(({ value }) => value));
  const chosen = [
    ...ticked.map((text) => matchOption(options, text) ?? text),
    ...([input].flat() as Option[]).filter(
      (option) => !texts.has(String(option)) && options.includes(option),
    ),
  ];
  if (plan.kind !== 'choices') return chosen[0] ?? '';
  return chosen.sort((a, b) => options.indexOf(a) - options.indexOf(b));
}

/** Makes a control show the field's input. */
export function writeControl(control: Control, node: Node): void {
  const { input } = node;
  if (input === UNREADABLE) return;
  const isChosen = ({ value }: { value: string }): boolean =>
    [input].flat().some((option) => String((option as Option | null) ?? '') === value);

  if (isSelect(control)) {
    if (control.multiple) for (const option of control.options) option.selected = isChosen(option);
    // For an option that it lacks, it shows its blank one, or else none.
    else control.value = [...control.options].some(isChosen) ? String(input ?? '') : '';
  } else if (isTickable(control)) {
    control.checked = isSwitch(control, node) ? input === true : isChosen(control);
  } else if (control.type === 'file') {
    writeFiles(control as HTMLInputElement, [input ?? []].flat() as File[]);
  } else {
    writeText(control, textFor(control, node));
  }
}

/** The field's input, as a box of this type spells it. */
export function textFor(control: Control, { input, plan, form, own }: Node): string {
  const text = String(input ?? '');
  if (!text || !hasOwnSpelling(control)) return text;
  const plain =
    own.typed && own.value !== undefined ? plan.parsers[0]?.write?.(own.value, HTML_SPELLING) : undefined;
  const spelt = plain ?? (respell(plan, text, form.run.locale, HTML_SPELLING) as string);
  // A date control goes blank for a time, and a date-time control for the lack of one.
  if (control.type === 'date') return spelt.split('T')[0]!;
  if (control.type !== 'datetime-local') return spelt;
  return plan.parsers[0]?.writeClockTime?.(own.value) ?? (spelt.includes('T') ? spelt : `${spelt}T00:00`);
}

function writeText(control: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  const { value } = control;
  if (value === text && !isUnreadable(control)) return;
  // Setting the value sends the caret to the end. A mask needs it to stay before the same text.
  const caret = hasFocus(control) ? control.selectionEnd : null;
  const isAllSelected = control.selectionStart === 0 && !!caret && caret === value.length;
  control.value = text;
  if (caret === null) return;
  const position = Math.max(caret + text.length - value.length, 0);
  control.setSelectionRange(isAllSelected ? 0 : position, position);
}

function writeFiles(control: HTMLInputElement, files: readonly File[]): void {
  if (!files.length) control.value = '';
  else if (typeof DataTransfer === 'function') {
    const transfer = new DataTransfer();
    for (const file of files) if (isFile(file)) transfer.items.add(file);
    control.files = transfer.files;
  }
}

function isHiddenByStyle(element: Element): boolean {
  const { display, opacity, overflow, width, height } = getComputedStyle(element);
  const isClipped = parseFloat(width) <= 1 || (overflow === 'hidden' && parseFloat(height) <= 1);
  const { parentElement } = element;
  return (
    display === 'none' || opacity === '0' || isClipped || (!!parentElement && isHiddenByStyle(parentElement))
  );
}

/** Whether a file picker has been emptied that nobody can see, as an app does so that a file can be picked again. */
export function isEmptiedUnseen(control: Control): boolean {
  if (control.type !== 'file' || (control as HTMLInputElement).files!.length) return false;
  const { right, bottom } = control.getBoundingClientRect();
  const isOffPage =
    right + scrollX < 0 || (bottom + scrollY < 0 && getComputedStyle(control).top.startsWith('-'));
  return isOffPage || getComputedStyle(control).visibility === 'hidden' || isHiddenByStyle(control);
}

/** Whether the focus is on it or in it. Unlike `:focus-within`, this also holds in a window in the background. */
export const hasFocus = (element: Element): boolean =>
  element.contains((element.getRootNode() as Document).activeElement);
