import type { JaneEvent, JaneIssue, Phase } from './events.js';
import type { FieldPath } from './path.js';
import type { StructuralType } from '../values/values.js';

/** The verdict of `check`. Narrow it on `ok`. */
export type CheckResult<Value> =
  | { readonly ok: true; readonly value: Value; readonly issues: undefined }
  | { readonly ok: false; readonly value: unknown; readonly issues: readonly JaneIssue[] };

/** The value after each stage, and the timing. Secrets are left out, and so are the files of a form. */
export interface ResultMetadata {
  readonly raw: unknown;
  readonly rawType: StructuralType;
  readonly safe: unknown;
  readonly safeType: StructuralType;
  readonly normalized: unknown;
  readonly normalizedType: StructuralType;
  readonly final: unknown;
  readonly finalType: StructuralType;
  readonly startedAt: string;
  readonly finishedAt: string;
  readonly durationMs: number;
  readonly inputName: string | undefined;
}

/** One thing that normalization changed. */
export interface DiffEntry {
  readonly kind: 'added' | 'removed' | 'changed';
  readonly path: FieldPath;
  readonly before: unknown;
  readonly after: unknown;
}

/** What normalization changed. */
export interface DiffResult {
  readonly entries: readonly DiffEntry[];
}

/** What happened, step by step. */
export interface ExplainResult {
  readonly steps: readonly {
    readonly path: FieldPath;
    readonly stage: Phase;
    readonly kind: 'hazard' | 'change' | 'error';
    readonly code: string;
    readonly message: string;
  }[];
}

/** The whole value after each entry of the diff. */
export interface ReplayResult {
  readonly steps: readonly { readonly index: number; readonly entry: DiffEntry; readonly state: unknown }[];
}

interface ResultRecord {
  /** Everything that happened, in stage order; in a form, field by field. */
  readonly events: readonly JaneEvent[];
  readonly path: FieldPath;
  readonly diff: DiffResult | undefined;
  readonly explain: ExplainResult | undefined;
  readonly replay: ReplayResult | undefined;
  readonly metadata: ResultMetadata;
}

/** The verdict of `run`, with the full record. Narrow it on `ok`. */
export type JaneResult<Value = unknown> = ResultRecord &
  (
    | (Extract<CheckResult<Value>, { ok: true }> & { readonly decision: { readonly code: 'accept' } })
    | (Extract<CheckResult<Value>, { ok: false }> & {
        readonly decision: { readonly code: 'review' | 'reject' };
      })
  );
