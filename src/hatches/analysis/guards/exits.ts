/** The ways through a guard's body. Each may show something else, so each is proved by itself. */
import ts from "typescript";
import type { FlowNode, HookedChecker } from "../../../compiler/hooked-checker";
import { returnsOf, withoutParentheses } from "../../../compiler/syntax";
import type { RuleContext } from "../context";
import { operatorOf } from "../positions";

/** Ways multiply. Past this many steps they stay joined, and only what they all show is known. */
const MAX_STEPS = 600;
const { BranchLabel, Call, Condition, FalseCondition, LoopLabel, ReduceLabel, Start, TrueCondition } =
  ts.FlowFlags;

/** The ends of the ways on which `owner` gives `answer`, or, with no answer, on which it returns at all. */
export function exitsOf(
  context: RuleContext,
  checker: HookedChecker,
  owner: ts.FunctionLikeDeclaration,
  answer?: boolean,
): FlowNode[] {
  let steps = 0;
  const neverEnds = (node?: ts.Node): boolean =>
    !!node && checker.getTypeAtLocation(node).flags === ts.TypeFlags.Never;

  const when = (test: ts.Expression, outcome: boolean, flow: FlowNode): FlowNode[] => {
    const node = withoutParentheses(test);
    const whole = [checker.createFlowNode(outcome ? TrueCondition : FalseCondition, node, flow)];
    if (++steps > MAX_STEPS) return whole;
    const then = (first: ts.Expression, was: boolean, second: ts.Expression): FlowNode[] =>
      when(first, was, flow).flatMap((next) => when(second, outcome, next));
    const value = context.constantValueOf(node);
    if (value && context.typeOf(node).flags & ts.TypeFlags.BooleanLike)
      return whole.flatMap((next) => when(value, outcome, next));
    if (node.kind === (outcome ? ts.SyntaxKind.FalseKeyword : ts.SyntaxKind.TrueKeyword)) return [];
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
      return when(node.operand, !outcome, flow);
    if (ts.isConditionalExpression(node))
      return [...then(node.condition, true, node.whenTrue), ...then(node.condition, false, node.whenFalse)];
    if (!ts.isBinaryExpression(node) || !["&&", "||"].includes(operatorOf(node))) return whole;
    const goesOn = operatorOf(node) === "&&";
    return [
      ...(outcome === goesOn ? [] : when(node.left, outcome, flow)),
      ...then(node.left, goesOn, node.right),
    ];
  };

  const waysTo = (flow: FlowNode): FlowNode[] => {
    const { flags, node, antecedent } = flow;
    if (!antecedent || flags & (LoopLabel | ReduceLabel) || ++steps > MAX_STEPS) return [flow];
    if (flags & Call && neverEnds(node)) return [];
    return [antecedent]
      .flat()
      .flatMap(waysTo)
      .flatMap((before) => {
        if (flags & BranchLabel) return before;
        // The left of `??` is tested for being there, and not for being true.
        const isTest = flags & Condition && node && ts.isIdentifier(node) && !isLeftOfFallback(node);
        return isTest
          ? when(node, (flags & TrueCondition) !== 0, before)
          : checker.createFlowNode(flags, node, before);
      });
  };

  const { body, endFlowNode } = owner;
  const exits =
    body && !ts.isBlock(body)
      ? [{ expression: body, flowNode: checker.createFlowNode(Start) }]
      : [...returnsOf(owner), { expression: undefined, flowNode: endFlowNode }];
  return exits.flatMap(({ expression, flowNode }) => {
    const ways = flowNode && !neverEnds(expression) ? waysTo(flowNode) : [];
    if (answer === undefined || !expression) return answer ? [] : ways;
    return ways.flatMap((flow) => when(expression, answer, flow));
  });
}

function isLeftOfFallback({ parent }: ts.Node): boolean {
  return ts.isOptionalChain(parent) || (ts.isBinaryExpression(parent) && operatorOf(parent).startsWith("??"));
}

/** The tests that every way to `flow` has had, the last first, each with its outcome. */
export function testsBefore({ flags, node, antecedent }: FlowNode): [test: ts.Node, outcome: boolean][] {
  const earlier =
    antecedent && "flags" in antecedent && !(flags & ReduceLabel) ? testsBefore(antecedent) : [];
  return flags & Condition && node
    ? [[withoutParentheses(node), (flags & TrueCondition) !== 0], ...earlier]
    : earlier;
}
