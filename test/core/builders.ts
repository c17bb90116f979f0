// The builders of both entry points under one set of names, so that a test can run on each.
import { jane } from 'jane-forms';
import * as mini from 'jane-forms/mini';

export const ENTRY_POINTS = [
  ['jane', jane],
  ['mini', mini],
];

export const places = ({ issues }) => issues?.map(({ path, code }) => `${path} ${code}`);

export const posted = (query) => new URLSearchParams(query);

/** What `check`, `run` and Standard Schema each give for `input`: a value, or the paths of the issues. */
export async function answersOf(definition, input) {
  const standard = await definition['~standard'].validate(input);
  return [
    ...[definition.check(input), await definition.run(input)].map(({ ok, value, issues }) =>
      ok ? value : issues.map(({ path }) => path.segments.join('.')),
    ),
    standard.issues?.map(({ path }) => path.join('.')) ?? standard.value,
  ];
}

export const thrice = (answer) => [answer, answer, answer];
