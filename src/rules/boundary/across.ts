import type { Siblings } from '../../core/contracts/boundary-rule.js';
import type { Finding } from '../../core/messages/finding.js';
import type { Format } from '../../core/messages/format.js';
import type { MessageCode } from '../../core/messages/messages.js';
import { asTyped, composed, type Spelling } from '../../core/values/accents.js';

/** The parameters of a boundary rule's message: the fields concerned, and their labels in the same order. */
export type Across = {
  keys: readonly string[];
  labels: readonly string[];
};

/** A boundary rule's finding about `keys`. */
export function across(
  { labelOf }: Siblings,
  keys: readonly string[],
  code: MessageCode,
  text: (labels: readonly string[], format: Format) => string,
  rest?: Partial<Finding>,
): Finding {
  const labels = keys.map(labelOf);
  return { code, phase: 'decide', params: { keys, labels }, text: (format) => text(labels, format), ...rest };
}

/** How the text of `keys` is compared: exactly if one of them is a secret. */
export const spellingOf = ({ isSecret }: Siblings, keys: readonly string[]): Spelling =>
  keys.some((key) => isSecret?.(key)) ? asTyped : composed;
