import type { MessageCode, Mode } from 'jane-forms';

export const STAGES = ['scan', 'normalize', 'parse', 'validate', 'boundary'] as const;
export const VALUE_TYPES = [
  'string',
  'number',
  'bigint',
  'boolean',
  'date',
  'array',
  'object',
  'file',
  'any',
] as const;
export const MODES: readonly Mode[] = ['strict', 'moderate', 'lax'];

export type Stage = (typeof STAGES)[number];
export type ValueType = (typeof VALUE_TYPES)[number];

/** JavaScript that `notation/read.ts` can read, so that one text is shown, edited, copied and run. */
export type Source = string;

/** One argument of a rule. */
export interface Parameter {
  /** As in a signature: `min`, `options?` or `...keys`. */
  readonly name: string;
  readonly type: string;
  readonly about: string;
  /** What the examples pass, unless they say otherwise. Empty leaves it out. */
  readonly sample: Source;
}

/** A value, and what the rule makes of it. */
export interface Example {
  readonly value: Source;
  /** One for each parameter, in place of the samples. */
  readonly args?: readonly Source[];
  /** The first event's code. Without it, there is no event. */
  readonly code?: MessageCode;
  /** The value that a normalizer or parser hands on. */
  readonly output?: Source;
}

/** Everything that the rule browser and docs/rules.md say about one rule. */
export interface Entry {
  /** The export of `jane-forms/rules`, or of `from`. */
  readonly name: string;
  /** The entry point of a parser that has one to itself. `parse` takes it as a value, not by name. */
  readonly from?: string;
  readonly aliases: readonly string[];
  readonly stage: Stage;
  /** What it works on; for a parser, what it gives. */
  readonly types: readonly ValueType[];
  /** A sentence or two. Backticks mark code. */
  readonly about: string;
  readonly parameters: readonly Parameter[];
  /** Its own code comes first. */
  readonly codes: readonly MessageCode[];
  readonly modes: readonly Mode[];
  readonly examples: readonly [Example, ...Example[]];
  /** A parser's name in `.parse(name)`. */
  readonly parserName?: string;
  /** A normalizer that runs only in a pipeline that calls its method. */
  readonly isRequested?: boolean;
  /** A boundary rule's sample form: for each key, the calls that follow `jane.field()`. */
  readonly fields?: Readonly<Record<string, Source>>;
}

/** How each stage is introduced. */
export const STAGE_NOTES: Record<Stage, { readonly title: string; readonly about: string }> = {
  scan: {
    title: 'Scans',
    about: 'Look for hazards before anything else runs. On in strict mode, and in any mode after `.scan()`.',
  },
  normalize: {
    title: 'Normalizers',
    about:
      'Clean a value. Moderate mode makes the lossless changes, lax mode the lossy ones too, and strict mode none.',
  },
  parse: {
    title: 'Parsers',
    about: 'Read text as another type, in every mode. A value that already has the type passes through.',
  },
  validate: {
    title: 'Validators',
    about:
      'Check the cleaned, parsed value, in every mode. As a method, each takes your own message as its last argument.',
  },
  boundary: {
    title: 'Boundary rules',
    about: 'Check several fields together, in every mode. Change the text with `.userMessage(text)`.',
  },
};
