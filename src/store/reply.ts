import { NONE } from '../core/results/events.js';
import { jsonSafe } from '../core/values/json-safe.js';
import type { JaneResult } from '../core/results/result.js';
import { listIssues, type ServerIssues, type ServerResult } from './server-result.js';

/**
 * What a server sends back to the page, as plain JSON data: the issues, and the input to refill
 * the controls with. It leaves out the value, the events, secrets, and what a rule threw.
 * `issues` adds the server's own, such as `{ email: 'Already taken.' }`.
 */
export function toReply(result: JaneResult, issues?: ServerIssues): ServerResult {
  const all = [
    ...(result.issues ?? NONE).map(
      ({ code, path, userMessage, message, metadata: { cause, ...metadata } }) => ({
        code,
        path,
        userMessage,
        // It tells the page that the wording is the default, which the page may translate.
        message: message === userMessage ? message : undefined,
        metadata,
      }),
    ),
    ...listIssues(issues),
  ];
  const reply = {
    ok: !all.length,
    issues: all.length ? all : undefined,
    metadata: { raw: result.metadata.raw },
  };
  const json = JSON.stringify(jsonSafe(reply), (_, part: unknown) =>
    typeof part === 'bigint' ? `${part}` : part,
  );
  return JSON.parse(json) as ServerResult;
}
