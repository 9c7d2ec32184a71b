import ts from "typescript";
import type { RuleContext } from "../context";
import { openType } from "./better-built-ins";
import { holdsAny } from "./in-types";

/** `const seen = new Map()` has nothing to infer from, so it is given the type that `seen` is first handed on as. */
export function contextOfInitializer(
  context: RuleContext,
  checker: ts.TypeChecker,
  { parent }: ts.Node,
): ts.Type | undefined {
  const isInferred = (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) && !parent.type;
  if (!isInferred || !holdsAny(context.checker, context.typeOf(parent.name))) return undefined;
  const use = (ts.isIdentifier(parent.name) ? context.usesOf(parent.name) : []).find((each) => {
    const wanted = context.checker.getContextualType(each);
    return wanted !== undefined && !(wanted.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
  });
  return use ? wantedAt(checker, use) : openType(checker);
}

/** As `getContextualType`, but without resolving a call, which would ask for the type of `node` itself. */
function wantedAt(checker: ts.TypeChecker, node: ts.Expression): ts.Type | undefined {
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent)) return wantedAt(checker, parent);
  if (ts.isArrayLiteralExpression(parent)) return wantedAt(checker, parent)?.getNumberIndexType();
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    const property = wantedAt(checker, parent.parent)
      ?.getNonNullableType()
      .getProperty(parent.name.getText());
    return property && checker.getTypeOfSymbol(property);
  }
  if (!ts.isCallOrNewExpression(parent)) return checker.getContextualType(node);
  const callee = checker.getTypeAtLocation(parent.expression).getNonNullableType();
  const [signature] = ts.isNewExpression(parent)
    ? callee.getConstructSignatures()
    : callee.getCallSignatures();
  return signature?.typeParameters
    ? undefined
    : signature?.getTypeParameterAtPosition(parent.arguments?.indexOf(node) ?? 0);
}
