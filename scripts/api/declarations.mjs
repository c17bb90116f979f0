// Reads the built declarations: what a module exports, what that refers to, and how it prints.
import ts from 'typescript';
import { programPath } from '../user-program.mjs';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

export const isOurs = (node) => node.getSourceFile().fileName.startsWith(`${programPath('dist')}/`);

/** A node without its comments, and without the files that its types come from. */
export const print = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/import\("[^"]*"\)\./g, '')
    .replace(/^(export )?(default )?(declare )?/, '');

export function descendants(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}

const resolved = (checker, symbol) =>
  checker.getMergedSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

/** A module's exports in order of name. A class or a constant may be exported as a type only. */
export function exportsOf(checker, module) {
  return checker
    .getExportsOfModule(module)
    .map((exported) => ({
      name: exported.name,
      symbol: resolved(checker, exported),
      isTypeOnly: exported.declarations.some(ts.isTypeOnlyExportDeclaration),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function referencesOf(checker, symbol) {
  if (symbol.flags & ts.SymbolFlags.Module) return exportsOf(checker, symbol).map((part) => part.symbol);
  return symbol.declarations
    .flatMap((declaration) => descendants(declaration))
    .map((node) => node.typeName ?? node.exprName ?? node.qualifier ?? node.expression)
    .flatMap((name) => (name && checker.getSymbolAtLocation(name)) ?? [])
    .map((target) => resolved(checker, target))
    .filter(
      (target) => !(target.flags & (ts.SymbolFlags.TypeParameter | ts.SymbolFlags.FunctionScopedVariable)),
    );
}

/** The symbols given, and all of ours that their types lead to. */
export function reachedFrom(checker, symbols) {
  const reached = new Set(symbols);
  for (const symbol of reached) {
    for (const target of referencesOf(checker, symbol))
      if (target.declarations?.some(isOurs)) reached.add(target);
  }
  return reached;
}

/** A symbol's declaration. An interface that several files add to prints as one. */
export function declarationOf({ name, declarations }) {
  if (declarations.length > 1 && declarations.every(ts.isInterfaceDeclaration)) {
    const members = declarations.flatMap((part) => part.members.map(print));
    return `interface ${name} {\n${[...new Set(members)].sort().join('\n')}\n}`;
  }
  return declarations
    .map((node) => (ts.isVariableDeclaration(node) ? `const ${print(node)};` : print(node)))
    .join('\n');
}
