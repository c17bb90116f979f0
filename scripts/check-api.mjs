// Compares the report in api/ with the build, or with --update writes it. Refuses `any` either way.
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { declarationOf, descendants, exportsOf, print, reachedFrom } from './api/declarations.mjs';
import { codesInSource } from './api/event-codes.mjs';
import { METHODS_PROBE, methodsOf } from './api/methods.mjs';
import { entryPoints } from './entry-points.mjs';
import { programPath, userProgram } from './user-program.mjs';

const [IMPORTS, METHODS] = [programPath('imports.ts'), programPath('methods.ts')];
const imports = entryPoints().map((entry, index) => `import * as entry${index} from '${entry}';`);
const program = userProgram(new Map().set(IMPORTS, imports.join('\n')).set(METHODS, METHODS_PROBE));
const checker = program.getTypeChecker();

const entries = program.getSourceFile(IMPORTS).statements.map(({ moduleSpecifier }) => ({
  entry: moduleSpecifier.text,
  exported: exportsOf(checker, checker.getSymbolAtLocation(moduleSpecifier)),
}));
const exported = new Set(entries.flatMap((entry) => entry.exported.map(({ symbol }) => symbol)));
const reached = [...reachedFrom(checker, exported)].filter(({ flags }) => !(flags & ts.SymbolFlags.Module));
const messageParams = reached.find(({ name }) => name === 'MessageParams');

const section = (title, lines, language = 'ts') =>
  `## ${title}\n\n\`\`\`${language}\n${lines.join('\n')}\n\`\`\``;

function exportLine({ name, symbol, isTypeOnly }) {
  const note = isTypeOnly && symbol.flags & ts.SymbolFlags.Value ? '// As a type only.\n' : '';
  return (
    note + declarationOf(symbol) + (name === symbol.name ? '' : `\nexport { ${symbol.name} as ${name} };`)
  );
}

function eventCodes() {
  const members = messageParams.declarations.flatMap((part) => [...part.members]);
  const withMessage = new Set(members.map(({ name }) => name.text));
  const others = [...new Set(codesInSource())].filter((code) => !withMessage.has(code)).sort();
  return [
    section('With a message, and its parameters', [declarationOf(messageParams)]),
    section('Others', others, 'text'),
  ];
}

const pages = {
  'exports.md': [
    '# What each entry point exports',
    ...entries.map(({ entry, exported }) => section(entry, exported.map(exportLine))),
  ],
  'reached.md': [
    '# What the exports lead to',
    section(
      'Not exported by name',
      reached
        .filter((symbol) => !exported.has(symbol) && symbol !== messageParams)
        .map((symbol) => `${symbol.name} ${declarationOf(symbol)}`)
        .sort()
        .map((line) => line.slice(line.indexOf(' ') + 1)),
    ),
  ],
  'methods.md': [
    '# The methods of each builder',
    ...methodsOf(checker, program.getSourceFile(METHODS)).map(({ type, signatures }) =>
      section(`\`${type}\``, signatures, 'text'),
    ),
  ],
  'event-codes.md': ['# Event codes', ...eventCodes()],
};

const errors = reached
  .flatMap(({ declarations }) => declarations.flatMap((declaration) => descendants(declaration)))
  .filter(({ kind }) => kind === ts.SyntaxKind.AnyKeyword)
  .map((node) => `${relative('.', node.getSourceFile().fileName)}: \`any\` in ${print(node.parent)}`);

/** Prints how a page differs from the committed one, and says whether it does. */
function showDiff(path, built) {
  const diff = ['--no-pager', 'diff', '--no-index', '--ignore-cr-at-eol', '--exit-code', path, '-'];
  return spawnSync('git', diff, { input: built, stdio: ['pipe', 'inherit', 'inherit'] }).status !== 0;
}

mkdirSync('api', { recursive: true });
for (const [name, [title, ...sections]] of Object.entries(pages)) {
  const path = `api/${name}`;
  const text = [
    title,
    'Written by `npm run update:api`. `npm run check:api` compares it with the build.',
    ...sections,
  ];
  const built = await format(text.join('\n\n'), { ...(await resolveConfig(path)), filepath: path });
  if (process.argv.includes('--update')) writeFileSync(path, built);
  else if (showDiff(path, built))
    errors.push(`${path} differs from the build. If that is meant, run \`npm run update:api\`.`);
}

console.log(errors.join('\n') || 'The API report matches the build.');
process.exitCode = errors.length ? 1 : 0;
