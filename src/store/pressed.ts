import { update } from './derive.js';
import { setInput } from './edit.js';
import { UNEDITED, type Form, type Node } from './state.js';
import { holds } from './whole.js';
import { write } from './write.js';

// A button may give a value to a field that has no control. It is for that press, and is no edit.

/** Says that a field has its input from a button. `edited` is what it held, unless that was its default. */
export function notePressed(node: Node, edited?: unknown): void {
  write(node.form, () => {
    node.form.pressed = { node, input: node.input, edited };
    update(node);
  });
}

/** Gives the field what it held before, or the default that it has by now. */
export function takeBackPressed(form: Form): void {
  const { pressed } = form;
  if (!pressed) return;
  const { node, input, edited = node.baseline } = pressed;
  form.pressed = undefined;
  if (holds(node, input)) setInput(node, edited, UNEDITED);
}
