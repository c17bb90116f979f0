import type { StandardSchemaV1 } from '@standard-schema/spec';
import { forPeople } from './issues.js';
import type { Outcome, Run } from '../runner/outcome.js';
import { issuesOf } from './record.js';

export function toStandardResult(outcome: Outcome, run: Run): StandardSchemaV1.Result<unknown> {
  if (outcome.decision === 'accept') return { value: outcome.value };
  return {
    issues: forPeople(issuesOf(outcome, run)).map(
      ({ userMessage, path: { segments }, metadata: { keys }, phase }) => ({
        message: userMessage,
        // React Hook Form drops an issue with no path and then submits, so a rule over the whole
        // form speaks through the first of its fields.
        path: !segments.length && phase === 'decide' && Array.isArray(keys) ? keys.slice(0, 1) : segments,
      }),
    ),
  };
}
