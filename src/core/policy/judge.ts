import type { DecisionCode } from '../contracts/boundary-rule.js';
import type { EventKind } from '../results/events.js';
import { finding, type Finding } from '../messages/finding.js';
import { worse, type Outcome } from '../runner/outcome.js';
import type { CodePattern, Policy } from './policy.js';
import type { Settings } from '../definitions/spec.js';

const KINDS: readonly EventKind[] = ['info', 'warn', 'error', 'fatal'];
const ERROR = 2;

const NEEDS_REVIEW = finding({
  code: 'policy.needs.review',
  phase: 'decide',
  text: 'This needs a review before it can be accepted.',
});

type Matcher = (code: string) => boolean;

function matcher(patterns: readonly CodePattern[]): Matcher | undefined {
  if (!patterns.length) return undefined;
  const sources = patterns.map((pattern) => pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*'));
  const expression = new RegExp(`^(${sources.join('|')})$`);
  return (code) => expression.test(code);
}

/** How many levels a code moves. A narrower scope replaces a pattern; of several patterns, the largest counts. */
function shifter(
  scopes: readonly (Readonly<Record<CodePattern, number>> | undefined)[],
): ((code: string) => number) | undefined {
  const levels = [...new Map(scopes.flatMap((scope) => Object.entries(scope ?? {})))];
  const shifts = levels.map(([pattern, by]) => ({ matches: matcher([pattern])!, by }));
  return shifts.length
    ? (code) => Math.max(0, ...shifts.map(({ matches, by }) => (matches(code) ? by : 0)))
    : undefined;
}

/** The part of the settings that says what events mean. It is empty for the default policy. */
export function judgement(policies: readonly Policy[]): Pick<Settings, 'judge' | 'combine' | 'hides'> {
  const listed = (pick: (policy: Policy) => readonly CodePattern[] | undefined): Matcher | undefined =>
    matcher(policies.flatMap((policy) => pick(policy) ?? []));
  const rejects = listed((policy) => policy.decide?.reject);
  const reviews = listed((policy) => policy.decide?.review);
  const warns = listed((policy) => policy.decide?.warn);
  const lower = shifter(policies.map((policy) => policy.decide?.override));
  const raise = shifter(policies.map((policy) => policy.decide?.escalate));
  const accept = policies.findLast((policy) => policy.accept)?.accept;
  const vetoes = accept === 'strict' ? matcher(['*']) : listed((policy) => policy.reject);
  const refers = listed((policy) => policy.review);
  const ignores = listed((policy) => policy.ignore);
  const hidden = {
    events: listed((policy) => policy.hideEvents),
    issues: listed((policy) => policy.hideIssues),
  };

  function weigh({ code, kind = 'error', phase, firm }: Finding): [level: number, verdict: DecisionCode] {
    let level = KINDS.indexOf(kind);
    if (!firm && phase === 'decide' && ignores?.(code)) return [0, 'accept'];
    if (rejects?.(code) || (level && vetoes?.(code))) return [Math.max(level, ERROR), 'reject'];
    if (!firm && (reviews?.(code) || (level && refers?.(code)))) return [level, 'review'];
    if (!firm && warns?.(code)) return [1, 'accept'];
    const shifted = level + (raise?.(code) ?? 0) - (lower?.(code) ?? 0);
    level = Math.min(Math.max(shifted, firm ? level : 0), KINDS.length - 1);
    return [level, level < ERROR ? 'accept' : 'reject'];
  }

  function judge(outcome: Outcome): DecisionCode {
    let decision: DecisionCode = 'accept';
    outcome.findings = outcome.findings.flatMap((found) => {
      const [level, verdict] = weigh(found);
      decision = worse(decision, verdict);
      const weighed = { ...found, kind: KINDS[level] };
      // A review blocks, and whatever blocks needs an issue to show for it.
      const needsIssue = verdict === 'review' && level < ERROR;
      return needsIssue
        ? [weighed, { ...NEEDS_REVIEW, at: found.at, params: { because: found.code } }]
        : weighed;
    });
    return decision;
  }

  const hasEvent = ({ events, children }: Outcome, matches: Matcher | undefined): boolean =>
    !!matches &&
    (events.some(({ code, kind }) => kind !== 'info' && matches(code)) ||
      children.some((child) => hasEvent(child, matches)));

  function acceptAny(fields: readonly Outcome[]): DecisionCode {
    const isLost = fields.some((field) => !field.typed || hasEvent(field, vetoes));
    if (isLost) return 'reject';
    // A blank field is absent, so it cannot be the one that is enough.
    if (!fields.some(({ decision, absent }) => decision === 'accept' && !absent)) {
      return fields.map(({ decision }) => decision).reduce(worse, 'accept');
    }
    return fields.some((field) => hasEvent(field, refers)) ? 'review' : 'accept';
  }

  return {
    judge: (rejects ?? reviews ?? warns ?? lower ?? raise ?? vetoes ?? refers ?? ignores) && judge,
    combine: accept === 'any' ? acceptAny : undefined,
    hides: (hidden.events ?? hidden.issues) && (({ code }, from) => !!hidden[from]?.(code)),
  };
}
