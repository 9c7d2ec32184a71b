/** Where an `any` that nobody wrote has come from. */
import ts from "typescript";
import { descendants, isAccess } from "../../../compiler/syntax";
import { isFromPackage, isFromStandardLibrary, type RuleContext } from "../context";
import { holdsAny } from "./in-types";

/** The call of a library whose declared result gave `value` its `any`, as `Object.entries(object)` does for its values. */
export function originOfAny(context: RuleContext, value: ts.Node): ts.CallExpression | undefined {
  const seen = new Set<ts.Node>();
  for (let node: ts.Node | undefined = value; node && !seen.has(node); node = takenFrom(context, node)) {
    if (!holdsAny(context.checker, context.typeOf(node))) return undefined;
    if (ts.isCallExpression(node) && declaresAny(context, node)) return node;
    seen.add(node);
  }
  return undefined;
}

function declaresAny({ checker }: RuleContext, call: ts.CallExpression): boolean {
  const result = checker.getResolvedSignature(call)?.declaration?.type;
  return (
    result !== undefined &&
    (isFromStandardLibrary(result) || isFromPackage(result)) &&
    descendants(result).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword)
  );
}

/** The expression from which `node` takes its type. */
function takenFrom(context: RuleContext, node: ts.Node): ts.Node | undefined {
  if (isAccess(node) || ts.isParenthesizedExpression(node)) return node.expression;
  if (ts.isCallExpression(node)) return receiverOf(node);
  const declared = ts.isIdentifier(node) ? context.declarationOf(node) : undefined;
  const whole =
    declared && ts.isBindingElement(declared) ? ts.walkUpBindingElementsAndPatterns(declared) : declared;
  if (!whole || !(ts.isParameter(whole) || ts.isVariableDeclaration(whole)) || whole.type) return undefined;
  const around = whole.parent.parent;
  if (ts.isParameter(whole)) return ts.isCallExpression(around) ? receiverOf(around) : undefined;
  return ts.isForOfStatement(around) ? around.expression : whole.initializer;
}

function receiverOf({ expression }: ts.CallExpression): ts.Node | undefined {
  return isAccess(expression) ? expression.expression : undefined;
}
