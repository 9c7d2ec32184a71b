import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { isAccess } from "../../compiler/syntax";
import type { RuleContext } from "../analysis/context";
import { isWrittenTo } from "../analysis/positions";
import { misfitOf } from "../analysis/value-flow/fit";
import { findInFrames, type Frame } from "../analysis/value-flow/frames";
import { keyOf } from "../analysis/paths";
import { allViews, typeOfView, type View } from "../analysis/value-flow/views";
import type { Rule } from "../rule";

const OBJECTS = ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive;

export const forgottenProperty: Rule = {
  kind: "assertion",
  principle: "A property must be read with the type that it really holds.",
  isDisguised: true,
  find: (context) => findInFrames(context, changedType),
};

function changedType(context: RuleContext, node: ts.Node, frame?: Frame): string | undefined {
  const holder = isAccess(node)
    ? !isWrittenTo(node) && node.expression
    : ts.isBindingElement(node) && !node.dotDotDotToken && node.parent.parent.initializer;
  const key = holder && keyOf(context.checker, node);
  if (!holder || typeof key !== "string" || frame?.isGeneric) return undefined;

  const leavesOut = (view: View): boolean =>
    !typeOfView(context, view) &&
    ((typeOfView(context, { ...view, path: view.path.slice(0, -1) })?.flags ?? 0) & OBJECTS) !== 0;
  const start = { node: holder, path: [key], frame };
  const claimed = ts.isBindingElement(node) ? context.typeOf(node) : typeOfView(context, start);
  const misfit =
    claimed &&
    allViews(context, start)
      .filter(leavesOut)
      .flatMap((view) => misfitOf(context, view, claimed) ?? [])[0];
  return (
    misfit &&
    `This is read as ${codeSpan(context.show(claimed))}, but it holds ${codeSpan(context.show(misfit))}. On its way here the value had a type without this property, so the compiler misses it, just as with a cast. Change the declarations until the value has that type directly.`
  );
}
