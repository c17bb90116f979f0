// Finds what code uses without a guard, and a browser at the floor does not have.
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { builtInAt, builtInsOf } from './built-ins.mjs';
import { FLOOR, TARGETS } from './floor.mjs';
import { firstVersion, isFeature, rank } from './support.mjs';
import { textFeaturesOf } from './texts.mjs';

/** Features that an older browser can do without. */
const HARMLESS = new Set([
  // Safari has it from 16.4, but may end a composition early. `endWord` allows for that.
  'api.InputEvent.isComposing',
  // It is only listened to where it exists.
  'api.Window.navigation',
  // An unknown option is ignored, and its older name is passed beside it.
  'api.Element.checkVisibility.options_visibilityProperty_parameter',
  // Other fonts follow it.
  'css.properties.font-family.ui-monospace',
  // A touch screen has no pointer.
  'css.properties.cursor.pointer',
]);

const { SyntaxKind } = ts;
const FALLBACKS = [
  SyntaxKind.AmpersandAmpersandToken,
  SyntaxKind.BarBarToken,
  SyntaxKind.QuestionQuestionToken,
];

/** Whether the code asks if this exists, rather than counting on it. A missing global throws unless `typeof` asks. */
function isTest(node) {
  const { parent } = node;
  if (ts.isTypeOfExpression(parent) || ts.isBinaryExpression(node)) return true;
  if (ts.isIdentifier(node)) return false;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === SyntaxKind.ExclamationToken;
  if (ts.isBinaryExpression(parent))
    return parent.left === node && FALLBACKS.includes(parent.operatorToken.kind);
  return (
    parent.condition === node ||
    (parent.expression === node && (!!parent.questionDotToken || ts.isIfStatement(parent)))
  );
}

/** A test covers what follows it in its function, or in its statement at the top level. */
const scopeOf = (node) =>
  ts.findAncestor(node, (one) => ts.isFunctionLike(one) || ts.isSourceFile(one.parent));

/** The browsers that lack `feature`, though they are at the floor and have `tested`. */
function lacking(feature, tested) {
  return Object.entries(FLOOR).flatMap(([browser, floor]) => {
    const oldest = Math.max(rank(floor), ...tested.map((guard) => rank(firstVersion(guard, browser))));
    const first = firstVersion(feature, browser);
    return rank(first) > oldest ? `${browser} ${first ?? 'none'}` : [];
  });
}

function newFeatures(file, checker) {
  const tests = [];
  const found = new Set();
  function visit(node) {
    if (ts.isPartOfTypeNode(node) || ts.isInterfaceDeclaration(node)) return;
    // Children first, so that `a.b?.(options)` has been tested by the time of its call.
    ts.forEachChild(node, visit);
    const named = builtInAt(node, checker);
    if (named && isTest(node)) tests.push({ guard: named, end: scopeOf(node).end });
    for (const feature of [...builtInsOf(node, checker), ...textFeaturesOf(node, checker)]) {
      if (!isFeature(feature) || HARMLESS.has(feature)) continue;
      const covering = tests.filter(
        ({ guard, end }) => node.end <= end && `${feature}.`.startsWith(`${guard}.`),
      );
      const browsers = lacking(
        feature,
        covering.map(({ guard }) => guard),
      );
      const line = file.getLineAndCharacterOfPosition(node.getStart()).line + 1;
      if (browsers.length) found.add(`${file.fileName}:${line} ${feature} needs ${browsers.join(', ')}`);
    }
  }
  ts.forEachChild(file, visit);
  return [...found];
}

/** esbuild knows each browser's syntax, and rewrites only what one of them lacks. */
function newSyntax({ fileName, text }) {
  // esbuild grants `\p` only to browsers with the latest Unicode, so MDN is asked about that.
  const options = {
    loader: fileName.split('.').at(-1),
    supported: { 'regexp-unicode-property-escapes': true },
  };
  const linesFor = (target) => transformSync(text, { ...options, target }).code.split('\n');
  const lowered = new Set(linesFor(TARGETS));
  const changed = linesFor('esnext').find((line) => !lowered.has(line));
  return changed ? [`${fileName} has syntax that is too new: ${changed.trim()}`] : [];
}

const OPTIONS = {
  allowJs: true,
  strict: true,
  // The newest of everything, since a member that has no type cannot be named.
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  types: [],
};

/** A line for each fault in these files, which are TypeScript or JavaScript. */
export function findTooNew(paths) {
  const program = ts.createProgram(paths, OPTIONS);
  const checker = program.getTypeChecker();
  return paths
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [...newSyntax(file), ...newFeatures(file, checker)]);
}
