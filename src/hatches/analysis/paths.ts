/** Ways from a value to a part of it. */
import ts from "typescript";

/** An element or a property under a key that is not known. */
export const SOME = Symbol("some element");
/** Every element in turn. */
export const EACH = Symbol("each element");
/** What a function returns. */
export const RESULT = Symbol("result");

export type Key = string | number | typeof SOME | typeof EACH | typeof RESULT;

/** The key that an access, a part of a destructuring pattern or a property's name spells. */
export function keyOf(checker: ts.TypeChecker, node: ts.Node): Key {
  if (ts.isBindingElement(node))
    return ts.isArrayBindingPattern(node.parent)
      ? node.parent.elements.indexOf(node)
      : keyOf(checker, node.propertyName ?? node.name);
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  if (ts.isMemberName(node) || ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  const type = checker.getTypeAtLocation(
    ts.isElementAccessExpression(node)
      ? node.argumentExpression
      : ts.isComputedPropertyName(node)
        ? node.expression
        : node,
  );
  return type.isStringLiteral() || type.isNumberLiteral() ? type.value : SOME;
}

export function typeAlong(checker: ts.TypeChecker, root: ts.Type, path: readonly Key[]): ts.Type | undefined {
  return path.reduce<ts.Type | undefined>((type, key) => type && partOf(checker, type, key), root);
}

export function propertyOf(checker: ts.TypeChecker, whole: ts.Type, key: Key): ts.Symbol | undefined {
  if (typeof key === "symbol") return undefined;
  const type = checker.getApparentType(whole.getNonNullableType());
  return `${key}`.startsWith("#")
    ? type.getProperties().find(({ name }) => name === key)
    : type.getProperty(`${key}`);
}

function partOf(checker: ts.TypeChecker, whole: ts.Type, key: Key): ts.Type | undefined {
  const property = propertyOf(checker, whole, key);
  if (property) return checker.getTypeOfSymbol(property);
  const type = checker.getApparentType(whole.getNonNullableType());
  if (key === RESULT) {
    const signature = type.getCallSignatures().at(-1);
    return signature?.typeParameters ? undefined : signature?.getReturnType();
  }
  const isIndex = typeof key === "symbol" || !Number.isNaN(Number(key));
  return (isIndex ? type.getNumberIndexType() : undefined) ?? type.getStringIndexType();
}
