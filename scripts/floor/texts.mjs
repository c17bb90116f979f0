// Names the features of the languages that code holds as text: patterns, selectors, styles and markup.
import ts from 'typescript';

const PATTERN_SYNTAX = [
  [/\(\?<[=!]/, 'lookbehind_assertion'],
  [/\(\?<\w+>/, 'named_capturing_group'],
  [/\(\?<(\w+)>.*\(\?<\1>/, 'named_capturing_group.duplicate_named_capturing_groups'],
  [/\(\?(?!:)[ims]*-?[ims]*:/, 'modifier'],
  [/\\p\{/i, 'unicode_character_class_escape'],
];

const FLAGS = { d: 'hasIndices', s: 'dotAll', u: 'unicode', v: 'unicodeSets', y: 'sticky' };

const patternSyntax = (text) =>
  PATTERN_SYNTAX.filter(([sign]) => sign.test(text)).map(
    ([, key]) => `javascript.regular_expressions.${key}`,
  );

const flags = (text) => [...text].map((flag) => `javascript.builtins.RegExp.${FLAGS[flag]}`);

/** The text of a literal, or of the constant that holds one. */
function textOf(node, checker) {
  if (!node) return '';
  const { value } = ts.isStringLiteralLike(node) ? { value: node.text } : checker.getTypeAtLocation(node);
  return typeof value === 'string' ? value : node.getText();
}

function call({ expression, arguments: [first, second] = [] }, checker) {
  const name = (expression.name ?? expression).text;
  if (name === 'RegExp') return second && ts.isStringLiteralLike(second) ? flags(second.text) : [];
  if (!/^(querySelector(All)?|closest|matches)$/.test(name)) return [];
  return [...textOf(first, checker).matchAll(/:([a-z-]+)/g)].map(([, pseudo]) => `css.selectors.${pseudo}`);
}

function style({ name, initializer, parent }, checker) {
  const declarations = checker
    .getContextualType(parent)
    ?.getNonNullableType()
    .getProperty(name.getText())?.declarations;
  if (!declarations?.[0].getSourceFile().fileName.includes('/csstype/')) return [];
  const property = `css.properties.${name.getText().replace(/[A-Z]/g, '-$&').toLowerCase()}`;
  const words = textOf(initializer, checker).match(/[a-z][a-z-]*/g) ?? [];
  const places = [property, 'css.types', 'css.types.color'];
  return [property, ...words.flatMap((word) => places.map((place) => `${place}.${word}`))];
}

function element({ tagName, attributes }) {
  const tag = `html.elements.${tagName.getText()}`;
  if (!/^[a-z]/.test(tagName.getText())) return [];
  const names = attributes.properties.flatMap(({ name }) => name?.getText().toLowerCase() ?? []);
  return [tag, ...names.flatMap((name) => [`${tag}.${name}`, `html.global_attributes.${name}`])];
}

export function textFeaturesOf(node, checker) {
  if (ts.isRegularExpressionLiteral(node))
    return [...patternSyntax(node.text), ...flags(/\w*$/.exec(node.text)[0])];
  // Patterns are put together from strings, so any string may be a piece of one.
  if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return patternSyntax(node.getText());
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return call(node, checker);
  if (ts.isPropertyAssignment(node)) return style(node, checker);
  return ts.isJsxOpeningLikeElement(node) ? element(node) : [];
}
