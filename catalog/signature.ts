import { callOf, isFactory, joinArguments } from './chain.js';
import type { Entry, Stage } from './entry.js';

const CALLED_AS: Record<Stage, string> = {
  scan: '(value, path?): JaneEvent[]',
  normalize: '(value, mode?, path?): NormalizationStep[]',
  parse: '(value, path?, options?): ParseStep[]',
  validate: '(value, path?): JaneEvent[]',
  boundary: '({ fields }): JaneEvent[]',
};

/** How a rule is called: as a method of a pipeline, if it has one, and as a plain function. */
export function signaturesOf(entry: Entry): { method: string; plain: string } {
  const { name, stage, parameters } = entry;
  const typed = parameters.map((parameter) => `${parameter.name}: ${parameter.type}`);
  const withMessage = joinArguments(
    stage === 'parse' || stage === 'validate' ? [...typed, 'message?: string'] : typed,
  );
  const calledAs = parameters.length
    ? CALLED_AS[stage].replace('path?)', 'path?, options?)')
    : CALLED_AS[stage];
  return {
    method: callOf(entry, withMessage),
    plain: isFactory(entry) ? `${name}(${withMessage})${CALLED_AS[stage]}` : name + calledAs,
  };
}
