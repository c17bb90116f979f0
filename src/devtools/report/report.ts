// All that the inspector draws, as plain data. Secrets are already out of it, and long text is cut.

/** Something that a person typed or that was made of it, or else our own words in its place. */
export type Printed =
  | { readonly text: string; readonly isString: boolean; readonly isCut: boolean }
  | { readonly instead: string };

export type Tone = 'good' | 'bad' | 'waiting' | 'idle';

/** An event or issue. It has no `wording` where that might give a secret away. */
export interface Remark {
  readonly code: string;
  readonly wording: string | undefined;
}

export interface StageReport {
  readonly title: string;
  readonly gave: Printed;
  readonly remarks: readonly Remark[];
}

/** Whether a field's message shows, and why. */
export interface Verdict {
  readonly tone: Tone;
  readonly why: string;
}

/** A field, or a group or list that has an issue of its own. */
export interface FieldReport extends Verdict {
  readonly id: number;
  readonly label: string;
  readonly name: string;
  /** A group or list has none. */
  readonly reading: { readonly typed: Printed; readonly means: Printed } | undefined;
  /** Why its input and value are hidden, if they are. */
  readonly hiddenAs: string | undefined;
  /** Shown or not. */
  readonly issues: readonly Remark[];
  readonly stages: readonly StageReport[];
}

export interface Blocker {
  readonly subject: string;
  readonly reason: string;
}

export interface Report {
  readonly blockers: readonly Blocker[];
  readonly fields: readonly FieldReport[];
}
