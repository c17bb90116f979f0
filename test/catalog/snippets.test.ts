import ts from 'typescript';
import { expect, test } from 'vitest';
import { argumentsOf, joinArguments } from '../../catalog/chain.js';
import { catalog } from '../../catalog/index.js';
import { snippetsOf } from '../../catalog/snippets.js';

test('the code to copy compiles, for every example of every rule', { timeout: 180_000 }, () => {
  const snippets = catalog.flatMap((entry) =>
    entry.examples.flatMap((example) =>
      snippetsOf(entry, example.value, joinArguments(argumentsOf(entry, example))),
    ),
  );
  const root = ts.sys.getCurrentDirectory();
  const files = new Map(
    [...new Set(snippets.map(({ code }) => code))].map((code, index) => [
      `${root}/snippet-${index}.ts`,
      code,
    ]),
  );
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);

  const faults = [...files].flatMap(([path, code]) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => `${code}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    );
  });
  expect(files.size).toBeGreaterThan(catalog.length);
  expect(faults).toEqual([]);
});
