import { defaultPolicy, jane, laxPolicy, strictPolicy, type JaneResult, type Mode } from 'jane-forms';
import { argumentsOf, callOf, extend, joinArguments } from '../../../catalog/chain.js';
import type { Source } from '../../../catalog/entry.js';
import { entryOf } from '../../../catalog/index.js';
import { readArguments } from '../../../catalog/notation/read.js';
import type { Language } from '../../../catalog/run.js';
import { moduleOf, pipelineOf } from '../../../catalog/snippets.js';
import { attempt } from '../parts/attempt.js';
import { sourceOf, type Draft } from '../parts/draft.js';

export const POLICIES = { default: defaultPolicy, lax: laxPolicy, strict: strictPolicy };

/** The methods without arguments that a box switches on, each with what it does. */
export const EXTRAS = {
  scan: 'Scan in any mode',
  deep: 'Reach nested values',
  required: 'Refuse a blank',
};

export interface Step {
  /** Stays with the step when it moves, and so does focus. */
  readonly key: number;
  readonly rule: string;
  readonly args: Source;
}

/** Everything that the playground's controls say. */
export interface Recipe {
  readonly draft: Draft;
  readonly steps: readonly Step[];
  readonly mode: Mode;
  readonly policy: keyof typeof POLICIES;
  readonly extras: readonly string[];
}

let lastKey = 0;

export function stepOf(rule: string, args = joinArguments(argumentsOf(entryOf(rule)))): Step {
  return { key: ++lastKey, rule, args };
}

const callOfStep = ({ rule, args }: Step): Source => callOf(entryOf(rule), args.trim());

/** What is wrong with a step's arguments, in the reader's words or the rule's own. */
export const mistakeIn = (step: Step): string | undefined =>
  attempt(() => readArguments(step.args)).mistake ??
  attempt(() => extend(jane.value(''), callOfStep(step))).mistake;

const callsOf = ({ mode, extras, steps }: Recipe): Source[] => [
  `.${mode}()`,
  ...extras.map((extra) => `.${extra}()`),
  ...steps.map(callOfStep),
  '.withDiff()',
  '.withExplain()',
];

export function runRecipe(recipe: Recipe, value: unknown, language: Language): Promise<JaneResult> {
  const start =
    recipe.policy === 'default' ? jane.value(value) : jane.value(value).withPolicy(POLICIES[recipe.policy]);
  return extend(start, callsOf(recipe).join('')).run(undefined, language);
}

export function codeOf(recipe: Recipe): string {
  const presets = recipe.policy === 'default' ? [] : [`${recipe.policy}Policy`];
  const calls = [...presets.map((preset) => `.withPolicy(${preset})`), ...callsOf(recipe)];
  return moduleOf(['jane', ...presets], 'jane-forms', pipelineOf(sourceOf(recipe.draft), calls));
}
