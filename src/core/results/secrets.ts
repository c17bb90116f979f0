import { NOT_VALID, type Finding } from '../messages/finding.js';
import type { Outcome } from '../runner/outcome.js';
import { isChosen, memberIn, putMember } from '../runner/members.js';
import { membersOf, type Plan } from '../definitions/plan.js';
import { isPlainObject, type PlainObject } from '../values/values.js';

/** The value with no secret and no file. `found` hears of each thing that is left out. */
export function withoutPrivate(plan: Plan, value: unknown, found?: (part: unknown) => void): unknown {
  if (!plan.holdsPrivate || value === undefined || value === null) return value;
  const [item] = plan.children;
  if (!item) return void found?.(value);

  let kept: unknown;
  if (plan.kind === 'list') kept = (value as unknown[]).map((row) => withoutPrivate(item, row, found));
  else {
    kept = {};
    for (const field of plan.children) {
      if (field.tag === undefined || isChosen(field, value))
        putMember(kept as PlainObject, field, withoutPrivate(field, memberIn(value, field), found));
    }
  }
  return plan.secret ? undefined : kept;
}

/** Every string and number in the secrets of an outcome. */
function secretsIn({ plan, raw, value }: Outcome): string[] {
  const parts = new Set(plan.secret ? [raw] : []);
  withoutPrivate(plan, value, (part) => parts.add(part));
  const secrets: string[] = [];
  for (const part of parts) {
    if (Array.isArray(part) || isPlainObject(part)) for (const inner of Object.values(part)) parts.add(inner);
    else if (part && Object(part) !== part) secrets.push(String(part));
  }
  // As typed, as another library would trim it, and as it stands inside JSON quotes.
  return secrets.flatMap((secret) => [secret, secret.trim(), JSON.stringify(secret).slice(1, -1)]);
}

/** How schema libraries begin to quote a value, or a piece of it that no search would find. */
const QUOTES_VALUE = /received|\(was /i;

/** Takes out of a finding whatever could give away a secret in, or inside, `outcome`. */
export function conceal(found: Finding, outcome: Outcome): Finding {
  const { details, foreign } = found;
  if (!details && !foreign) return found;

  const { plan } = outcome;
  const named = membersOf(plan, `${found.at?.[0]}`);
  const isAboutPrivate = !named.length || named.some((field) => field.holdsPrivate);
  let secrets: readonly string[] | undefined;
  const mentions = (part: unknown): boolean => {
    try {
      const text = typeof part === 'string' ? part : `${part} ${JSON.stringify(part)}`;
      secrets ??= secretsIn(outcome);
      // Nearly every sentence holds a one-letter secret, so a short one counts only in quotes.
      return secrets.some((secret) => text.includes(secret.length > 3 ? secret : `"${secret}"`));
    } catch {
      return true;
    }
  };
  const safeDetails = plan.secret ? [] : Object.entries(details ?? {}).filter(([, part]) => !mentions(part));
  return {
    ...found,
    details: Object.fromEntries(safeDetails),
    message: plan.secret || mentions(found.message ?? '') ? undefined : found.message,
    text:
      foreign && (mentions(found.text) || (isAboutPrivate && QUOTES_VALUE.test(`${found.text}`)))
        ? NOT_VALID.text
        : found.text,
  };
}
