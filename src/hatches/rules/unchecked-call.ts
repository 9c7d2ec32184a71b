import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { excerpt } from "../../common/excerpt";
import { isAccess, withoutParentheses } from "../../compiler/syntax";
import { isAny } from "../analysis/any/in-types";
import type { RuleContext } from "../analysis/context";
import { findingAt, type Rule } from "../rule";

export const uncheckedCall: Rule = {
  kind: "any",
  principle: "Call only functions whose parameters the compiler knows and can check.",
  find: (context) =>
    context.values.flatMap((node) => {
      const callee = ts.isTaggedTemplateExpression(node)
        ? node.tag
        : ts.isCallOrNewExpression(node) && node.expression;
      const message =
        callee &&
        callee.kind !== ts.SyntaxKind.SuperKeyword &&
        doubtAbout(context, node, withoutParentheses(callee));
      return message && !context.hasError(node) ? findingAt(node, message) : [];
    }),
};

function doubtAbout(context: RuleContext, call: ts.Node, callee: ts.Expression): string | undefined {
  const nameOf = (node: ts.Node): string => codeSpan(excerpt(node.getText()));
  if (context.isBuiltIn(callee, "eval", "FunctionConstructor"))
    return `${nameOf(callee)} runs text that the compiler never sees. Write it as code.`;

  const isBorrowed =
    isAccess(callee) && context.isBuiltIn(callee, "Function.call", "Function.apply", "Function.bind");
  const called = isBorrowed ? callee.expression : callee;
  const type = context.checker.getApparentType(context.typeOf(called).getNonNullableType());
  const hasNoSignature =
    type.getProperty("apply") && type.getCallSignatures().length + type.getConstructSignatures().length === 0;
  if (hasNoSignature || isBorrowed)
    return `${nameOf(called)} is only known to be a ${codeSpan(context.show(type))}. That is where the \`any\` comes from: it takes and returns \`any\`, so this call is not checked. Give it a signature, such as \`(item: T) => void\`.`;

  return ts.isCallExpression(call) && isLooseReflection(context, call) && !forwardsProxyTrap(context, call)
    ? `${nameOf(callee)} takes these arguments as \`any\`, so nothing checks them. Call or assign directly.`
    : undefined;
}

/** Each of these has a typed form, and falls back on one that takes anything. */
function isLooseReflection(context: RuleContext, call: ts.CallExpression): boolean {
  const value = context.isBuiltIn(call.expression, "Reflect.set") && call.arguments[2];
  const loose = value
    ? context.checker.getContextualType(value)
    : context.isBuiltIn(call.expression, "Reflect.apply", "Reflect.construct") && context.typeOf(call);
  return loose ? isAny(loose) : false;
}

/** A proxy trap that hands on exactly what it was given does what would have happened without it. */
function forwardsProxyTrap({ checker }: RuleContext, call: ts.CallExpression): boolean {
  const trap = ts.findAncestor(call, ts.isFunctionLike);
  const handler = trap && ts.findAncestor(trap, ts.isObjectLiteralExpression);
  if (!trap || !handler || checker.getContextualType(handler)?.getSymbol()?.name !== "ProxyHandler")
    return false;
  return call.arguments.every(
    (each, index) => withoutParentheses(each).getText() === trap.parameters[index]?.name.getText(),
  );
}
