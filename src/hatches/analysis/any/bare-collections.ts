import ts from "typescript";
import type { HookedChecker } from "../../../compiler/hooked-checker";
import type { RuleContext } from "../context";
import { parentOf } from "../positions";
import { holdsAny } from "./in-types";

/** `const seen = new Map()` has nothing to infer from, so it is given the type that `seen` is first handed on as. */
export function contextOfInitializer(
  context: RuleContext,
  checker: HookedChecker,
  { parent }: ts.Node,
): ts.Type | undefined {
  const isInferred = (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) && !parent.type;
  if (!isInferred || !holdsAny(context.checker, context.typeOf(parent.name))) return undefined;
  const use = firstTypedUse(context, parent.name);
  return use ? wantedAt(checker, use) : checker.globalType("$Open");
}

function firstTypedUse(context: RuleContext, name: ts.Node): ts.Expression | undefined {
  for (const use of ts.isIdentifier(name) ? context.usesOf(name) : []) {
    const wanted = context.checker.getContextualType(use);
    if (wanted && !(wanted.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))) return use;
    const alias = parentOf(use);
    const later =
      ts.isVariableDeclaration(alias) && alias.pos > name.pos && firstTypedUse(context, alias.name);
    if (later) return later;
  }
  return undefined;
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
