// Finds the event codes that have no message, which the built declarations therefore do not list.
import ts from 'typescript';
import { descendants } from './declarations.mjs';

/** Every text that an expression can be, as far as its literals and their types say. */
function textsOf(checker, node) {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isConditionalExpression(node))
    return [node.whenTrue, node.whenFalse].flatMap((arm) => textsOf(checker, arm));
  if (ts.isBinaryExpression(node)) return [node.left, node.right].flatMap((side) => textsOf(checker, side));
  if (ts.isTemplateExpression(node)) {
    return node.templateSpans.reduce(
      (starts, { expression, literal }) =>
        starts.flatMap((start) => textsOf(checker, expression).map((text) => start + text + literal.text)),
      [node.head.text],
    );
  }
  const type = checker.getBaseConstraintOfType(checker.getTypeAtLocation(node));
  return (type?.isUnion() ? type.types : [type]).flatMap((part) =>
    part?.isStringLiteral() ? part.value : [],
  );
}

/** The dotted texts that the source gives to a property named `code`. */
export function codesInSource() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  return fileNames
    .flatMap((name) => descendants(program.getSourceFile(name)))
    .filter((node) => ts.isPropertyAssignment(node) && node.name.text === 'code')
    .flatMap(({ initializer }) => textsOf(checker, initializer))
    .filter((code) => code.includes('.'));
}
