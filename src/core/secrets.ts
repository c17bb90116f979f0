import { NOT_VALID, type Finding } from './finding.js';
import type { Outcome } from './outcome.js';
import type { Plan } from './plan.js';
import { ownValue, setOwn, type PlainObject } from './values.js';

/** The value with no secret and no file. `found` hears of each thing that is left out. */
export function withoutPrivate(plan: Plan, value: unknown, found?: (part: unknown) => void): unknown {
  if (!plan.holdsPrivate || value === undefined) return value;
  const [item] = plan.children;
  if (!item) return void found?.(value);

  let kept: unknown;
  if (plan.kind === 'list') kept = (value as unknown[]).map((row) => withoutPrivate(item, row, found));
  else {
    kept = {};
    for (const field of plan.children) {
      const part = withoutPrivate(field, ownValue(value, field.key), found);
      if (part !== undefined) setOwn(kept as PlainObject, field.key, part);
    }
  }
  return plan.secret ? undefined : kept;
}

function secretsIn({ plan, raw, value }: Outcome): string[] {
  const parts = plan.secret ? [raw] : [];
  withoutPrivate(plan, value, (part) => parts.push(part));
  return parts.filter((part) => part && Object(part) !== part).map(String);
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
