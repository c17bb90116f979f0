import type { JaneIssue } from '../../core/results/events.js';
import { forPeople } from '../../core/results/issues.js';
import { isSame } from '../../core/values/same.js';
import { snapshotOf } from '../../store/snapshot.js';
import type { Form, Node, PartSnapshot } from '../../store/state.js';
import { walk } from '../../store/tree.js';
import { blockersOf, renderedBlockersOf } from './blockers.js';
import { censorFor } from './censor.js';
import { addRuleIssues, ownIssuesOf, partsOf, type Part, type Parts } from './parts.js';
import type { FieldReport, Report, Verdict } from './report.js';
import { recordSearches, type Searches } from './searches.js';
import { createSecretFinder, hasSecret, spellingsOf, type SecretFinder } from './secrets.js';
import { stagesOf } from './stages.js';
import { verdictFromSnapshot, verdictOf } from './verdict.js';

/** What is kept of a form as a server rendered it. */
interface Rendered {
  readonly snapshots: ReadonlyMap<Node, PartSnapshot>;
  readonly state: { readonly issues: readonly JaneIssue[] };
}

export interface Reporter {
  /** The same object until something in it changes, and so is each field in it. */
  now(): Report;
  /** Reads nothing that typing changes, so a section that hydrates late still matches its HTML. */
  asRendered(rendered: Rendered): Report;
}

const isListed = ({ field, snapshot, ruleIssues }: Part): boolean =>
  !!field || !!snapshot.issues.length || !!ruleIssues.length || !!snapshot.warning;

const secretFields = (parts: Parts): Part[] =>
  [...parts.values()].filter(({ node, field }) => field && node.plan.secret);

/** All of a field's report but its stages. */
function describe(part: Part, verdict: Verdict, secrets: SecretFinder, isPrivate: boolean): FieldReport {
  const { node, snapshot, field, label, ruleIssues } = part;
  const censor = censorFor(part, secrets);
  const local = new Set([...ownIssuesOf(part), ...ruleIssues]);
  // A server may repeat a secret that the form no longer holds, as after a post with JavaScript off.
  const issues = forPeople([...new Set([...snapshot.issues, ...ruleIssues])]).map((issue) =>
    isPrivate && !local.has(issue) ? censor.codeOnly(issue) : censor.remark(issue),
  );
  const reading = field && { typed: censor.value(field.input), means: censor.value(field.value) };
  const { hiddenAs } = censor;
  return { ...verdict, id: node.id, label, name: snapshot.name, reading, hiddenAs, issues, stages: [] };
}

/** Turns a form into reports. It changes nothing in the form. */
export function createReporter(form: Form): Reporter {
  const described = new WeakMap<
    Node,
    { inputs: readonly unknown[]; searches: Searches; report: FieldReport }
  >();
  let spellings: readonly string[] = [];
  let secrets = createSecretFinder(spellings);
  let last: { inputs: readonly unknown[]; report: Report } | undefined;

  function fieldNow(part: Part, parts: Parts, isPrivate: boolean): FieldReport {
    const { node, snapshot, field, label, ruleIssues } = part;
    const verdict = verdictOf(part, parts);
    const inputs = [snapshot, node.own, label, verdict.why, isPrivate, ...ruleIssues];
    const before = described.get(node);
    if (before && hasSameItems(before.inputs, inputs) && before.searches.agreeWith(secrets))
      return before.report;

    const searches = recordSearches(secrets);
    const stages = field ? stagesOf(node, field.status === 'pending', censorFor(part, searches)) : [];
    const next = { ...describe(part, verdict, searches, isPrivate), stages };
    const report = before && isSame(before.report, next) ? before.report : next;
    described.set(node, { inputs, searches, report });
    return report;
  }

  function build(): Report {
    const snapshots = new Map<Node, PartSnapshot>();
    walk(form.root, (node) => snapshots.set(node, snapshotOf(node)));
    const parts = partsOf(snapshots);
    addRuleIssues(parts);

    const found = spellingsOf(
      secretFields(parts).flatMap(({ node, field }) => [
        field!.input,
        field!.value,
        node.sent,
        node.baseline,
      ]),
    );
    if (!hasSameItems(found, spellings)) secrets = createSecretFinder((spellings = found));
    const isPrivate = hasSecret(form.root.plan);
    return {
      blockers: blockersOf(form, parts, secrets),
      fields: [...parts.values()].filter(isListed).map((part) => fieldNow(part, parts, isPrivate)),
    };
  }

  return {
    now() {
      // A submit moves from phase to phase with no new version.
      const inputs = [form.version, form.submission.phase, form.options.showMessages];
      if (!last || !hasSameItems(last.inputs, inputs)) {
        const next = build();
        last = { inputs, report: last && isSame(last.report, next) ? last.report : next };
      }
      return last.report;
    },

    asRendered({ snapshots, state }) {
      const parts = partsOf(snapshots);
      const held = secretFields(parts).flatMap(({ field }) => [field!.input, field!.value]);
      const finder = createSecretFinder(spellingsOf(held));
      const isPrivate = hasSecret(form.root.plan);
      return {
        blockers: renderedBlockersOf(state.issues, parts, finder),
        fields: [...parts.values()]
          .filter(isListed)
          .map((part) => describe(part, verdictFromSnapshot(part, parts), finder, isPrivate)),
      };
    },
  };
}

const hasSameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at]);
