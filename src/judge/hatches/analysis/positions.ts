/** What a node's place in the tree says about it. */
import ts from "typescript";
import { isAssignment } from "../../syntax";

/** In a constraint or an `extends` clause, a type is a pattern that other types are matched against. */
export function isInPattern(node: ts.Node): boolean {
  const matched = ts.findAncestor(node, (each) => {
    const { parent } = each;
    if (!parent) return "quit";
    if (ts.isTypeParameterDeclaration(parent) && !ts.isMappedTypeNode(parent.parent))
      return parent.constraint === each;
    return ts.isConditionalTypeNode(parent) && parent.extendsType === each;
  });
  return matched !== undefined;
}

/** Whether `node` is assigned to, directly or as part of a destructuring pattern. */
export function isWrittenTo(node: ts.Node): boolean {
  const { parent } = node;
  if (isAssignment(parent)) return parent.left === node;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && isWrittenTo(parent.parent);
  if (ts.isShorthandPropertyAssignment(parent) || ts.isSpreadAssignment(parent))
    return isWrittenTo(parent.parent);
  const passesOn =
    ts.isParenthesizedExpression(parent) ||
    ts.isNonNullExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadElement(parent);
  return passesOn && isWrittenTo(parent);
}

/** Whether `node` is an expression whose value is read, and not a name, a label or part of a type. */
export function isValue(node: ts.Node): node is ts.Expression {
  if (!ts.isExpression(node) || ts.isOmittedExpression(node) || ts.isSpreadElement(node)) return false;
  if (ts.isExpressionWithTypeArguments(node) && ts.isHeritageClause(node.parent)) return false;
  if (ts.findAncestor(node.parent, (each) => (ts.isStatement(each) ? "quit" : ts.isPartOfTypeNode(each))))
    return false;
  if (!ts.isIdentifier(node)) return !ts.isPrivateIdentifier(node);

  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent) || ts.isTypeQueryNode(parent)) return false;
  const roles = parent as { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
  return roles.name !== node && roles.propertyName !== node && roles.label !== node;
}

/** `a ?? b`, `a || b` or `a && b`. */
export function isChoice(node: ts.Node): node is ts.BinaryExpression {
  return (
    ts.isBinaryExpression(node) &&
    ["??", "||", "&&"].includes(ts.tokenToString(node.operatorToken.kind) ?? "")
  );
}

/** Whether all that happens to the value is safe for one of any type at all: it is tested, compared or printed. */
export function isOnlyInspected(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return isOnlyInspected(parent);
  if (ts.isBinaryExpression(parent)) return /^([=!]==?|instanceof)$/.test(parent.operatorToken.getText());
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  if (ts.isTemplateSpan(parent)) return !ts.isTaggedTemplateExpression(parent.parent.parent);
  return (
    ts.isPrefixUnaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isVoidExpression(parent) ||
    ts.isCaseClause(parent) ||
    (ts.isStatement(parent) && !ts.isReturnStatement(parent) && !ts.isForOfStatement(parent))
  );
}
