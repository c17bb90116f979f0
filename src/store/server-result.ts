import { NONE, type Metadata } from '../core/results/events.js';
import type { Segment } from '../core/results/path.js';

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

/** The issues in whatever a handler returned. */
export const issuesInReply = (reply: unknown): readonly ServerIssue[] =>
  listIssues((reply as ServerResult | undefined)?.issues);
