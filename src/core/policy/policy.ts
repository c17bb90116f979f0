import type { Limits } from './limits.js';
import type { Mode } from '../contracts/normalizer.js';

/** An event code, in which `*` stands for any run of characters: `string.too.short`, `number.*`, `*`. */
export type CodePattern = string;

/** What events mean for the verdict. Reject patterns are matched first, then review, then the rest. */
export interface DecidePolicy {
  readonly reject?: readonly CodePattern[];
  readonly review?: readonly CodePattern[];
  /** Always a warning, whatever `override` and `escalate` say. */
  readonly warn?: readonly CodePattern[];
  /** Lowers severity by that many levels, down to `info`. */
  readonly override?: Readonly<Record<CodePattern, number>>;
  /** Raises severity by that many levels, up to `fatal`. */
  readonly escalate?: Readonly<Record<CodePattern, number>>;
}

/** How a form or boundary turns the verdicts of its fields into its own. */
export interface BoundaryDecideConfig {
  /** `all` (default): every field is accepted. `strict`: and none has a warning. `any`: one is enough. */
  readonly accept?: 'all' | 'strict' | 'any';
  /** Events of boundary rules that have no effect. */
  readonly ignore?: readonly CodePattern[];
  /** Warnings and errors that reject the whole. */
  readonly reject?: readonly CodePattern[];
  /** Warnings and errors that ask for a review. */
  readonly review?: readonly CodePattern[];
  readonly hideEvents?: readonly CodePattern[];
  readonly hideIssues?: readonly CodePattern[];
}

/** Settings for an instance, a form or one pipeline. The narrower scope wins, and lists add up. */
export interface Policy extends BoundaryDecideConfig {
  readonly mode?: Mode;
  /** Default: on in `strict` mode only. */
  readonly scan?: boolean;
  readonly decide?: DecidePolicy;
  readonly analysis?: {
    readonly diff?: boolean;
    readonly explain?: boolean;
    readonly replay?: boolean;
    /** `false` silences the sink given to `createJane`. */
    readonly telemetry?: boolean;
  };
  /** Lets maps and sets through the scan's containment. Bigints always pass. */
  readonly exception?: { readonly bigint?: boolean; readonly map?: boolean; readonly set?: boolean };
  readonly limits?: Partial<Limits>;
}
