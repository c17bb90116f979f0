import { NOT_VALID, type Finding } from './finding.js';
import type { Outcome } from './outcome.js';

function secretsIn({ plan, raw, value, children }: Outcome): string[] {
  if (children.length) return children.flatMap(secretsIn);
  return plan.secret ? [raw, value].filter((part) => part && Object(part) !== part).map(String) : [];
}

/** Takes out of a finding whatever could give away a secret in, or inside, `outcome`. */
export function conceal(found: Finding, outcome: Outcome): Finding {
  const { details, foreign } = found;
  if (!details && !foreign) return found;

  // As typed, and as it stands inside JSON quotes.
  const secrets = secretsIn(outcome).flatMap((secret) => [secret, JSON.stringify(secret).slice(1, -1)]);
  const mentions = (part: unknown): boolean => {
    try {
      const text = typeof part === 'string' ? part : `${part} ${JSON.stringify(part)}`;
      // Nearly every sentence holds a one-letter secret, so a short one counts only in quotes.
      return secrets.some((secret) => text.includes(secret.length > 3 ? secret : `"${secret}"`));
    } catch {
      return true;
    }
  };
  const safeDetails = outcome.plan.secret
    ? []
    : Object.entries(details ?? {}).filter(([, part]) => !mentions(part));
  return {
    ...found,
    details: Object.fromEntries(safeDetails),
    message: outcome.plan.secret || mentions(found.message ?? '') ? undefined : found.message,
    text: foreign && mentions(found.text) ? NOT_VALID.text : found.text,
  };
}
