import { HTML_SPELLING } from '../core/messages/locale.js';
import { respell } from '../store/inputs.js';
import { inputOf } from '../store/whole.js';
import { controlIn, hasOwnSpelling, readControls, textFor } from './controls.js';
import type { Binding } from './state.js';

// A UI kit's number or date box takes only HTML's spelling, while the field holds that of its locale.

/** What the kit is given for the field's input. */
export function toKit({ speltBox: box, node }: Binding, input: unknown): unknown {
  if (!box || !input) return input;
  return readControls([box], node) === input ? box.value : textFor(box, node);
}

/** The field's input for what the kit reports. */
export const fromKit = ({ speltBox, node }: Binding, value: unknown): unknown =>
  speltBox ? respell(node.plan, value, HTML_SPELLING, node.form.run.locale) : value;

/** Only the page tells what kind of box a kit has, so the component renders again if it gave the wrong spelling. */
export function noteKitBox(binding: Binding, element = binding.kit?.element): void {
  const { node } = binding;
  const box = element && node.plan.kind === 'text' && controlIn(element);
  // With no parser and no name, it may be one of several boxes that make up the input.
  if (!box || (!node.plan.parsers.length && box.name !== node.name)) return;
  const given = toKit(binding, inputOf(node));
  binding.speltBox = hasOwnSpelling(box) ? box : undefined;
  if (toKit(binding, inputOf(node)) !== given) binding.render();
}
