import { callOf, isFactory, joinArguments } from './chain.js';
import type { Entry, Source, ValueType } from './entry.js';
import { NAMED_VALUES } from './notation/named-values.js';

/** Code to copy. */
export interface Snippet {
  readonly title: string;
  readonly code: string;
}

/** The field whose output has each type. */
const FIELD_OF: Partial<Record<ValueType, string>> = {
  string: 'jane.field()',
  number: "jane.field().parse('numeric')",
  bigint: "jane.field().parse('bigint')",
  boolean: 'jane.checkbox()',
  date: "jane.field().parse('date')",
  array: 'jane.list(jane.field())',
  object: "jane.field().parse('object')",
  file: 'jane.file()',
};

/** A whole module: the import, any named value that `body` uses, and `body`. */
export function moduleOf(names: readonly string[], from: string, body: string): string {
  const outsideText = body.replace(/'(?:[^'\\]|\\.)*'/g, '');
  const declarations = Object.entries(NAMED_VALUES)
    .filter(([name]) => !names.includes(name) && new RegExp(`\\b${name}\\b(?!:)`).test(outsideText))
    .map(([, { declaration }]) => declaration);
  return [`import { ${names.join(', ')} } from '${from}';`, ...declarations, body].join('\n\n');
}

/** A pipeline on one value, a call to a line. */
export const pipelineOf = (value: Source, calls: readonly Source[]): string =>
  ['const result = await jane', `.value(${value})`, ...calls.filter(Boolean), '.run();'].join('\n  ');

function inForm(entry: Entry, args: Source): Snippet {
  const fields = Object.entries(entry.fields ?? {}).map(
    ([key, chain]) => `    ${key}: jane.field()${chain},\n`,
  );
  const body = `const definition = jane.form(\n  {\n${fields.join('')}  },\n  { rules: [${entry.name}(${args})] },\n);`;
  return { title: 'In a form', code: moduleOf(['jane', entry.name], 'jane-forms', body) };
}

function asFunction(entry: Entry, value: Source, args: Source): Snippet {
  const { name, stage } = entry;
  const options = args && !isFactory(entry) ? ["'$'", args] : [];
  const rest = stage === 'normalize' ? ["'lax'"] : options;
  const call = `${name}${isFactory(entry) ? `(${args})` : ''}(${joinArguments([value, ...rest])})`;
  const body = `const ${stage === 'normalize' || stage === 'parse' ? '[step]' : 'events'} = ${call};`;
  return { title: 'As a function', code: moduleOf([name], entry.from ?? 'jane-forms/rules', body) };
}

/** The ways to use a rule, with this value and these arguments. */
export function snippetsOf(entry: Entry, value: Source, args: Source): Snippet[] {
  if (entry.stage === 'boundary') return [inForm(entry, args)];
  const switchedOn = entry.stage === 'scan' ? '.scan()' : entry.modes.includes('moderate') ? '' : '.lax()';
  const call = callOf(entry, args) || switchedOn;
  const field = FIELD_OF[entry.stage === 'parse' ? 'string' : entry.types[0]!];
  const isForFields = field && (callOf(entry, args) || entry.types[0] === 'string');
  const fromJane = (title: string, body: string): Snippet => ({
    title,
    code: moduleOf(['jane'], 'jane-forms', body),
  });
  return [
    ...(isForFields
      ? [fromJane('In a form', `const definition = jane.form({\n  answer: ${field}${call},\n});`)]
      : []),
    fromJane('On one value', pipelineOf(value, [call])),
    asFunction(entry, value, args),
  ];
}
