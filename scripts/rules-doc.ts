// The files that are made from the catalog. test/catalog/generated.test.ts compares them, and `npm run docs:rules` writes them.
import { format, resolveConfig } from 'prettier';
import { argumentsOf, callOf, isFactory, joinArguments } from '../catalog/chain.js';
import { STAGE_NOTES, STAGES, type Entry, type Stage } from '../catalog/entry.js';
import { catalog } from '../catalog/index.js';
import { runExample } from '../catalog/run.js';

const NOTICE = 'Made from catalog/ by `npm run docs:rules`. Do not edit.';

const code = (text: string): string => `\`${text}\``;
const entriesOf = (stage: Stage): Entry[] => catalog.filter((entry) => entry.stage === stage);

function nameOf(entry: Entry): string {
  const list = isFactory(entry) ? `(${entry.parameters.map(({ name }) => name).join(', ')})` : '';
  return [code(entry.name + list), ...entry.aliases.map(code)].join(', also ');
}

function changeOf(entry: Entry): string {
  const [first] = entry.examples;
  return `${code(first.value)} → ${code(first.output!)}`;
}

function messageOf(entry: Entry): string {
  const [first] = entry.examples;
  const args = joinArguments(argumentsOf(entry, first));
  return `${runExample(entry, first).events[0]!.userMessage}${args && ` (with ${code(args)})`}`;
}

type Columns = Record<string, (entry: Entry) => string>;

const NAMED: Columns = { Rule: nameOf, Does: ({ about }) => about, Code: ({ codes }) => code(codes[0]!) };

const COLUMNS: Record<Stage, Columns> = {
  scan: { ...NAMED, On: ({ types }) => types.join(', ') },
  normalize: {
    ...NAMED,
    Modes: ({ name, modes, isRequested }) =>
      modes.join(', ') + (isRequested ? `, after ${code(`.${name}()`)}` : ''),
    Example: changeOf,
  },
  parse: {
    ...NAMED,
    Rule: (entry) => `${code(callOf(entry, entry.parameters[0]?.type ?? ''))}, ${code(entry.name)}`,
    Example: changeOf,
  },
  validate: { ...NAMED, Message: messageOf },
  boundary: { ...NAMED, Message: messageOf },
};

function table(entries: readonly Entry[], columns: Columns): string {
  const row = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const titles = Object.keys(columns);
  const body = entries.map((entry) => row(Object.values(columns).map((cell) => cell(entry))));
  // Aligned columns would triple the size of the page.
  return ['<!-- prettier-ignore -->', row(titles), row(titles.map(() => '---')), ...body].join('\n');
}

/** The codes of some entries that are not any one's own. */
function otherCodes(entries: readonly Entry[]): string[] {
  const others = [...new Set(entries.flatMap(({ codes }) => codes.slice(1)))];
  return others.length
    ? [`Other codes, mostly for a value of the wrong type: ${others.map(code).join(', ')}.`]
    : [];
}

function section(stage: Stage): string[] {
  const entries = entriesOf(stage);
  const heading = [`## ${STAGE_NOTES[stage].title}`, STAGE_NOTES[stage].about];
  if (stage === 'parse')
    return [
      ...heading,
      'Text that a parser refuses gives `type.not.valid` and `fail.to.parse`.',
      table(entries, COLUMNS.parse),
    ];
  if (stage !== 'validate') return [...heading, table(entries, COLUMNS[stage])];
  const byType = [...new Set(entries.map(({ types }) => types[0]!))].flatMap((type) => {
    const ofType = entries.filter(({ types }) => types[0] === type);
    return [
      `### On ${type === 'any' ? 'any value' : `${type}s`}`,
      table(ofType, COLUMNS.validate),
      ...otherCodes(ofType),
    ];
  });
  return [...heading, ...byType];
}

const rulesPage = (): string =>
  [
    `<!-- ${NOTICE} -->`,
    '# Rules',
    'Every rule is a plain function in `jane-forms/rules`, but for `phone`, which is in `jane-forms/phone`. Validators are also methods, as in `jane.field().minLength(8)`, and boundary rules go in the `rules` of a form. To try one, run `npm start` and open **Rules** in Storybook.',
    STAGES.map((stage) => STAGE_NOTES[stage].title)
      .map((title) => `[${title}](#${title.toLowerCase().replace(' ', '-')})`)
      .join(' · '),
    ...STAGES.flatMap(section),
  ].join('\n\n');

/** Storybook finds stories by reading source, so each rule needs an export to have an address. */
function storiesOf(stage: Stage): string {
  const names = entriesOf(stage).map(({ name }) => name);
  const stories = names.toSorted(new Intl.Collator('en').compare).map((name) => {
    const tags = name === names[0] ? ", tags: ['test']" : '';
    return `export const ${name} = { name: '${name}'${tags} };`;
  });
  return [
    `// ${NOTICE}`,
    "import { rulePage } from '../story-setup.js';\n",
    '// One page of each stage is a test of its own; checks.stories.tsx opens all of them in a single test.',
    `export default { title: 'Rules/${STAGE_NOTES[stage].title}', tags: ['!test'], ...rulePage };\n`,
    ...stories,
  ].join('\n');
}

/** Each generated file's path from the project's root, with what makes its text. */
export const generatedFiles = [
  ['docs/rules.md', rulesPage] as const,
  ...STAGES.map((stage) => [`stories/rules/pages/${stage}.stories.tsx`, () => storiesOf(stage)] as const),
].map(([path, make]) => ({
  path,
  render: async () => format(make(), { ...(await resolveConfig(path)), filepath: path }),
}));
