import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { descendants, symbolOf } from "../../compiler/syntax";
import type { RuleContext } from "../analysis/context";
import { findingAt, type Rule } from "../rule";

export const uncheckedSlot: Rule = {
  kind: "any",
  principle: "A value that a descriptor or a proxy supplies must have the property's declared type.",
  find: (context) =>
    context.values.filter(ts.isCallOrNewExpression).flatMap((node) => {
      const [target, second, descriptor] = node.arguments ?? [];
      if (!target || !second) return [];
      const misfit =
        descriptor &&
        context.isBuiltIn(node.expression, "ObjectConstructor.defineProperty", "Reflect.defineProperty")
          ? misfitInDescriptor(context, target, second, descriptor)
          : context.isBuiltIn(node.expression, "ProxyConstructor") && misfitInHandler(context, second);
      if (!misfit || context.hasError(node)) return [];
      return findingAt(
        node,
        `${codeSpan(node.expression.getText())} takes this ${codeSpan(context.show(misfit))} as \`any\`, and it comes back out of the object as another type, unchecked. Assign or return it directly.`,
      );
    }),
};

function memberOf({ checker }: RuleContext, object: ts.Expression, name: string): ts.Type | undefined {
  const member = checker.getTypeAtLocation(object).getProperty(name);
  return member && checker.getTypeOfSymbol(member);
}

function misfitInDescriptor(
  context: RuleContext,
  target: ts.Expression,
  key: ts.Expression,
  descriptor: ts.Expression,
): ts.Type | undefined {
  const { checker } = context;
  const name = checker.getTypeAtLocation(key);
  const wanted =
    (name.isStringLiteral() || name.isNumberLiteral()
      ? memberOf(context, target, String(name.value))
      : undefined) ??
    checker
      .getIndexInfosOfType(checker.getTypeAtLocation(target))
      .find(({ keyType }) => checker.isTypeAssignableTo(name, keyType))?.type;
  const given =
    memberOf(context, descriptor, "value") ??
    memberOf(context, descriptor, "get")?.getCallSignatures()[0]?.getReturnType();
  const taken = memberOf(context, descriptor, "set")?.getCallSignatures()[0]?.getTypeParameterAtPosition(0);
  if (wanted && taken && !checker.isTypeAssignableTo(wanted, taken)) return wanted;
  // A descriptor widens literals, so its `string` may well be the "red" that is wanted.
  return wanted && given && !checker.isTypeAssignableTo(given, checker.getBaseTypeOfLiteralType(wanted))
    ? given
    : undefined;
}

/** A trap that returns `unknown` without a look at its target cannot be passing on what the target holds. */
function misfitInHandler(context: RuleContext, handler: ts.Expression): ts.Type | undefined {
  const ignoresTarget = ({ parameters: [target], declaration }: ts.Signature): boolean =>
    !target ||
    (declaration !== undefined &&
      descendants(declaration).filter(
        (name) => ts.isIdentifier(name) && symbolOf(context.checker, name) === target,
      ).length < 2);
  return ["get", "apply"]
    .flatMap((trap) => memberOf(context, handler, trap)?.getCallSignatures() ?? [])
    .filter(ignoresTarget)
    .map((trap) => trap.getReturnType())
    .find(({ flags }) => flags & ts.TypeFlags.Unknown);
}
