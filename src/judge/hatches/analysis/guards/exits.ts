import ts from "typescript";
import type { FlowNode, HookedChecker } from "../../../hooked-checker";
import { returnsOf, withoutParentheses } from "../../../syntax";
import type { RuleContext } from "../context";
import { operatorOf } from "../positions";

/** The points at which `owner` gives `answer`, or, with no answer, at which it returns at all. */
export function exitsOf(
  context: RuleContext,
  checker: HookedChecker,
  owner: ts.FunctionLikeDeclaration,
  answer?: boolean,
): FlowNode[] {
  const { body, endFlowNode } = owner;

  /** Where there are several ways to an outcome, each has a point of its own, since each may show something else. */
  const when = (test: ts.Expression, outcome: boolean, flow: FlowNode): FlowNode[] => {
    const node = withoutParentheses(test);
    const value = context.constantValueOf(node);
    if (value && context.typeOf(node).flags & ts.TypeFlags.BooleanLike) return when(value, outcome, flow);
    const then = (first: ts.Expression, was: boolean, second: ts.Expression): FlowNode[] =>
      when(first, was, flow).flatMap((next) => when(second, outcome, next));
    if (node.kind === (outcome ? ts.SyntaxKind.FalseKeyword : ts.SyntaxKind.TrueKeyword)) return [];
    if (ts.isConditionalExpression(node))
      return [...then(node.condition, true, node.whenTrue), ...then(node.condition, false, node.whenFalse)];
    if (ts.isBinaryExpression(node) && operatorOf(node) === (outcome ? "||" : "&&"))
      return [...when(node.left, outcome, flow), ...then(node.left, !outcome, node.right)];
    const flags = outcome ? ts.FlowFlags.TrueCondition : ts.FlowFlags.FalseCondition;
    return [checker.createFlowNode(flags, node, flow)];
  };

  const exits =
    body && !ts.isBlock(body)
      ? [{ expression: body, flowNode: checker.createFlowNode(ts.FlowFlags.Start) }]
      : [...returnsOf(owner), { expression: undefined, flowNode: endFlowNode }];
  return exits.flatMap(({ expression, flowNode }) => {
    if (!flowNode || (expression && checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Never))
      return [];
    if (answer === undefined) return flowNode;
    return expression ? when(expression, answer, flowNode) : [];
  });
}
