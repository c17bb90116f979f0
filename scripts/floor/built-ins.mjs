// Names the globals, members, parameters, options and events that code uses. Types tell an array's `with` from ours.
import ts from 'typescript';
import { isFeature, partsOf } from './support.mjs';

const JS = 'javascript.builtins';

const isBuiltIn = (declaration) =>
  /[\\/]typescript[\\/]lib[\\/]lib\./.test(declaration.getSourceFile().fileName);

const builtInDeclaration = (symbol) => symbol?.declarations?.find(isBuiltIn);

/** MDN's names for one of TypeScript's interfaces. */
function ownersNamed(name) {
  const plain = name.replace(/^Readonly|Constructor$|(?<=Iterator)Object$/g, '');
  const typedArray = /\d(Clamped)?Array$/.test(plain) ? [`${JS}.TypedArray`] : [];
  return [`${JS}.${plain}`, ...typedArray, `${JS}.Intl.${plain}`, `api.${plain}`];
}

/** MDN lists the members of a mixin, such as `ParentNode`, under each interface that has it. */
function ancestry(type, checker) {
  if (type.isUnionOrIntersection()) return type.types.flatMap((one) => ancestry(one, checker));
  const declared = type.target ?? type;
  const bases = declared.isClassOrInterface() ? checker.getBaseTypes(declared) : [];
  return [type.symbol?.name ?? '', ...bases.flatMap((base) => ancestry(base, checker))];
}

const typeOf = (node, checker) =>
  checker.getApparentType(checker.getTypeAtLocation(node).getNonNullableType());

const globalNamed = (name) => [`${JS}.${name}`, `api.${name}`, `api.Window.${name}`].find(isFeature);

function member(receiver, name, checker) {
  const type = typeOf(receiver, checker);
  const types = type.isUnion() ? type.types : [type];
  const declaration = types.map((one) => builtInDeclaration(checker.getApparentType(one).getProperty(name)));
  const { parent } = declaration.find(Boolean) ?? {};
  if (!parent) return undefined;
  // A DOM class keeps its static members in the type of its variable.
  if (ts.isTypeLiteralNode(parent) && parent.parent.name)
    return [`api.${parent.parent.name.text}.${name}_static`].find(isFeature);
  const names = [parent.name?.text ?? '', ...ancestry(type, checker)];
  const features = names.flatMap(ownersNamed).flatMap((of) => [`${of}.${name}`, `${of}.${name}_static`]);
  return features.find(isFeature) ?? (ts.isInterfaceDeclaration(parent) ? undefined : globalNamed(name));
}

/** The global or member that an expression or a destructured name refers to. */
export function builtInAt(node, checker) {
  if (ts.isPropertyAccessExpression(node)) return member(node.expression, node.name.text, checker);
  if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
    return member(node.expression, node.argumentExpression.text, checker);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
    return member(node.parent, (node.propertyName ?? node.name).getText(), checker);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
    return ts.isStringLiteralLike(node.left) ? member(node.right, node.left.text, checker) : undefined;
  if (!ts.isIdentifier(node) || node.parent.name === node || node.parent.propertyName === node)
    return undefined;
  return builtInDeclaration(checker.getSymbolAtLocation(node)) && globalNamed(node.text);
}

/** MDN spells an option in several ways, and lists some of its values under it. */
function option(callee, { name, initializer }) {
  const key = name?.getText().replace(/\W/g, '');
  const spelling = new RegExp(`\\.((options|init)_${key}(_parameter)?|${key}_option)$`);
  const value = initializer && ts.isStringLiteralLike(initializer) && initializer.text;
  const values = value ? [value, 'string_values'] : [];
  return partsOf(callee)
    .filter((part) => spelling.test(part))
    .flatMap((part) => [part, ...values.map((one) => `${part}.${one}`)]);
}

function call(node, checker) {
  const named = builtInAt(node.expression, checker);
  if (!named) return [];
  const callee = ts.isNewExpression(node) ? `${named}.${named.split('.').at(-1)}` : named;
  const given = [...(node.arguments ?? [])];
  const parameters = checker.getResolvedSignature(node)?.parameters.slice(0, given.length) ?? [];
  const options = given.filter(ts.isObjectLiteralExpression).flatMap(({ properties }) => [...properties]);
  const events = named.endsWith('.addEventListener')
    ? ancestry(typeOf(node.expression.expression ?? node, checker), checker)
    : [];
  return [
    callee,
    ...parameters.flatMap(({ name }) => [`${callee}.${name}`, `${callee}.${name}_parameter`]),
    ...options.flatMap((property) => option(callee, property)),
    ...events.map((owner) => `api.${owner}.${given[0].text}_event`),
  ];
}

/** Options for `Intl` are often kept in a constant, away from the call. */
function intlOptions(node, checker) {
  const type = checker.getContextualType(node)?.getNonNullableType();
  const [, name] = /^(\w+)Options$/.exec(type?.symbol?.name) ?? [];
  return name ? node.properties.flatMap((property) => option(`${JS}.Intl.${name}.${name}`, property)) : [];
}

export function builtInsOf(node, checker) {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) return call(node, checker);
  if (ts.isObjectLiteralExpression(node)) return intlOptions(node, checker);
  return [builtInAt(node, checker) ?? []].flat();
}
