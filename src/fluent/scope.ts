import type { TelemetrySink } from '../analysis/telemetry.js';
import { limitsOf } from '../core/policy/limits.js';
import type { Policy } from '../core/policy/policy.js';

/** A policy, or what a method such as `deep` or `withDiff` adds to the policies in force. */
export interface Scope extends Policy {
  readonly deep?: { readonly keys?: boolean };
  readonly sink?: TelemetrySink;
  /** Switched on by a method, so that a preset applied afterwards does not switch it off again. */
  readonly asked?: keyof NonNullable<Policy['analysis']>;
}

const MODES = ['strict', 'moderate', 'lax'];

/** Throws for a mistake in a policy, where the policy is given. */
export function checkedPolicy<P extends Policy | undefined>(policy: P): P {
  if (policy?.mode && !MODES.includes(policy.mode)) {
    throw new Error(`Unknown mode "${policy.mode}". Use one of: ${MODES.join(', ')}.`);
  }
  limitsOf([policy ?? {}]);
  return policy;
}

/** The setting of the narrowest scope that has one. */
export function narrowest<T>(scopes: readonly Scope[], pick: (scope: Scope) => T | undefined): T | undefined {
  return scopes.map(pick).findLast((value) => value !== undefined);
}
