/**
 * Casts with no `as` in them. The compiler lets a `Dog[]` be seen as an `Animal[]`, and a method that takes a `Dog` as
 * one that takes an `Animal`. That alone is no hatch, and sound code does it all the time. It becomes one when a value
 * is then handed over that the original type would have refused. Every doubt goes to the learner.
 */
import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { excerpt } from "../../common/excerpt";
import { isAccess, withoutParentheses } from "../../compiler/syntax";
import type { RuleContext } from "../analysis/context";
import { misfitOf } from "../analysis/value-flow/fit";
import { findInFrames } from "../analysis/value-flow/frames";
import { RESULT } from "../analysis/paths";
import { isStillTrusted } from "../analysis/value-flow/still-trusted";
import { transfersAt, wantedBy, type Transfer } from "../analysis/value-flow/transfers";
import { allViews, typeOfView, type View } from "../analysis/value-flow/views";
import type { Rule } from "../rule";

export const widenedWrite: Rule = {
  kind: "assertion",
  principle: "Whatever is stored through a wider type must also fit the original type.",
  isDisguised: true,
  find: (context) =>
    findInFrames(context, (_, node, frame) =>
      transfersAt(context, node, frame)
        .map((transfer) => refusalOf(context, transfer))
        .find(Boolean),
    ),
};

function refusalOf(context: RuleContext, transfer: Transfer): string | undefined {
  const { taker, value, uncheckedBy } = transfer;
  const checked = uncheckedBy ? undefined : wantedBy(context, typeOfView(context, taker), transfer);
  if (!checked && !uncheckedBy) return undefined;
  for (const view of allViews(context, taker)) {
    const wanted = !view.frame?.isGeneric && wantedBy(context, typeOfView(context, view), transfer);
    if (!wanted || wanted === checked || !isStillTrusted(context, view, wanted, transfer)) continue;
    const misfit = misfitOf(context, value, wanted, context.declarationOf(rootOf(taker.node)));
    if (misfit)
      return `${nameOf(view, transfer)} takes only ${codeSpan(context.show(wanted))}, and is handed ${codeSpan(context.show(misfit))}. ${uncheckedBy ?? "The call or write goes through a wider type"}, so the compiler misses it, just as with a cast. Change the declarations until the value can be handed over directly.`;
  }
  return undefined;
}

/** The variable or field that a chain of accesses starts at. */
function rootOf(node: ts.Node): ts.Node {
  const inner = withoutParentheses(node);
  return isAccess(inner) && inner.expression.kind !== ts.SyntaxKind.ThisKeyword
    ? rootOf(inner.expression)
    : inner;
}

function nameOf({ node, path }: View, { slot, isCall }: Transfer): string {
  if (ts.isFunctionLike(node)) return `The original, ${codeSpan(excerpt(node.getText()))},`;
  const steps = (isCall ? path : [...path, slot]).map((key) =>
    typeof key === "string" ? `.${key}` : key === RESULT ? "(…)" : `[${typeof key === "number" ? key : "…"}]`,
  );
  return codeSpan(excerpt(node.getText()) + steps.join(""));
}
