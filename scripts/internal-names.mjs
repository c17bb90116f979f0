// Finds the property names that only our own code uses, which the build shortens. Checks that
// short-names.json lists no other, or with --update writes it. A name keeps its short form once it
// has one, so that two installed versions still understand each other's definitions.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { descendants } from './api/declarations.mjs';
import { codeBlocks } from './code-blocks.mjs';

const LIST = 'scripts/short-names.json';
const DECLARED_IN = /\/src\/(store|dom|react|core\/(definitions|runner|contracts|messages\/finding))/;

const { fileNames, options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();
const isOurs = (file) => resolve(file.fileName).startsWith(resolve('src'));

const declared = new Set();
/** Names that somebody else may read or write, or that we reach by a string. */
const kept = new Set();
const uses = new Map();

/** It describes somebody else's object: it is the type of a cast, or of a global such as `process`. */
const isForeign = (node) =>
  !!ts.findAncestor(
    node,
    (one) =>
      one.parent?.type === one &&
      (ts.isAsExpression(one.parent) || (one.parent.name?.text ?? '') in globalThis),
  );

/** A property is ours if we declare it, on an object of our own. */
function noteUse(name, symbol) {
  uses.set(name, (uses.get(name) ?? 0) + 1);
  const isInternal = symbol?.declarations?.every((one) => isOurs(one.getSourceFile()) && !isForeign(one));
  if (!isInternal || name in Object.prototype) kept.add(name);
}

function visit(node) {
  const { parent } = node;
  const name = node.name?.text;
  const isTool = ts.isShorthandPropertyAssignment(node) && parent.parent.name?.text === 'toolkit';
  if (ts.isPropertySignature(node) || ts.isMethodSignature(node) || isTool) {
    if (DECLARED_IN.test(resolve(node.getSourceFile().fileName))) declared.add(name);
  } else if (ts.isPropertyAccessExpression(node)) {
    noteUse(name, checker.getSymbolAtLocation(node.name));
  } else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent) && !node.dotDotDotToken) {
    const key = (node.propertyName ?? node.name).text;
    noteUse(key, checker.getTypeAtLocation(parent).getProperty(key));
  } else if (name && ts.isObjectLiteralExpression(parent)) {
    const type = checker.getContextualType(parent)?.getNonNullableType();
    const property = type?.getProperty(name);
    if (property || type?.getStringIndexType()) noteUse(name, property);
  } else if (ts.isStringLiteralLike(node)) {
    const isKey =
      ts.isElementAccessExpression(parent) || parent.operatorToken?.kind === ts.SyntaxKind.InKeyword;
    if (isKey || ts.isArrayLiteralExpression(parent)) kept.add(node.text);
  }
  ts.forEachChild(node, visit);
}
program.getSourceFiles().filter(isOurs).forEach(visit);

for (const page of ['exports', 'reached', 'event-codes']) {
  for (const { code } of codeBlocks(`api/${page}.md`)) {
    const all = descendants(ts.createSourceFile('api.ts', code, ts.ScriptTarget.Latest));
    for (const node of all) if (!ts.isParameter(node)) kept.add(node.name?.text);
  }
}

const internal = [...declared].filter(
  (name) => /^[a-z]\w{2,}$/.test(name) && uses.has(name) && !kept.has(name),
);
const listed = Object.entries(JSON.parse(readFileSync(LIST, 'utf8')));
const wrong = listed.filter(([name]) => !internal.includes(name));

if (process.argv.includes('--update')) {
  const names = new Map(listed.filter((entry) => !wrong.includes(entry)));
  const letters = [...'etnrsioaculdpfhmgvybwkxjqzETNRSIOACULDPFHMGVYBWKXJQZ'];
  const taken = new Set([...listed.map(([, short]) => short), ...uses.keys(), ...kept]);
  const free = [...letters, ...letters.flatMap((a) => letters.map((b) => a + b))].filter(
    (one) => !taken.has(one),
  );
  for (const name of internal.sort((a, b) => uses.get(b) - uses.get(a)))
    if (!names.has(name)) names.set(name, free.shift());
  writeFileSync(LIST, `${JSON.stringify(Object.fromEntries([...names].sort()), null, 2)}\n`);
} else if (wrong.length) {
  console.error(`Not internal: ${wrong.map(([name]) => name).join(', ')}. Run \`npm run update:api\`.`);
  process.exitCode = 1;
}
