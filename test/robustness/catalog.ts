import { phone } from 'jane-forms/phone';
import * as exported from 'jane-forms/rules';

const STAGES = ['scan', 'normalizer', 'parser', 'validator', 'boundary'] as const;

type Stage = (typeof STAGES)[number];
type Rule = (...args: unknown[]) => Record<string, unknown>[];

// A factory throws for arguments that do not fit it, so it gets the first of these that it takes.
const ARGUMENTS = [[2], ['.a'], [['a']], [/a/], [1n], [new Date('2024-05-03')]];
const OWN_ARGUMENTS: Record<string, unknown[]> = {
  trimChars: ['-a'],
  boundaryRule: [['a', 'b'], () => true, { message: 'Check these.' }],
  conditionallyRequired: ['a', true, 'b'],
};

const stageOf = (rule: object) => STAGES.find((stage) => `~${stage}` in rule);

function make(name: string, factory: Rule): Rule {
  if (stageOf(factory)) return factory;
  for (const args of OWN_ARGUMENTS[name] ? [OWN_ARGUMENTS[name]] : ARGUMENTS) {
    try {
      const rule = factory(...args);
      return (stageOf(rule) === 'boundary' && !OWN_ARGUMENTS[name] ? factory('a', 'b') : rule) as never;
    } catch {
      continue;
    }
  }
  throw new Error(`Give ${name} its arguments in OWN_ARGUMENTS.`);
}

/** Every export of `jane-forms/rules` and `jane-forms/phone`, ready to call. Boundary rules read the keys `a` and `b`. */
export const catalog = Object.entries({ ...exported, phone }).map(([name, factory]) => {
  const rule = make(name, factory as never);
  const stage = stageOf(rule);
  if (!stage) throw new Error(`${name} belongs to no stage.`);
  return { name, rule, stage };
});

export const rulesOf = (stage: Stage) => catalog.filter((entry) => entry.stage === stage);
