// The fluent methods come from mapped types, so they are listed as the compiler works them out.
import ts from 'typescript';

const BUILDERS = [
  'Field<string, string>',
  'Field<string, number>',
  'Field<string, bigint>',
  'Field<string, Date>',
  'Field<boolean, boolean>',
  'Field<string[], string[]>',
  'Field<File | null, File>',
  'Field<File[], File[]>',
  'Field<string, Record<string, unknown>>',
  'List',
  'Group',
  'Pipeline',
];

/** Code that has the compiler work out each builder. */
export const METHODS_PROBE = [
  `import type { Field, Group, List, Pipeline } from 'jane-forms';`,
  ...BUILDERS.map((type, index) => `declare const builder${index}: ${type};`),
].join('\n');

const FLAGS = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

/** For each builder, a line for each signature of each method. */
export function methodsOf(checker, probe) {
  return probe.statements.filter(ts.isVariableStatement).map(({ declarationList }, index) => {
    const builder = checker.getTypeAtLocation(declarationList.declarations[0]);
    const self = checker.typeToString(builder, undefined, FLAGS);
    const signatures = builder
      .getProperties()
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((method) =>
        checker
          .getTypeOfSymbol(method)
          .getCallSignatures()
          .map((signature) => method.name + checker.signatureToString(signature, undefined, FLAGS)),
      )
      .map((line) => line.replaceAll(self, 'this').replaceAll(', Record<never, never>>', '>'))
      // The compiler names a module by its full path, which differs from one checkout to the next.
      .map((line) => line.replace(/import\("[^"]*\/dist\//g, 'import("./dist/'));
    return { type: BUILDERS[index], signatures };
  });
}
