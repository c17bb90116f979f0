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

/** What `use` needs for the field of each type, as an import from `jane-forms/rules` under a name. */
const USED_BY: Partial<Record<ValueType, readonly [name: string, parser: string]>> = {
  number: ['numeric', 'parseNumeric'],
  bigint: ['bigint', 'parseBigIntString'],
  date: ['date', 'parseDate'],
  object: ['object', 'parseObjectString'],
};

const smallest = (code: string): Snippet => ({ title: 'Smallest bundle', code });

/** The same form through mini's `createJane`, which bundles only what it names. */
function withOnlyThis(entry: Entry, type: ValueType, call: Source, form: string): Snippet {
  // A rule from an entry of its own is passed as a value, and so needs no name.
  if (entry.from)
    return smallest(moduleOf(['createJane'], 'jane-forms/mini', `const jane = createJane();\n\n${form}`));
  const own = entry.stage === 'parse' ? /'(\w+)'/.exec(call)?.[1] : undefined;
  const rules = [USED_BY[type], [own ?? entry.name, entry.name] as const].filter((rule) => !!rule);
  const kinds = type === 'array' ? ['list'] : type === 'file' ? ['file'] : [];
  const use = [...rules.map(([name, rule]) => (name === rule ? name : `${name}: ${rule}`)), ...kinds];
  const body = `const jane = createJane({ use: { ${use.join(', ')} } });\n\n${form}`;
  const start = `import { ${['createJane', ...kinds].join(', ')} } from 'jane-forms/mini';`;
  const imported = rules.map(([, rule]) => rule);
  return smallest(`${start}\n${moduleOf(imported, 'jane-forms/rules', body)}`);
}

/** The ways to use a rule, with this value and these arguments. */
export function snippetsOf(entry: Entry, value: Source, args: Source): Snippet[] {
  if (entry.stage === 'boundary') return [inForm(entry, args)];
  const switchedOn = entry.stage === 'scan' ? '.scan()' : entry.modes.includes('moderate') ? '' : '.lax()';
  const call = callOf(entry, args) || switchedOn;
  const type = entry.stage === 'parse' ? 'string' : entry.types[0]!;
  const field = FIELD_OF[type];
  const form = `const definition = jane.form({\n  answer: ${field}${call},\n});`;
  const isForFields = field && (callOf(entry, args) || entry.types[0] === 'string');
  const fromJane = (title: string, body: string): Snippet => ({
    title,
    code: moduleOf(['jane'], 'jane-forms', body),
  });
  return [
    ...(isForFields ? [fromJane('In a form', form)] : []),
    // Mini has no scan and no modes, so it offers only what is asked for by a call.
    ...(field && callOf(entry, args) ? [withOnlyThis(entry, type, call, form)] : []),
    fromJane('On one value', pipelineOf(value, [call])),
    asFunction(entry, value, args),
  ];
}
