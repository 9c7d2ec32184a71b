import ts from "typescript";
import { isAccess } from "../../syntax";
import { misfitOf } from "../analysis/value-flow/fit";
import { findInFrames, type Frame } from "../analysis/value-flow/frames";
import type { Rule } from "../rule";
import { keyOf, typeAlong } from "../analysis/value-flow/paths";
import { isWrittenTo } from "../analysis/positions";
import type { RuleContext } from "../analysis/context";
import { certainViews, typeOfView, type View } from "../analysis/value-flow/views";

export const forgottenProperty: Rule = {
  kind: "assertion",
  principle:
    "A property keeps its type, though a type in between leaves it out and the next makes it optional.",
  isDisguised: true,
  find: (context) => findInFrames(context, (node, frame) => changedType(context, node, frame)),
};

function changedType(context: RuleContext, node: ts.Node, frame?: Frame): string | undefined {
  const start = readAt(context, node, frame);
  const claimed = start && (ts.isBindingElement(node) ? context.typeOf(node) : typeOfView(context, start));
  if (!claimed) return undefined;

  let isForgotten = false;
  for (const view of certainViews(context, start)) {
    const isKnown = typeOfView(context, view) !== undefined;
    const misfit = isForgotten && isKnown && misfitOf(context, view, claimed, frame);
    if (misfit)
      return `This is read as \`${context.show(claimed)}\`, but it holds \`${context.show(misfit)}\`. A type in between leaves the property out, so the compiler misses it, just as with a cast. Change the declarations until the value has that type directly.`;
    isForgotten ||= !isKnown && leavesOut(context, view);
  }
  return undefined;
}

function readAt({ checker }: RuleContext, node: ts.Node, frame?: Frame): View | undefined {
  if (isAccess(node))
    return isWrittenTo(node) ? undefined : { node: node.expression, path: [keyOf(checker, node)], frame };
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken)
    return undefined;
  const { initializer } = node.parent.parent;
  return initializer && { node: initializer, path: [keyOf(checker, node.propertyName ?? node.name)], frame };
}

function leavesOut(context: RuleContext, { node, path }: View): boolean {
  const holder = typeAlong(context.checker, context.typeOf(node), path.slice(0, -1));
  const isObject = ((holder?.flags ?? 0) & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive)) !== 0;
  return isObject && typeof path.at(-1) === "string";
}
