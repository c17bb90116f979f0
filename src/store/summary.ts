import { finding, toEvent } from '../core/messages/finding.js';
import type { Form } from './form.js';
import type { FormNode } from './node.js';

/** "Guests 2, Name" */
function fullLabel({ parent, plan, segment }: FormNode): string {
  if (typeof segment === 'number')
    return plan.spec.label ? `${plan.label} ${segment + 1}` : `${fullLabel(parent!)} ${segment + 1}`;
  const outer = parent?.parent && fullLabel(parent);
  return outer ? `${outer}, ${plan.label}` : plan.label;
}

/** The form's own messages, and then one for each part that has a message but is not on screen. */
export function summarize({ root, run, offScreen, submitter: { failure } }: Form): string[] {
  const onBehalf = [...offScreen]
    .sort((a, b) => a.id - b.id)
    .map((node) => {
      const label = fullLabel(node);
      const message = node.getState().userMessage!;
      const found = finding({
        code: 'field.needs.attention',
        params: { message },
        text: `${label}: ${message}`,
      });
      return toEvent(found, '', run, label).userMessage!;
    });
  return [
    ...(failure ? [toEvent(failure, '', run).userMessage!] : []),
    ...root.getState().userMessages,
    ...onBehalf,
  ];
}
