import type { Plan } from '../core/definitions/plan.js';
import { NONE, type Metadata } from '../core/results/events.js';
import type { Segment } from '../core/results/path.js';
import { ownValue } from '../core/values/values.js';

/** An issue of a `JaneResult`, before or after JSON, or any object with a path and a message. */
export interface ServerIssue {
  readonly path?: string | readonly Segment[] | { readonly segments: readonly Segment[] } | undefined;
  readonly userMessage?: string | undefined;
  readonly message?: string | undefined;
  readonly code?: string | undefined;
  readonly metadata?: Metadata | undefined;
}

/** A list of issues, or messages by name: `{ email: 'Already taken.' }`. The name `$` is the form. */
export type ServerIssues =
  readonly ServerIssue[] | { readonly [name: string]: string | readonly string[] | null | undefined };

/** A server's answer: a `JaneResult`, or any object with `issues`. */
export interface ServerResult {
  readonly ok?: boolean;
  readonly issues?: ServerIssues | null | undefined;
  readonly metadata?: { readonly raw?: unknown };
}

/**
 * A handler may return a saved record with `issues` of its own, such as a project's tickets.
 * So what has no message, code or path is no issue.
 */
export function listIssues(issues: ServerResult['issues']): readonly ServerIssue[] {
  if (Array.isArray(issues)) {
    return issues
      .map((issue) => (typeof issue === 'string' ? { userMessage: issue } : issue))
      .filter(
        (issue) => (issue?.userMessage ?? issue?.message ?? issue?.code ?? issue?.path ?? null) !== null,
      );
  }
  return Object.entries((typeof issues === 'object' && issues) || NONE).flatMap(([path, messages]) =>
    [messages]
      .flat()
      .flatMap((userMessage) =>
        userMessage && typeof userMessage === 'string' ? { path, userMessage } : NONE,
      ),
  );
}

/** A form may have a field named `issues`, which its saved record then has among other keys. */
const isRecordWithIssues = ({ positions }: Plan, reply: unknown): boolean =>
  !!positions?.has('issues') && Object.keys(reply ?? {}).length > 1 && ownValue(reply, 'ok') === undefined;

/** The issues in whatever the handler of a form returned. */
export const issuesInReply = (form: Plan, reply: unknown): readonly ServerIssue[] =>
  isRecordWithIssues(form, reply) ? NONE : listIssues((reply as ServerResult | undefined)?.issues);
