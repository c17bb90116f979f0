import { normalizeStep } from '../core/definitions/normalize-step.js';
import type { Engine } from '../core/definitions/spec.js';
import { limitsOf } from '../core/policy/limits.js';
import { normalizeLineBreaks, trim } from '../rules/normalize/string.js';

/** Always `moderate`, with no scan, no analysis, and of a policy only its limits. */
export const engine: Engine = {
  language: {},
  policy: {},
  resolve(policies) {
    const automatic = [trim, normalizeLineBreaks].map(normalizeStep);
    return {
      mode: 'moderate',
      limits: limitsOf(policies),
      normalizers: ({ normalizers: asked }) =>
        asked.length ? [...automatic, ...asked, automatic[0]!] : automatic,
    };
  },
};
