import { NONE, type JaneIssue, type Metadata } from '../core/results/events.js';
import { parsePath, type Segment } from '../core/results/path.js';
import { pathOf } from '../core/definitions/plan.js';
import { Branch, keysOf } from './branch.js';
import { FieldNode } from './field-node.js';
import type { FormNode } from './node.js';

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

export function listIssues(issues: ServerIssues): readonly ServerIssue[] {
  if (Array.isArray(issues))
    return issues.map((issue) => (typeof issue === 'string' ? { userMessage: issue } : issue));
  return Object.entries(issues).flatMap(([path, messages]) =>
    [messages]
      .flat()
      .flatMap((userMessage) =>
        userMessage && typeof userMessage === 'string' ? { path, userMessage } : NONE,
      ),
  );
}

function segmentsOf(path: ServerIssue['path'], { plan }: FormNode): readonly Segment[] {
  if (typeof path === 'string') return plan.positions?.has(path) ? [path] : parsePath(path);
  return (Array.isArray(path) ? path : (path as { segments?: Segment[] } | undefined)?.segments) ?? NONE;
}

const isAsSent = (node: FormNode | undefined): boolean => !(node instanceof FieldNode) || node.isAsSent;

/**
 * Puts each issue on its node in place of the earlier ones; one that matches no field goes to the
 * form. With `asSent` they answer a submit, so those about what has changed since are dropped.
 */
export function pinIssues(root: FormNode, issues: ServerIssues, asSent: boolean): void {
  root.form.rejected.forEach(clearServerIssues);
  for (const given of listIssues(issues)) {
    const found = root instanceof Branch ? root.find(segmentsOf(given.path, root), asSent) : root;
    const node = found.isApplicable ? found : root;
    const userMessage = `${given.userMessage ?? given.message ?? given.code}`;
    const issue: JaneIssue = {
      phase: 'validate',
      kind: 'error',
      ...given,
      code: given.code ?? 'server.did.reject',
      path: pathOf(node),
      message: given.message ?? 'The server rejected this value.',
      userMessage,
      metadata: given.metadata ?? {},
    };
    const concerned = found instanceof Branch ? keysOf(issue).map((key) => found.childAt(key)) : [found];
    if (asSent && !(found.isInForm() && concerned.every(isAsSent))) continue;
    node.serverIssues = [...node.serverIssues, issue];
    root.form.rejected.add(node);
    node.changed();
  }
}

export function clearServerIssues(node: FormNode): void {
  if (!node.serverIssues.length) return;
  node.serverIssues = NONE;
  node.changed();
}

/** Whether a handler's reply rejects what was sent. */
export const hasIssues = (reply: unknown): boolean =>
  listIssues((reply as ServerResult | undefined)?.issues ?? NONE).length > 0;
