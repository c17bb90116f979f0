import { draftOf } from '../parts/draft.js';
import { stepOf, type Recipe, type Step } from './recipe.js';

const sample = (value: string, steps: Step[], rest?: Partial<Recipe>): Recipe => ({
  draft: draftOf(value),
  steps,
  mode: 'moderate',
  policy: 'default',
  extras: [],
  ...rest,
});

/** Pipelines to start from. Between them they reach every stage and every decision. */
export const SAMPLES = {
  'A pasted price': sample(
    "' $1,250.50\\u200b\\n'",
    [stepOf('parseNumeric', "{ currency: 'USD' }"), stepOf('positive'), stepOf('max', '1000')],
    { extras: ['scan'] },
  ),
  'An untidy email': sample("'  Name@Example.COM '", [stepOf('lowerCase'), stepOf('email')]),
  'A messy payload': sample(
    "{ id: 7, name: ' Green  tea ', note: null, tags: ['hot', ''] }",
    [stepOf('hasKeys')],
    { mode: 'lax', extras: ['deep'] },
  ),
  'A disguised file name': sample("'invoice\\u202efdp.exe'", [stepOf('maxLength', '40')], {
    mode: 'strict',
    policy: 'strict',
  }),
  'Text that needs review': sample("'word'.repeat(3000)", [stepOf('string')], {
    mode: 'strict',
    policy: 'strict',
  }),
};
