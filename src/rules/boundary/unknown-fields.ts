import { defineBoundaryRule, type BoundaryRule } from '../../core/contracts/boundary-rule.js';
import { finding } from '../../core/messages/finding.js';

declare module '../../core/messages/messages.js' {
  interface MessageParams {
    'boundary.cannot.allow-unknown': { keys: readonly string[] };
  }
}

/** Reports each key that is not `allowed`. In a form, the keys that it defines are always allowed. */
export const noUnknownFields = (...allowed: string[]): BoundaryRule<never> =>
  defineBoundaryRule<never>([], ({ strayKeys }) =>
    strayKeys()
      .filter((key) => !allowed.includes(key))
      .map((key) =>
        finding({
          code: 'boundary.cannot.allow-unknown',
          phase: 'decide',
          params: { keys: [key] },
          at: [key],
          text: 'Remove the field that does not belong to this form.',
        }),
      ),
  );
