import ts from "typescript";
import { descendants, isAccess, isAssignment, symbolOf } from "../../compiler/syntax";

export interface Write {
  readonly place: ts.Node;
  /** Absent where the code does not spell out the new value, as with `+=` or `push`. */
  readonly value?: ts.Expression;
}

const CHANGES_LIST = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/;

/** The places that change a variable, or a part of it, after its declaration. */
export function writesTo(checker: ts.TypeChecker, variable: ts.VariableDeclaration): Write[] {
  const name = variable.name.getText();
  const isUse = (node: ts.Node): boolean =>
    ts.isIdentifier(node) && node.text === name && symbolOf(checker, node)?.valueDeclaration === variable;
  const isWithin = (place: ts.Node): boolean =>
    isAccess(place) ? isWithin(place.expression) : descendants(place).some(isUse);
  return descendants(variable.getSourceFile())
    .flatMap((node) => writeAt(node) ?? [])
    .filter(({ place }) => ts.isExpression(place) && isWithin(place));
}

function writeAt(node: ts.Node): Write | undefined {
  if (ts.isForInStatement(node) || ts.isForOfStatement(node)) return { place: node.initializer };
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken
      ? { place: node.operand }
      : undefined;
  if (ts.isPropertyAccessExpression(node) && CHANGES_LIST.test(node.name.text))
    return ts.isCallExpression(node.parent) ? { place: node.expression } : undefined;
  if (!isAssignment(node)) return undefined;
  const isPlain = node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  return { place: node.left, value: isPlain ? node.right : undefined };
}
