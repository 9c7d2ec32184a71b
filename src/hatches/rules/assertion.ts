import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { excerpt } from "../../common/excerpt";
import { symbolOf, withoutParentheses } from "../../compiler/syntax";
import { findingAt, type Finding, type Rule } from "../rule";
import { erasedMisfit } from "../analysis/erasure";
import { firstReadOf } from "../analysis/field-reads";
import { isWrittenTo } from "../analysis/positions";
import type { RuleContext } from "../analysis/context";

export const assertion: Rule = {
  kind: "assertion",
  principle: "`as` and `!` are accepted only where the value already has the type that they claim.",
  find: assertionHatches,
};

function assertionHatches(context: RuleContext): Finding[] {
  return context.nodes.flatMap((node): Finding | [] => {
    if (ts.isAssertionExpression(node) && !isHarmlessCast(context, node)) {
      const from = context.show(context.typeOf(node.expression));
      const message = `This assertion makes the compiler take ${codeSpan(from)} for ${codeSpan(excerpt(node.type.getText()))} on trust; nothing checks it, then or at run time. ${dropsReadonly(context, node) ? "It makes no copy, so the caller's list would be changed. Make one with `[...]`." : "Change the declarations until the value has that type without it."}`;
      const start = ts.isAsExpression(node) ? node.getChildAt(1).getStart() : node.getStart();
      return {
        start,
        end: ts.isAsExpression(node) ? node.end : node.expression.pos,
        message,
      };
    }
    if (ts.isNonNullExpression(node) && !isHarmlessBang(context, node)) {
      const message = `\`!\` claims that ${codeSpan(excerpt(node.expression.getText()))} is there, and hides the case where it is not. Test for that case, or give it a type that rules it out.`;
      return findingAt(node, message);
    }
    if ((ts.isPropertyDeclaration(node) || ts.isVariableDeclaration(node)) && node.exclamationToken) {
      const advice =
        ts.isPropertyDeclaration(node) && !firstReadOf(context, node)
          ? "If it is only there to carry a type, write `declare` instead."
          : "Give it a value here or in the constructor.";
      const message = `\`!\` promises that ${codeSpan(excerpt(node.name.getText()))} is set somewhere, and hides that nothing has to set it. ${advice}`;
      return { start: node.name.getStart(), end: node.exclamationToken.end, message };
    }
    return [];
  });
}

/** A cast is harmless when a plain assignment would do: from the value, or to it when it is written to. */
function isHarmlessCast({ checker }: RuleContext, node: ts.AssertionExpression): boolean {
  if (ts.isConstTypeReference(node.type)) return true;
  const actual = checker.getTypeAtLocation(node.expression);
  const claimed = checker.getTypeFromTypeNode(node.type);
  return (
    checker.isTypeAssignableTo(actual, claimed) &&
    !erasedMisfit(checker, actual, claimed) &&
    (!isWrittenTo(node) || checker.isTypeAssignableTo(claimed, actual))
  );
}

function isHarmlessBang({ checker }: RuleContext, node: ts.NonNullExpression): boolean {
  const operand = withoutParentheses(node.expression);
  const declaration = symbolOf(checker, operand)?.valueDeclaration;
  // `!` also silences "used before being assigned", though the type has no `undefined` to remove.
  const mayBeUnset =
    declaration !== undefined &&
    ts.isVariableDeclaration(declaration) &&
    ts.isVariableStatement(declaration.parent.parent) &&
    (!declaration.initializer || !(declaration.parent.flags & ts.NodeFlags.BlockScoped));
  const before = checker.getTypeAtLocation(operand);
  return !mayBeUnset && checker.isTypeAssignableTo(before, checker.getNonNullableType(before));
}

function dropsReadonly(context: RuleContext, { expression, type }: ts.AssertionExpression): boolean {
  const [from, to] = [context.typeOf(expression), context.checker.getTypeFromTypeNode(type)];
  return (
    context.checker.isArrayLikeType(from) && !from.getProperty("push") && to.getProperty("push") !== undefined
  );
}
