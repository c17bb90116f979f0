import { setInput } from '../store/edit.js';
import { inputFor } from '../store/inputs.js';
import { notePressed, takeBackPressed } from '../store/pressed.js';
import type { Form, Node } from '../store/state.js';
import { isApplicable, isField, walk } from '../store/tree.js';
import { holds } from '../store/whole.js';
import { write } from '../store/write.js';
import { controlsIn, findFormElement } from './find.js';
import type { FormPage } from './state.js';
import { controlsOf, kitBoxes } from './sync.js';

// A submit button may have a field's name, and so give that field its value.

export type Button = HTMLButtonElement | HTMLInputElement;

/** What a press on a button asks for, as text. React may make the element into another button. */
export const meaningOf = (button: Button | undefined): string =>
  JSON.stringify(
    ['type', 'name', 'value', 'formaction', 'formmethod', 'formnovalidate'].map((name) =>
      button?.getAttribute(name),
    ),
  );

export const copyOf = (button: Button | undefined): Button | undefined => button?.cloneNode() as Button;

function fieldNamed({ root }: Form, name: string | undefined): Node | undefined {
  let node: Node | undefined;
  if (name) walk(root, (one) => one.name === name && isField(one) && isApplicable(one) && (node = one));
  return node;
}

/** A button with a field's name gives that field its value, for this press and not for the next. */
export function takeButtonValue({ form }: FormPage, button: Button | undefined): void {
  write(form, () => {
    takeBackPressed(form);
    const node = fieldNamed(form, button?.name);
    if (!node) return;
    const { input: before, plan } = node;
    const isShown = controlsOf(node).length + kitBoxes(node).length > 0;
    // A search box and its button may share a name, and the text must not be lost.
    if (isShown && before && plan.kind === 'text') return;
    const edited = holds(node, node.baseline) ? undefined : before;
    setInput(node, plan.kind === 'choices' ? [before, button!.value].flat() : button!.value);
    if (!isShown) notePressed(node, edited);
  });
}

export const buttonsOf = (page: FormPage): Button[] =>
  [...(controlsIn(findFormElement(page)) ?? [])].filter(
    (one): one is Button => (one as Button).type === 'submit',
  );

/** A refused post refills the form, also with the value of the button that made it. */
export function notePostedButton(page: FormPage): void {
  const { form } = page;
  if (!form.result?.issues || form.submitCount) return;
  for (const { name, value } of buttonsOf(page)) {
    const node = fieldNamed(form, name);
    if (node && form.dirty.has(node) && holds(node, inputFor(node, value)) && !controlsOf(node).length)
      notePressed(node);
  }
}
